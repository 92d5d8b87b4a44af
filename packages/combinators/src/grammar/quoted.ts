import { parsePattern } from "../analysis/pattern.js";
import { escapeRegExp, inClass } from "../graph/build.js";
import { cached } from "../graph/cached.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Node } from "../graph/node.js";
import { checked, isParser, nodeOf, type Parser, parserOf } from "./parser.js";
import { choice, delimited, preceded, repeat, terminated, token } from "./structure.js";
import { regex, text } from "./terminals.js";

const MAX_CODE_POINT = 0x10ffff;
/** How many closers of a string with a variable fence keep their parser. */
const MAX_CLOSERS_KEPT = 256;
/** A pattern that tests each character is run on so many at a time, so that it never lacks room to backtrack. */
const MAX_PIECE_LENGTH = 1000;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "0": "\0" };

export interface QuotedOptions {
  /** The opener: any text, or a pattern for a fence whose length varies. Default `"`. */
  readonly quote?: string | RegExp;
  /** The closer, or a function from the opener as it is written to its closer. Default: the opener again. */
  readonly close?: string | RegExp | ((opener: string) => string);
  /** Must stand just before the opener, and is no part of the value: `"r"`, or `/[bu]?/`. */
  readonly prefix?: string | RegExp;
  /**
   * What each character after a backslash stands for, besides the quote, the backslash, `\u1234` and `\u{1F600}`.
   * Default: `n`, `r`, `t` and `0`. A parser matches what follows the backslash instead, and nothing is built in. With
   * `"none"`, a backslash is plain text. With `"doubled"` it is too, and two quotes stand for one, as in CSV and SQL.
   */
  readonly escapes?: Readonly<Record<string, string>> | Parser<string> | "none" | "doubled";
  /** Allow line breaks inside. */
  readonly multiline?: boolean;
  /** A class of characters that may not stand inside as they are, such as `/[\0-\x1f]/`. */
  readonly forbidden?: RegExp;
}

/**
 * A string in quotes, which yields its text with the escapes resolved. Its label is "string".
 *
 * @example quoted({ quote: /\[=*\[/, close: (opener) => opener.replaceAll("[", "]"), escapes: "none" })
 */
export function quoted(options: QuotedOptions = {}): Parser<string> {
  const { prefix } = options;
  const string = fenced(options);
  return token(prefix === undefined ? string : preceded(prefix, string)).label("string");
}

function fenced(options: QuotedOptions): Parser<string> {
  const { quote = '"', close = (opener: string): string => opener } = options;
  DARN_CHECK: if (quote === "") throw new GrammarError("The quote of quoted() cannot be empty.");
  if (close instanceof RegExp) return delimited(quote, bodyOf(close, options), regex(close).label("closing quote"));
  if (typeof close === "string") return delimited(quote, bodyOf(close, options), close);
  if (typeof quote === "string") return fenced({ ...options, close: close(quote) });
  const rests = new Map<string, Parser<string>>();
  const chain = regex(quote).chain((opener) => {
    if (rests.size > MAX_CLOSERS_KEPT) rests.clear();
    const closer = close(opener);
    return cached(rests, closer, () => terminated(bodyOf(closer, options), closer));
  });
  return isParser(options.escapes) ? chain : parserOf({ ...nodeOf(chain), isPlain: true } as Node);
}

function bodyOf(close: string | RegExp, options: QuotedOptions): Parser<string> {
  DARN_CHECK: if (close === "") throw new GrammarError("The closer of quoted() cannot be empty.");
  const breaks = options.multiline && options.forbidden ? [/\r?\n/] : [];
  const piece = choice(...plainText(close, options), ...breaks, ...escaped(close, options));
  const apply = (parts: unknown): string => (parts as string[]).join("");
  return parserOf({ kind: "map", item: nodeOf(repeat(piece.hide())), apply, purpose: { kind: "join" } });
}

function plainText(close: string | RegExp, { escapes, multiline, forbidden }: QuotedOptions): RegExp[] {
  const backslash = escapes === "doubled" || escapes === "none" ? "" : "\\\\";
  const special = `${backslash}${multiline ? "" : "\\r\\n"}${forbidden ? membersOf(forbidden) : ""}`;
  const unicode = forbidden?.unicode ? "u" : "";
  if (close instanceof RegExp) {
    const flags = new Set(unicode + close.flags.replace(/[^imsu]/g, ""));
    return [new RegExp(`(?:(?!${close.source})[^${special}]){1,${MAX_PIECE_LENGTH}}`, [...flags].join(""))];
  }
  const [first = ""] = close;
  const flags = first.length > 1 ? "u" : unicode;
  const run = new RegExp(`[^${inClass(first)}${special}]+`, flags);
  return close === first ? [run] : [run, new RegExp(`(?!${escapeRegExp(close)})${escapeRegExp(first)}`, flags)];
}

function membersOf(forbidden: RegExp): string {
  const { source } = forbidden;
  DARN_CHECK: if (!/^\[[^^]/.test(source) || !source.endsWith("]") || parsePattern(forbidden).kind !== "char")
    throw new GrammarError(
      `What quoted() forbids must be one class in brackets that is not negated, such as /[\\0-\\x1f]/, not ${forbidden}.`,
    );
  return source.slice(1, -1).replace(/^-/, "\\-");
}

function escaped(close: string | RegExp, { escapes = ESCAPES, quote = '"' }: QuotedOptions): Parser<string>[] {
  if (escapes === "none") return [];
  if (escapes === "doubled") {
    DARN_CHECK: if (typeof close !== "string")
      throw new GrammarError("A closer that quoted() doubles must be text, not a pattern.");
    return [text(close + close).to(close)];
  }
  if (isParser(escapes)) return [preceded("\\", escapes.label("escape character"))];
  const [mark = "\\"] = [close, quote].find((end) => typeof end === "string") ?? "";
  const table = Object.entries({ ...escapes, "\\": "\\", [mark]: mark });
  const simple = table.map(([char, meaning]) => text(char).to(meaning));
  return [preceded("\\", choice(...simple, unicodeEscape()).label("escape character"))];
}

function unicodeEscape(): Parser<string> {
  const digits = (pattern: RegExp): Parser<number> => regex(pattern).map((hex) => Number.parseInt(hex, 16));
  const braced = delimited("{", digits(/[\da-fA-F]+/).label("hex digit"), "}");
  const codePoint = checked(choice(digits(/[\da-fA-F]{4}/).label("four hex digits"), braced), (code, span) =>
    code > MAX_CODE_POINT ? [{ kind: "violation", rule: "invalid-code-point", span }] : undefined,
  );
  return preceded("u", codePoint).map((code) => String.fromCodePoint(code > MAX_CODE_POINT ? 0xfffd : code));
}
