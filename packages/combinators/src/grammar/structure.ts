import type { Finding, Span } from "@darn/errors";
import { describe, pickNode } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Node } from "../graph/node.js";
import { findingOf, type Infer, isParser, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";

/**
 * Matches each parser in turn, and yields their values as a tuple.
 *
 * @example seq(name, "=", number) // Parser<[string, "=", number]>
 */
export function seq<const Ps extends readonly ParserLike[]>(
  ...parsers: Ps
): Parser<{ -readonly [K in keyof Ps]: Infer<Ps[K]> }> {
  return parserOf({
    kind: "seq",
    items: parsers.map(nodeOf),
    kept: [...parsers.keys()],
    shape: "tuple",
    delimited: false,
  });
}

export type Part = ParserLike | Readonly<Record<string, ParserLike>>;

export type NamedParts<Parts extends readonly Part[]> = Parts extends readonly [
  infer First,
  ...infer Rest extends readonly Part[],
]
  ? (First extends ParserLike ? unknown : { -readonly [K in keyof First]: Infer<First[K]> }) & NamedParts<Rest>
  : unknown;

/**
 * Matches each part in turn, and yields an object of those that have a name.
 *
 * @example record("let", { name }, "=", { value: number }) // Parser<{ name: string; value: number }>
 */
export function record<const Parts extends readonly Part[]>(
  ...parts: Parts
): Parser<{ [K in keyof NamedParts<Parts>]: NamedParts<Parts>[K] }> {
  const entries = parts.flatMap((part): [string | undefined, ParserLike][] =>
    isNamed(part) ? namedEntries(part) : [[undefined, part]],
  );
  const names = entries.flatMap(([name]) => name ?? []);
  DARN_CHECK: {
    const twice = names.find((name, index) => names.indexOf(name) < index);
    if (twice !== undefined) throw new GrammarError(`record() has two parts named "${twice}". Rename one.`);
  }
  const kept = entries.flatMap(([name], index) => (name === undefined ? [] : index));
  return parserOf({
    kind: "seq",
    items: entries.map(([, parser]) => nodeOf(parser)),
    kept,
    shape: names,
    delimited: false,
  });
}

function isNamed(part: Part): part is Readonly<Record<string, ParserLike>> {
  return (
    typeof part === "object" && part !== null && !Array.isArray(part) && !(isParser(part) || part instanceof RegExp)
  );
}

function namedEntries(part: Readonly<Record<string, ParserLike>>): [string, ParserLike][] {
  const entries = Object.entries(part);
  DARN_CHECK: if (entries.length > 1 && entries.some(([name]) => /^\d+$/.test(name))) {
    throw new GrammarError(
      "JavaScript reorders keys that are numbers. Give record() each such part in an object of its own.",
    );
  }
  return entries;
}

/** Matches `before`, then `parser`, and yields the value of `parser`. */
export function preceded<P extends ParserLike>(before: ParserLike, parser: P): Parser<Infer<P>> {
  return parserOf(pickNode([nodeOf(before), nodeOf(parser)], 1));
}

/** Matches `parser`, then `after`, and yields the value of `parser`. */
export function terminated<P extends ParserLike>(parser: P, after: ParserLike): Parser<Infer<P>> {
  return parserOf(pickNode([nodeOf(parser), nodeOf(after)], 0));
}

/** Yields the value of `parser` between a pair of brackets. Errors point at the opener, and recovery balances the pair. */
export function delimited<P extends ParserLike>(open: ParserLike, parser: P, close: ParserLike): Parser<Infer<P>> {
  return parserOf(pickNode([nodeOf(open), nodeOf(parser), nodeOf(close)], 1, true));
}

/** Yields the first alternative that matches. Put the longer of two first: `choice("<=", "<")`. */
export function choice<const Ps extends readonly ParserLike[]>(...alternatives: Ps): Parser<Infer<Ps[number]>> {
  return parserOf({ kind: "choice", items: alternatives.map(nodeOf) });
}

/** Matches `parser` if it can, and otherwise matches nothing and yields `fallback`, or `undefined`. */
export function optional<P extends ParserLike>(parser: P): Parser<Infer<P> | undefined>;
export function optional<P extends ParserLike>(parser: P, fallback: NoInfer<Infer<P>>): Parser<Infer<P>>;
export function optional<P extends ParserLike, const F>(parser: P, fallback: F): Parser<Infer<P> | NoInfer<F>>;
export function optional(parser: ParserLike, fallback?: unknown): Parser<unknown> {
  return parserOf({ kind: "optional", item: nodeOf(parser), fallback });
}

export interface RepeatOptions {
  /** Default 0. */
  readonly min?: number;
  /** Default: no limit. */
  readonly max?: number;
}

export interface SeparatedOptions extends RepeatOptions {
  /** Allow a separator after the last item. */
  readonly trailing?: boolean;
}

/** Matches `item` as often as it can, and yields the values. It never gives one back to let what follows match. */
export function repeat<P extends ParserLike>(item: P, options: RepeatOptions = {}): Parser<Infer<P>[]> {
  return parserOf({ kind: "repeat", item: nodeOf(item), separator: undefined, ...bounds(options), trailing: false });
}

/**
 * Matches items with a separator between each two, and yields the items.
 *
 * @example separated(number, ",", { min: 1, trailing: true })
 */
export function separated<P extends ParserLike>(
  item: P,
  separator: ParserLike,
  options: SeparatedOptions = {},
): Parser<Infer<P>[]> {
  const trailing = options.trailing ?? false;
  return parserOf({ kind: "repeat", item: nodeOf(item), separator: nodeOf(separator), ...bounds(options), trailing });
}

function bounds({ min = 0, max = Infinity }: RepeatOptions): { min: number; max: number } {
  DARN_CHECK: if (!(Number.isInteger(min) && min >= 0 && (Number.isInteger(max) || max === Infinity) && max >= min))
    throw new GrammarError(`A list cannot have from ${min} to ${max} items. Give whole numbers, with 0 <= min <= max.`);
  return { min, max };
}

/**
 * Refers to a rule that is defined later, or to itself. A rule may begin with itself, and then gives the left-leaning
 * tree. TypeScript needs the type of a recursive rule written out.
 *
 * @example const value: Parser<Value> = lazy(() => choice(number, list));
 */
export function lazy<P extends ParserLike>(get: () => P): Parser<Infer<P>> {
  DARN_CHECK: if (typeof get !== "function")
    throw new GrammarError(`lazy() takes a function, as in lazy(() => rule), not ${describe(get)}.`);
  let node: Node | undefined;
  return parserOf({ kind: "lazy", get: () => (node ??= nodeOf(get())), written: get });
}

/** Matches `parser` and yields its value, but consumes nothing. */
export function lookahead<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return parserOf({ kind: "lookahead", item: nodeOf(parser), negated: false });
}

