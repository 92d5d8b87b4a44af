import { describe, regexNode, textNode } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { RegexNode } from "../graph/node.js";
import { sharedKey } from "../graph/shared-key.js";
import { type Parser, parserOf } from "./parser.js";

export interface WordOptions {
  /** Keywords match, and are reserved, in any case. */
  readonly ignoreCase?: boolean;
  /** What a whole word looks like. Default: a Unicode letter or `_`, then letters, digits, marks and `_`. */
  readonly pattern?: RegExp;
}

export interface IdentifierOptions extends WordOptions {
  /** Words that are not identifiers. What `keywords` gave also brings its own options, as the defaults. */
  readonly reserved?: Iterable<string>;
}

/** A JavaScript engine is slow to check a Unicode property, and would do so for a literal as well as for its sticky copy. */
const WORD = "[\\p{ID_Start}_]\\p{ID_Continue}*";

/** The hidden property in which a set of keywords keeps its options. */
const OPTIONS = /* @__PURE__ */ sharedKey("word options");

/**
 * Declares a language's keywords once. The result has a parser for each, and can be the `reserved` of `identifier`.
 *
 * @example
 * const k = keywords(["let", "in"]);
 * seq(k.let, identifier({ reserved: k }), k.in)
 */
export function keywords<const Word extends string>(
  words: readonly Word[],
  options: WordOptions = {},
): { readonly [W in Word]: Parser<W> } & Iterable<Word> {
  DARN_CHECK: if (!Array.isArray(words))
    throw new GrammarError(`keywords() takes an array of words, not ${describe(words)}.`);
  const all: readonly Word[] = [...words];
  const word = options.pattern && regexNode(options.pattern).pattern;
  const parsers = all.map((text) => [text, parserOf({ ...textNode(text, true, options.ignoreCase), word })]);
  const set = { ...Object.fromEntries(parsers), [Symbol.iterator]: () => all.values() };
  return Object.defineProperty(set, OPTIONS, { value: options });
}

/**
 * A word that is not reserved. Its label is "identifier".
 *
 * @example identifier({ reserved: ["if", "else"] }) // "expected identifier, found keyword `if`"
 */
export function identifier({ reserved = [], ...own }: IdentifierOptions = {}): Parser<string> {
  const shared = Reflect.get(Object(reserved), OPTIONS) as WordOptions | undefined;
  const { ignoreCase = shared?.ignoreCase, pattern = shared?.pattern } = own;
  // The lower case of the Kelvin sign is `k`, and an ASCII keyword does not match it.
  const fold = (word: string): string => (ignoreCase ? word.replace(/[^\u212a]+/g, (run) => run.toLowerCase()) : word);
  const words = new Set(Array.from(reserved, fold));
  const item: RegexNode =
    pattern === undefined ? { kind: "regex", pattern: new RegExp(WORD, "uy"), blank: false } : regexNode(pattern);
  const test = (name: unknown): boolean => !words.has(fold(name as string));
  return parserOf<string>(
    words.size === 0 ? item : { kind: "filter", item, test, explanation: undefined, refusesKeywords: true },
  ).label("identifier");
}
