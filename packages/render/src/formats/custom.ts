import { type Diagnostic, type Position, plainText, type Source, type Span, type Text } from "@darn/errors";
import { type Locate, UNNAMED } from "../resolve/files.js";
import type { FormatOptions, Settings } from "../resolve/settings.js";
import { safeMessage, safeName } from "../text/safe.js";

/** Where a span lies. */
export interface Location {
  /** The source's name, safe to print; `<input>` if it has none. */
  readonly name: string;
  readonly source: Source;
  readonly start: Position;
  readonly end: Position;
}

/** What a format of your own has to work with. */
export interface FormatContext {
  readonly options: FormatOptions;
  /** How many diagnostics the `limit` left out. */
  readonly omitted: number;
  /** Finds a span, which is clamped to its text. Gives nothing if the source is unknown. */
  locate(span: Span): Location | undefined;
  /** A message without styles, escape sequences or control characters other than LF. */
  safeText(text: Text): string;
}

/**
 * A format of your own. It is given the diagnostics that are within the `limit`.
 *
 * @example const format: Format = (diagnostics, { safeText }) => diagnostics.map((d) => safeText(d.message)).join("\n");
 */
export type Format = (diagnostics: readonly Diagnostic[], context: FormatContext) => string;

export function helpersFor(locate: Locate, { charset }: Settings): Pick<FormatContext, "locate" | "safeText"> {
  return {
    locate(span) {
      const { file, start, end } = locate(span);
      const { name = UNNAMED, source } = file;
      return (
        source && { name: safeName(name, charset), source, start: source.position(start), end: source.position(end) }
      );
    },
    safeText: (text) => safeMessage(plainText(text), charset),
  };
}
