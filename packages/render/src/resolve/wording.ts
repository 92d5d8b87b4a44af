import { safeLine, safeName } from "../text/safe.js";
import type { Entry } from "./entries.js";
import { type Place, UNNAMED } from "./files.js";
import type { Settings } from "./settings.js";

const ANONYMOUS_LINE = "LL";

export function lineNumberText(line: number, settings: Settings): string {
  return settings.anonymousLines ? ANONYMOUS_LINE : String(line);
}

export function fileText({ file }: Place, settings: Settings): string {
  return safeName(file.name ?? UNNAMED, settings.charset);
}

/** `file:line:column`, or the name alone if the file's text is unknown. */
export function locationText(place: Place, settings: Settings): string {
  const position = place.file.source?.position(place.start);
  const name = fileText(place, settings);
  return position ? `${name}:${lineNumberText(position.line, settings)}:${position.column}` : name;
}

/** `error[code]`, or `caused by[code]`. */
export function titleText({ diagnostic, relation }: Entry, settings: Settings): string {
  const kind = relation === "cause" ? "caused by" : diagnostic.severity;
  return safeLine(diagnostic.code ? `${kind}[${diagnostic.code}]` : kind, settings.charset);
}
