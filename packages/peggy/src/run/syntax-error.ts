import type { Expected } from "./grammar.js";

export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface Location {
  readonly source: unknown;
  readonly start: Position;
  readonly end: Position;
}

/** What a parser that Peggy generated throws, with the same fields. */
export class PeggyError extends SyntaxError {
  readonly expected: readonly Expected[] | null;
  readonly found: string | null;
  readonly location: Location;

  constructor(message: string, expected: readonly Expected[] | null, found: string | null, location: Location) {
    super(message);
    this.expected = expected;
    this.found = found;
    this.location = location;
  }

  /** The message and the line at fault, from the one of `sources` that the option `grammarSource` named. */
  format(sources: readonly { readonly source: unknown; readonly text: string }[]): string {
    const { source, start, end } = this.location;
    const place = `${source}:${start.line}:${start.column}`;
    const line = sources.find((item) => item.source === source)?.text.split(/\r\n?|\n/)[start.line - 1];
    if (line === undefined) return `Error: ${this.message}\n at ${place}`;
    const margin = `${" ".repeat(String(start.line).length)} |`;
    const marks = "^".repeat((end.line === start.line ? end.column : line.length + 1) - start.column || 1);
    return `Error: ${this.message}\n --> ${place}\n${margin}\n${start.line} | ${line}\n${margin}${" ".repeat(start.column)}${marks}`;
  }
}

const NAMED: Readonly<Record<string, string>> = { "\0": "0", "\t": "t", "\n": "n", "\r": "r" };

function escaped(text: string, marks: string): string {
  return text.replace(new RegExp(`[${marks}\\\\\\p{C}\\p{Mn}\\p{Mc}]`, "gu"), (char) => {
    const code = char.codePointAt(0) as number;
    const hex = code.toString(16).toUpperCase();
    if (code > 31 && code < 127) return `\\${char}`;
    return `\\${NAMED[char] ?? (code < 160 ? `x${hex.padStart(2, "0")}` : `u{${hex}}`)}`;
  });
}

export function describe(item: Expected): string {
  switch (item.type) {
    case "literal":
      return `"${escaped(item.text, '"')}"`;
    case "class": {
      const parts = item.parts.map((part) => [part].flat().map((char) => escaped(char, "\\]^\\-")));
      return `[${item.inverted ? "^" : ""}${parts.map((ends) => ends.join("-")).join("")}]${item.unicode ? "u" : ""}`;
    }
    case "other":
      return item.description;
    default:
      return item.type === "any" ? "any character" : "end of input";
  }
}

/** An error in Peggy's words, since programs and their tests match on those. */
export function unexpected(expected: readonly Expected[], found: string | null, location: Location): PeggyError {
  const names = [...new Set(expected.map(describe))].sort();
  const list = names.length > 2 ? `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}` : names.join(" or ");
  const what = describe(found ? { type: "literal", text: found, ignoreCase: false } : { type: "end" });
  return new PeggyError(`Expected ${list} but ${what} found.`, expected, found, location);
}
