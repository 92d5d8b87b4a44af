import type { ErrorNode, Span } from "@darn/errors";
import { escapeRegExp } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import { nodeOf, type Parser, parserOf } from "./parser.js";
import { choice, delimited, lazy, preceded, repeat, token } from "./structure.js";
import { regex, text } from "./terminals.js";

const MAX_CODE_POINT = 0x10ffff;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "0": "\0" };

const inClass = (chars: string): string => chars.replace(/[\\\]^[-]/g, "\\$&");

export interface IdentifierOptions {
  /** Words that are not identifiers. */
  readonly reserved?: Iterable<string>;
  /** Reserve them in any case. */
  readonly ignoreCase?: boolean;
}

/**
 * A Unicode identifier: a letter or `_`, then letters, digits, marks and `_`. Its label is "identifier".
 *
 * @example identifier({ reserved: ["if", "else"] }) // "expected identifier, found keyword `if`"
 */
export function identifier({ reserved = [], ignoreCase = false }: IdentifierOptions = {}): Parser<string> {
  const fold = (word: string): string => (ignoreCase ? word.toLowerCase() : word);
  const words = new Set(Array.from(reserved, fold));
  const word = regex(/[\p{ID_Start}_]\p{ID_Continue}*/u);
  if (words.size === 0) return word.label("identifier");
  const test = (name: unknown): boolean => !words.has(fold(name as string));
  return parserOf<string>({
    kind: "filter",
    item: nodeOf(word),
    test,
    explanation: undefined,
    refusesKeywords: true,
  }).label("identifier");
}

export interface NumberOptions {
  /** Allow `+` or `-` in front. Leave it off where `-` is an operator. */
  readonly signed?: boolean;
}

/** A whole number in decimal digits. One that a JavaScript number cannot hold exactly is an error. */
export function integer({ signed = false }: NumberOptions = {}): Parser<number> {
  return atMost(regex(signed ? /[+-]?\d+/ : /\d+/).map(Number), Number.MAX_SAFE_INTEGER).label("integer");
}

/**
 * A decimal number with an optional fraction and exponent, such as `1`, `0.5` or `6e23`. With `strict`, it needs one
 * of the two, so that `choice(float({ strict: true }), integer())` tells them apart. An infinite one is an error.
 */
export function float({
  signed = false,
  strict = false,
}: NumberOptions & { readonly strict?: boolean } = {}): Parser<number> {
  const exponent = "[eE][+-]?\\d+";
  const tail = strict ? `(?:\\.\\d+(?:${exponent})?|${exponent})` : `(?:\\.\\d+)?(?:${exponent})?`;
  return atMost(regex(new RegExp(`${signed ? "[+-]?" : ""}\\d+${tail}`)).map(Number), Number.MAX_VALUE).label("number");
}

function atMost(number: Parser<number>, limit: number): Parser<number> {
  return checked(number, (value, span) =>
    Math.abs(value) > limit ? [{ kind: "violation", rule: "number-out-of-range", limit, span }] : undefined,
  );
}

function checked<T>(parser: Parser<T>, check: (value: T, span: Span) => ErrorNode[] | undefined): Parser<T> {
  return parserOf({ kind: "validate", item: nodeOf(parser), check: check as never });
}

export interface QuotedOptions {
  /** One character. Default `"`. */
  readonly quote?: string;
  /**
   * What each character after a backslash stands for, besides the quote, the backslash, `\u1234` and `\u{1F600}`.
   * Default: `n`, `r`, `t` and `0`. With `"doubled"`, a backslash is plain text and two quotes stand for one, as in
   * CSV and SQL.
   */
  readonly escapes?: Readonly<Record<string, string>> | "doubled";
  /** Allow line breaks inside. */
  readonly multiline?: boolean;
}

/** A string in quotes, which yields its text with the escapes resolved. Its label is "string". */
export function quoted({ quote = '"', escapes = ESCAPES, multiline = false }: QuotedOptions = {}): Parser<string> {
  if ([...quote].length !== 1) throw new GrammarError(`The quote of quoted() must be one character, not "${quote}".`);
  const special = `${inClass(quote)}${escapes === "doubled" ? "" : "\\\\"}${multiline ? "" : "\\r\\n"}`;
  const plain = regex(new RegExp(`[^${special}]+`, quote.length > 1 ? "u" : ""));
  const escaped =
    escapes === "doubled" ? text(quote + quote).to(quote) : escapeOf({ ...escapes, "\\": "\\", [quote]: quote });
  const pieces = repeat(choice(plain, escaped).hide()).map((parts) =>
    parts.length === 1 ? (parts[0] as string) : parts.join(""),
  );
  return token(delimited(quote, pieces, quote)).label("string");
}

function escapeOf(escapes: Readonly<Record<string, string>>): Parser<string> {
  const digits = (pattern: RegExp): Parser<number> => regex(pattern).map((hex) => Number.parseInt(hex, 16));
  const braced = delimited("{", digits(/[\da-fA-F]+/).label("hex digit"), "}");
  const codePoint = checked(choice(digits(/[\da-fA-F]{4}/).label("four hex digits"), braced), (code, span) =>
    code > MAX_CODE_POINT ? [{ kind: "violation", rule: "invalid-code-point", span }] : undefined,
  );
  const unicode = preceded("u", codePoint).map((code) => String.fromCodePoint(code > MAX_CODE_POINT ? 0xfffd : code));
  const simple = Object.entries(escapes).map(([char, meaning]) => text(char).to(meaning));
  return preceded("\\", choice(...simple, unicode).label("escape character"));
}

/** A comment from `start` to the end of the line, without the line break. It yields its whole text. */
export function lineComment(start: string): Parser<string> {
  return regex(new RegExp(`${escapeRegExp(start)}[^\\r\\n]*`)).label("comment");
}

/** A comment between `open` and `close`, which yields its whole text. With `nested`, comments can hold comments. */
export function blockComment(open: string, close: string, options: { readonly nested?: boolean } = {}): Parser<string> {
  if (open === "" || close === "")
    throw new GrammarError("blockComment() needs an opener and a closer that are not empty.");
  const marks = options.nested ? [open, close] : [close];
  const starts = inClass(marks.map((mark) => mark[0]).join(""));
  const prose = regex(new RegExp(`[^${starts}]+|(?!${marks.map(escapeRegExp).join("|")})[${starts}]`));
  const comment: Parser<unknown> = delimited(
    open,
    repeat(
      (options.nested
        ? choice(
            prose,
            lazy(() => comment),
          )
        : prose
      ).hide(),
    ),
    close,
  );
  return token(comment).matchedText().label("comment");
}

/**
 * One character of those in `chars`, or with `negated` one that is not. Errors list them.
 *
 * @example charIn("+-") // "expected `+` or `-`"
 */
export function charIn(chars: string, options: { readonly negated?: boolean } = {}): Parser<string> {
  return options.negated
    ? regex(new RegExp(`[^${inClass(chars)}]`, "u")).label("character")
    : choice(...new Set(chars));
}
