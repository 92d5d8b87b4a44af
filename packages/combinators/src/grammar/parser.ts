import type { ErrorNode, Finding, Source, Span } from "@darn/errors";
import type { ParseOptions } from "../engine/options.js";
import type { ParseResult } from "../engine/result.js";
import { errorOf, parse, parseAsync } from "../engine/runner.js";
import { describe, regexNode, textNode } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Callback, Node, Resumption } from "../graph/node.js";
import { NODE, ORIGIN } from "../graph/origins.js";

/** A parser, or a string or a RegExp, which stand for `text(…)` and `regex(…)`. */
export type ParserLike = Parser<unknown> | string | RegExp;

/** The type of the value that a parser yields. */
export type Infer<P> = P extends Parser<infer T> ? T : P extends string ? P : string;

/** What `.validate` says of a value: nothing if it is fine. A string is the message of an error. */
export type Verdict = string | Finding | readonly (string | Finding | undefined | false)[] | undefined | false;

/** A failure inside a parser that has an `.explain`. `found` is empty at the end of the input. */
export interface ExplainedFailure {
  readonly span: Span;
  readonly found: string;
  /** The parser had matched nothing yet. */
  readonly atStart: boolean;
}

/** What a `.recover` strategy knows of a failure. */
export interface RecoverySite {
  /** The whole input. */
  readonly text: string;
  /** Where the parser that failed began. */
  readonly start: number;
  /** Where it failed. */
  readonly offset: number;
  /** Runs a parser at an offset, with the trivia that is in force. `end` is the end of its last token. */
  match<P extends ParserLike>(
    parser: P,
    offset: number,
  ): { readonly value: Infer<P>; readonly end: number } | undefined;
  /** Whether the parser that failed would match at another offset. */
  matchesAt(offset: number): boolean;
  /** The tokens from `offset` on, each balanced group as one, up to the closer of a group around the parser. */
  skippable(): Iterable<Span>;
  /** Where the balanced group that opens at an offset ends, if one does. */
  groupEnd(offset: number): number | undefined;
}

/** A way to go on when a parser fails. `recover` gives nothing to leave the failure to the next strategy. */
export interface RecoveryStrategy<T = never> {
  /** Goes into the error tree. */
  readonly name: string;
  recover(site: RecoverySite): Resumption<T> | undefined;
}

/** A grammar that yields a `T`. Parsers are immutable: each method gives a new one. Callbacks must be pure. */
export class Parser<out T> {
  readonly #node: Node;

  static {
    Object.defineProperty(Parser.prototype, NODE, {
      get(this: Parser<unknown>): Node {
        return this.#node;
      },
    });
  }

  /** Parsers come from the combinators. */
  constructor(node: never) {
    this.#node = node;
  }

