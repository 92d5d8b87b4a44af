import type { CountedMatcher, Matcher, TextNode } from "./node.js";

export const NO_MATCH = -1;

export type { CountedMatcher, Matcher };

/** What a counted match is charged to. */
export interface Meter {
  steps: number;
}

/** A JavaScript engine checks a literal as the module loads, and for a Unicode property that takes as long as a first parse. */
const IDENTIFIER_PART = "\\p{ID_Continue}";
let identifierPart: RegExp | undefined;

/** Whether the character at `offset` can continue an identifier: a letter, a digit, a mark or `_`. */
export function continuesWord(input: string, offset: number): boolean {
  if (offset < 0 || offset >= input.length) return false;
  const code = input.charCodeAt(offset);
  if (code < 128) return ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57) || code === 95;
  identifierPart ??= new RegExp(IDENTIFIER_PART, "uy");
  identifierPart.lastIndex = offset;
  return identifierPart.test(input);
}

const WORD = /[\p{ID_Continue}]+/uy;

/** Where the run of identifier characters at `offset` ends, or `NO_MATCH`. */
export const wordEnd = (input: string, offset: number): number => matchPattern(WORD, input, offset);

export const isWord = (text: string): boolean => continuesWord(text, 0) && wordEnd(text, 0) === text.length;

/** Where the literal ends if it stands at `offset`, or `NO_MATCH`. Its `matcher` is for the node's `word`. */
export function matchText(
  { node, matcher }: { readonly node: TextNode; readonly matcher: Matcher | undefined },
  input: string,
  offset: number,
  meter?: Meter,
): number {
  let end = NO_MATCH;
  if (node.caseless) end = matchPattern(node.caseless, input, offset);
  else if (input.startsWith(node.text, offset)) end = offset + node.text.length;
  if (end === NO_MATCH || !node.keyword) return end;
  const whole = matcher ? matchPattern(matcher, input, offset, meter) : NO_MATCH;
  return whole > end || (whole < end && continuesWord(input, end)) ? NO_MATCH : end;
}

/** Thrown when a regular expression runs out of room to backtrack, which mostly takes a token of megabytes. */
export class PatternOverflow {
  readonly offset: number;

  constructor(offset: number) {
    this.offset = offset;
  }
}

/** Where a sticky pattern ends if it matches at `offset`, or `NO_MATCH`. */
export function matchPattern(pattern: Matcher, input: string, offset: number, meter?: Meter): number {
  // In Unicode mode, a RegExp that starts in the middle of a surrogate pair steps back to the start of the pair.
  const cut =
    offset < input.length && (input.charCodeAt(offset) & 0xfc00) === 0xdc00 && /[uv]/.test(pattern.flags) ? offset : 0;
  pattern.lastIndex = offset - cut;
  try {
    return pattern.test(cut === 0 ? input : input.slice(cut)) ? cut + pattern.lastIndex : NO_MATCH;
  } catch {
    throw new PatternOverflow(offset);
  } finally {
    if (meter && pattern.steps) meter.steps += pattern.steps;
  }
}
