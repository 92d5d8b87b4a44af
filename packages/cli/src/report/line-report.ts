import type { Diagnostic, Source } from "@darn/errors";
import type { PrintOptions, Stream } from "@darn/render";

/** One line of an input, as a source that knows its number. */
export interface PlacedLine {
  readonly source: Source;
  /** Where the line starts in the text of the whole input. */
  readonly offset: number;
}

export interface ReportOptions extends PrintOptions {
  readonly stream: Stream;
}

/** The diagnostics of a run in which some input is read line by line, in memory that does not grow with the lines. */
export interface LineReport {
  /** Adds what was found in inputs that are held whole. */
  add(diagnostics: readonly Diagnostic[], sources: readonly Source[]): void;
  /** Adds what was found in one line. Diagnostics without spans need no `line`. */
  addLine(diagnostics: readonly Diagnostic[], line?: PlacedLine): void;
  /** Prints what is left, and the failures of the command, which no limit hides. */
  finish(failures: readonly Diagnostic[]): void;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