  /**
   * Yields `transform(value, span)`. The span excludes trivia. It may run more than once, or not at all where nothing
   * reads the result.
   *
   * @example regex(/\d+/).map(Number)
   */
  map<U>(transform: (value: T, span: Span) => U): Parser<U> {
    return parserOf({ kind: "map", item: this.#node, apply: callback(transform, ".map") });
  }

  /**
   * Yields `value`, the same one each time, whatever was matched.
   *
   * @example keyword("true").to(true)
   */
  to<const U>(value: U): Parser<U> {
    return parserOf({ kind: "constant", item: this.#node, value });
  }

  /** Yields the text from the first token matched to the last. */
  matchedText(): Parser<string> {
    return parserOf({ kind: "matchedText", item: this.#node });
  }

  /**
   * Fails, at its own start, unless `test` holds, so that another alternative is tried. To accept the text and still
   * report it, use `.validate`.
   *
   * @example regex(/\w+/).filter((word) => word !== "end").label("name")
   */
  filter<U extends T>(test: (value: T, span: Span) => value is U, explanation?: string | Finding): Parser<U>;
  filter(test: (value: T, span: Span) => boolean, explanation?: string | Finding): Parser<T>;
  filter(test: (value: T, span: Span) => boolean, explanation?: string | Finding): Parser<T> {
    const finding = explanation === undefined ? undefined : findingOf(explanation);
    return parserOf({ kind: "filter", item: this.#node, test: callback(test, ".filter"), explanation: finding });
  }

  /**
   * Reports errors or warnings about a value, and parses on. They vanish if the path is abandoned.
   *
   * @example integer().validate((n) => n > 255 && "a byte is at most 255")
   */
  validate(check: (value: T, span: Span) => Verdict): Parser<T> {
    const judge = callback(check, ".validate");
    const errorsOf = (value: unknown, span: Span): ErrorNode[] | undefined => {
      const verdict = judge(value, span);
      if (verdict === undefined || verdict === false || verdict === null) return undefined;
      const findings = Array.isArray(verdict)
        ? verdict.filter((item) => item !== undefined && item !== false)
        : [verdict];
      return findings.length === 0
        ? undefined
        : findings.map((item) => ({ kind: "custom", span, finding: findingOf(item) }));
    };
    return parserOf({ kind: "validate", item: this.#node, check: errorsOf });
  }

  /**
   * Goes on with a parser that depends on the value. A parser built in `next` is analysed each time, which is slow:
   * where you can, choose among parsers that exist already.
   *
   * @example integer().chain((count) => repeat("x", { min: count, max: count }))
   */
  chain<P extends ParserLike>(next: (value: T) => P): Parser<Infer<P>> {
    const choose = callback(next, ".chain") as unknown as (value: unknown) => ParserLike;
    return parserOf({ kind: "chain", item: this.#node, next: (value) => nodeOf(choose(value)), written: choose });
  }

  /**
   * Has compiled code remember its outcome at each offset, for a rule that several alternatives start with. Results do
   * not change, and a grammar is linear without it.
   */
  memo(): Parser<T> {
    return parserOf({ kind: "memo", item: this.#node });
  }

  /**
   * Names what this parser expects at its own start. A failure further in keeps its own words.
   *
   * @example regex(/\d+/).label("number") // "expected number, found `x`"
   */
  label(name: string): Parser<T> {
    return parserOf({ kind: "label", item: this.#node, name: checkName(name, ".label") });
  }

  /** Leaves what this parser expects at its own start out of messages. */
  hide(): Parser<T> {
    return parserOf({ kind: "label", item: this.#node, name: undefined });
  }

  /** Names the construct, so that an error inside it also points at where it began: "in this list". */
  context(name: string): Parser<T> {
    return parserOf({ kind: "context", item: this.#node, name: checkName(name, ".context") });
  }

  /**
   * Gives your own words to any failure inside this parser; the innermost explanation wins. A finding with no
   * `message` adds its help or notes to Darn's. A function can give nothing, to leave a failure as it is.
   *
   * @example seq("#", hex, hex, hex).explain({ help: ["a colour looks like #f80"] })
   */
  explain(explanation: string | Finding | ((failure: ExplainedFailure) => string | Finding | undefined)): Parser<T> {
    const explain = (failure: ExplainedFailure): Finding | undefined => {
      const said = typeof explanation === "function" ? explanation(failure) : explanation;
      return said === undefined ? undefined : findingOf(said);
    };
    return parserOf({ kind: "explain", item: this.#node, explain });
  }

  /**
   * Declares how to go on when the whole parse fails inside this parser. The innermost one that gets anywhere is used.
   *
   * @example statement.recover(skipUntil(";", { consume: true }))
   */
  recover<U = never>(strategy: RecoveryStrategy<U>): Parser<T | NoInfer<U>> {
    DARN_CHECK: if (typeof strategy?.recover !== "function") {
      throw new GrammarError(`.recover() takes a strategy, such as skipUntil(";"), not ${describe(strategy)}.`);
    }
    return parserOf({
      kind: "recover",
      item: this.#node,
      strategy: {
        name: strategy.name,
        recover: (site) =>
          strategy.recover({ ...site, match: (parser, offset) => site.match(nodeOf(parser), offset) as never }),
      },
    });
  }

  /**
   * The value to yield where recovery had to make up part of this parser's text. Without one, the nearest list or
   * optional drops the item. A function is called with the span, to make the value.
   *
   * @example expression.placeholder((span) => ({ kind: "missing", span }))
   */
  placeholder(value: T | ((span: Span) => T)): Parser<T>;
  placeholder<const U>(value: U | ((span: Span) => U)): Parser<T | NoInfer<U>>;
  placeholder(value: unknown): Parser<unknown> {
    const make = typeof value === "function" ? (value as (span: Span) => unknown) : () => value;
    return parserOf({ kind: "placeholder", item: this.#node, make });
  }

  /**
   * Skips any run of `trivia` before and after every terminal, but not inside a `token`. An inner `.skipping` replaces
   * the outer one. Directly inside the brackets that `lineBreaksIn` lists by their openers, line breaks are trivia too.
   *
   * @example program.skipping(choice(/\s+/, lineComment("//")))
   */
  skipping(
    trivia: ParserLike,
    { lineBreaksIn: openers }: { readonly lineBreaksIn?: readonly string[] } = {},
  ): Parser<T> {
    if (openers === undefined) return parserOf({ kind: "skipping", item: this.#node, trivia: nodeOf(trivia) });
    DARN_CHECK: if (!Array.isArray(openers) || !openers.every((opener) => typeof opener === "string" && opener !== ""))
      throw new GrammarError(`lineBreaksIn takes a list of openers, such as ["(", "["], not ${describe(openers)}.`);
    const outside: Node = { kind: "choice", items: [nodeOf(trivia)] };
    const inside: Node = { kind: "choice", items: [outside, regexNode(/\n+/), regexNode(/\r\n?/)] };
    return parserOf({ kind: "skipping", item: this.#node, trivia: outside, brackets: { openers, inside, outside } });
  }

  /** Parses the whole input. It never throws on bad input; it throws `GrammarError` for a faulty grammar. */
  parse(input: string | Source, options?: ParseOptions): ParseResult<T> {
    return parse(this.#node, true, input, options).result as ParseResult<T>;
  }

  /**
   * A promise of what `parse` gives. A parser from `darn build` loads repair for it at the first mistake, so code that
   * calls this gets the same results whether its grammar was built ahead of time or not.
   */
  async parseAsync(input: string | Source, options?: ParseOptions): Promise<ParseResult<T>> {
    return (await parseAsync(this.#node, input, options)).result as ParseResult<T>;
  }

  /** Parses the start of the input. `end` is the offset at which the rest begins, after any trivia. */
  parsePrefix(input: string | Source, options?: ParseOptions): ParseResult<T> & { readonly end: number } {
    const { result, end } = parse(this.#node, false, input, options);
    return { ...(result as ParseResult<T>), end };
  }

  /** The value of valid input. Otherwise it throws a `DiagnosticError` that carries every diagnostic. */
  parseOrThrow(input: string | Source, options?: ParseOptions): T {
    const result = this.parse(input, options);
    if (result.status === "ok") return result.value;
    throw errorOf(result.errors, input);
  }
}

/** The seam between the typed API and the untyped graph. */
export function parserOf<T>(node: Node): Parser<T> {
  DARN_CHECK: (globalThis as Record<symbol, ((node: Node) => void) | undefined>)[ORIGIN]?.(node);
  return new Parser(node as never);
}

/** Unlike `instanceof`, it also knows a parser from the other build. */
export function isParser(value: unknown): value is Parser<unknown> {
  return typeof value === "object" && value !== null && NODE in value;
}

export function nodeOf(parser: ParserLike): Node {
  if (isParser(parser)) return Reflect.get(parser, NODE) as Node;
  if (typeof parser === "string") return textNode(parser);
  DARN_CHECK: if (!(parser instanceof RegExp)) {
    const remedy =
      typeof parser === "function"
        ? "Call it, or wrap a rule that is defined later in lazy(() => rule)."
        : "Wrap a rule that is defined later in lazy(() => rule), and pass several parsers as separate arguments.";
    throw new GrammarError(`Expected a parser, a string or a RegExp, but got ${describe(parser)}. ${remedy}`);
  }
  return regexNode(parser);
}

/** Like `.validate`, for the library's own errors, which are nodes with no words. */
export function checked<T>(parser: Parser<T>, check: (value: T, span: Span) => ErrorNode[] | undefined): Parser<T> {
  return parserOf({ kind: "validate", item: nodeOf(parser), check: check as never });
}

export function findingOf(said: string | Finding): Finding {
  if (typeof said === "string") return { message: said };
  DARN_CHECK: if (typeof said !== "object" || said === null)
    throw new GrammarError(
      `Expected a message or a finding, but got ${describe(said)}. Give undefined for a value that is fine.`,
    );
  return said;
}

function callback<T, Result>(given: (value: T, span: Span) => Result, method: string): Callback<Result> {
  DARN_CHECK: if (typeof given !== "function")
    throw new GrammarError(`${method}() takes a function, not ${describe(given)}.`);
  return given as Callback<Result>;
}

function checkName(name: string, method: string): string {
  DARN_CHECK: if (typeof name !== "string" || name === "")
    throw new GrammarError(
      `${method}() takes a name that is not empty. To leave a parser out of messages, use .hide().`,
    );
  return name;
}
