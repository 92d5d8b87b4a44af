import type { Severity } from "@darn/errors";
import type { Batch } from "../resolve/batch.js";
import type { Entry } from "../resolve/entries.js";
import type { Place } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { fileText, locationText } from "../resolve/wording.js";
import { safeLine } from "../text/safe.js";
import { withSlashes } from "./addresses.js";
import { digestOf } from "./digest.js";

const COMMANDS: Readonly<Record<Severity, string>> = {
  bug: "error",
  error: "error",
  warning: "warning",
  note: "notice",
  help: "notice",
};

type Properties = Readonly<Record<string, string | number | undefined>>;

/** Workflow commands for GitHub Actions, one line a diagnostic. */
export function github({ entries, closing, settings }: Batch): string {
  const notices = closing.map(({ text }) => command("notice", {}, text));
  return [...entries.map((entry) => annotationOf(entry, settings)), ...notices].join("\n");
}

function annotationOf(entry: Entry, settings: Settings): string {
  const { severity, code, url } = entry.diagnostic;
  const { message, leadText, details, asides, fixes } = digestOf(entry, settings);
  const lines = [
    message,
    leadText,
    ...asides.map(({ place, text }) => [locationText(place, settings), text].filter(Boolean).join(": ")),
    ...details,
    ...fixes.map(({ title }) => `help: ${title}`),
    url && `see: ${safeLine(url, settings.charset)}`,
  ];
  const place = entry.place && { file: pathOf(entry.place, settings), ...rangeOf(entry.place) };
  const title = code ? safeLine(code, settings.charset) : undefined;
  return command(COMMANDS[severity], { ...place, title }, lines.filter(Boolean).join("\n"));
}

/** A name with a character that Windows forbids is no path of its, and keeps its backslashes. */
function pathOf(place: Place, settings: Settings): string {
  const name = fileText(place, settings);
  return /[<>"|*]/.test(name) ? name : withSlashes(name);
}

/** The end is the last character itself, and an annotation of several lines may have no columns. */
function rangeOf({ file: { source }, start, end, given }: Place): Properties {
  if (!source) return { line: given?.line, col: given?.column };
  const first = source.position(start);
  const last = source.position(Math.max(start, end - 1));
  const lines = { line: first.line, endLine: last.line };
  return first.line === last.line ? { ...lines, col: first.column, endColumn: last.column } : lines;
}

function command(name: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`],
  );
  return `::${name}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