/** Matches nothing, and only where `parser` does not match. */
export function not(parser: ParserLike): Parser<undefined> {
  return parserOf({ kind: "lookahead", item: nodeOf(parser), negated: true });
}

/**
 * Makes `parser` one terminal: no trivia is skipped inside it, and recovery treats it as a whole.
 *
 * @example token(seq("#", hex, hex, hex)).matchedText()
 */
export function token<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return parserOf({ kind: "token", item: nodeOf(parser) });
}

/**
 * Matches `parser`, which must match: if it fails, no enclosing choice, optional or list tries anything else. Only a
 * `lookahead` or a `not` contains such a failure. Good errors do not need it.
 *
 * @example seq(keyword("let"), commit(seq(name, "=", value)))
 */
export function commit<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return parserOf({ kind: "commit", item: nodeOf(parser) });
}

/**
 * Declares a known slip. It never matches valid input and costs it nothing. When the parse fails where `parser`
 * matches, the finding is reported as an error, and the parse goes on with the value of `parser`. It works as an
 * alternative of trivia too. Put it before an alternative that would match the start of the slip.
 *
 * @example choice(mistake(keyword("True").to(true), { message: "write `true`", replacement: "true" }), boolean)
 */
export function mistake<P extends ParserLike>(
  parser: P,
  finding: string | Finding | ((value: Infer<P>, span: Span, text: string) => string | Finding),
): Parser<Infer<P>> {
  const describeSlip = (value: unknown, span: Span, text: string): Finding =>
    findingOf(typeof finding === "function" ? finding(value as Infer<P>, span, text) : finding);
  return parserOf({ kind: "mistake", item: nodeOf(parser), describe: describeSlip });
}
