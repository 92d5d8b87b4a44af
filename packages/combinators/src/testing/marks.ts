import { plainText, primaryLabel, report, type Span } from "@darn/errors";
import type { ParseOptions } from "../engine/options.js";
import type { ParseResult } from "../engine/result.js";
import type { Parser } from "../grammar/parser.js";

export interface Marked {
  /** The text without its marks. */
  readonly source: string;
  /** Every marked span, in the order of their starts. */
  readonly spans: readonly Span[];
  /** The first, or the empty span at 0. */
  readonly span: Span;
}

/**
 * Reads spans that are written into a text between `«` and `»`. Marks can nest, and can be empty.
 *
 * @example marked("[1 «2»]") // source "[1 2]", span { start: 3, end: 4 }
 */
export function marked(text: string): Marked {
  const spans: { start: number; end: number }[] = [];
  const open: typeof spans = [];
  let source = "";
  for (const piece of text.split(/([«»])/)) {
    if (piece === "«") {
      const span = { start: source.length, end: source.length };
      spans.push(span);
      open.push(span);
    } else if (piece === "»") {
      const span = open.pop();
      if (!span) throw new SyntaxError(`A » has no « before it in: ${text}`);
      span.end = source.length;
    } else source += piece;
  }
  if (open.length > 0) throw new SyntaxError(`A « has no » after it in: ${text}`);
  return { source, spans, span: spans[0] ?? { start: 0, end: 0 } };
}

export interface AssertOptions extends ParseOptions {
  /** For each mark, its whole message, or a pattern for it. */
  readonly messages?: readonly (string | RegExp)[];
}

/**
 * Parses a marked text, and throws an `Error` unless there is one diagnostic at each mark, and no other. It works with
 * any test runner, and gives the result for further checks.
 *
 * @example assertErrors(list, "[1«» 2]", { messages: ["missing `,` between items"] }).value // [1, 2]
 */
export function assertErrors<T>(parser: Parser<T>, text: string, options: AssertOptions = {}): ParseResult<T> {
  const { source, spans } = marked(text);
  const result = parser.parse(source, options);
  const diagnostics = report(result.errors);
  const actual = diagnostics.flatMap((diagnostic) => primaryLabel(diagnostic)?.span ?? []);
  const messages = diagnostics.map(({ message }) => plainText(message));
  const placed =
    actual.length === spans.length &&
    actual.every(({ start, end }, at) => start === spans[at]?.start && end === spans[at].end);
  const wanted = options.messages ?? messages;
  const matches = (message: string, at: number): boolean =>
    typeof wanted[at] === "string" ? wanted[at] === message : message.search(wanted[at] ?? "") >= 0;
  if (placed && wanted.length === messages.length && messages.every(matches)) return result;
  const list = (items: readonly (string | RegExp)[]): string => items.map((item) => `\n  - ${item}`).join("");
  throw new Error(
    `The diagnostics are not as marked.\nExpected: ${text}${list(options.messages ?? [])}\nActual:   ${withMarks(source, actual)}${list(messages)}`,
  );
}

function withMarks(source: string, spans: readonly Span[]): string {
  const marks = spans.flatMap(({ start, end }) => [
    { at: start, mark: "«" },
    { at: end, mark: "»" },
  ]);
  return marks
    .sort((a, b) => a.at - b.at)
    .reduceRight((text, { at, mark }) => text.slice(0, at) + mark + text.slice(at), source);
}
