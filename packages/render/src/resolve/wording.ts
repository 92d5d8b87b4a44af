import { type Footer, plainText, type Severity, type Text } from "@darn/errors";
import { safeLine, safeName } from "../text/safe.js";
import type { Entry } from "./entries.js";
import { type Place, startOf, UNNAMED } from "./files.js";
import type { Settings } from "./settings.js";

const ANONYMOUS_LINE = "LL";

export function lineNumberText(line: number, settings: Settings): string {
  return settings.anonymousLines ? ANONYMOUS_LINE : String(line);
}

export function fileText({ file }: Place, settings: Settings): string {
  return safeName(file.name ?? UNNAMED, settings.charset);
}

/** `file:line:column`, or as much of that as is known. */
export function locationText(place: Place, settings: Settings): string {
  const { line, column } = startOf(place) ?? {};
  const position = line === undefined ? [] : [lineNumberText(line, settings), ...(column ? [column] : [])];
  return [fileText(place, settings), ...position].join(":");
}

/** `error[code]`, `caused by[code]` or `lint[code]`. Empty, for a severity with no name and no code. */
export function titleText({ diagnostic, relation }: Entry, settings: Settings): string {
  const kind = diagnostic.severityName ?? (relation === "cause" ? "caused by" : diagnostic.severity);
  return safeLine(diagnostic.code ? `${kind}[${diagnostic.code}]` : kind, settings.charset);
}

/** For a format that must say something: the message, or else what the lead says, or else the severity. */
export function gistOf({ diagnostic, lead }: Entry): Text {
  const said = [diagnostic.message, lead?.label.message ?? ""].find((text) => plainText(text).trim() !== "");
  return said ?? (diagnostic.severityName === "" ? diagnostic.severity : "");
}

/** A line under a diagnostic's snippets. Its `name` is safe, and may be empty. */
interface Remark {
  readonly name: string;
  readonly severity: Severity;
  readonly message: Text;
}

/** The notes, the help and the footers, in that order. */
export function remarksOf({ diagnostic }: Entry, { charset }: Settings): Remark[] {
  const { notes = [], help = [], footers = [] } = diagnostic;
  const all: Footer[] = [
    ...notes.map((message): Footer => ({ severity: "note", message })),
    ...help.map((message): Footer => ({ severity: "help", message })),
    ...footers,
  ];
  return all.map(({ severity, severityName = severity, message }) => ({
    name: safeLine(severityName, charset),
    severity,
    message,
  }));
}

/** `name: text`, or whichever of the two there is. */
export function named(name: string, text: string): string {
  return name === "" || text === "" ? name + text : `${name}: ${text}`;
}
