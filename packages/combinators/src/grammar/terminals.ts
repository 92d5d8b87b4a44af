import { regexNode, textNode } from "../graph/build.js";
import { type Parser, parserOf } from "./parser.js";

export interface LiteralOptions {
  /** Match in any case. The parser still yields the text as the grammar spells it. */
  readonly ignoreCase?: boolean;
}

/** Matches exactly this text, and yields it. A bare string means the same. */
export function text<const S extends string>(literal: S, options: LiteralOptions = {}): Parser<S> {
  return parserOf(textNode(literal, false, options.ignoreCase));
}

/**
 * Matches `word` unless a letter, a digit or `_` follows.
 *
 * @example keyword("if").parse("iffy", { recovery: "none" }).status // "failed"
 */
export function keyword<const S extends string>(word: S, options: LiteralOptions = {}): Parser<S> {
  return parserOf(textNode(word, true, options.ignoreCase));
}

/**
 * Matches a regular expression at the current position, and yields the matched text. A bare RegExp means the same.
 * Give it a `.label`, or errors show the pattern. Leave out `^`, which means the start of the input, as ever.
 */
export function regex(pattern: RegExp): Parser<string> {
  return parserOf(regexNode(pattern));
}

/** Matches only at the end of the input. `.parse` adds it by itself. */
export const end: Parser<undefined> = /* @__PURE__ */ parserOf({ kind: "end" });
