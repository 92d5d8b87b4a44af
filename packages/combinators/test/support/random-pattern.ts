import fc from "fast-check";
import { parsePattern } from "../../src/analysis/pattern.js";

// Left out are what some releases of V8 match wrongly: `[^]` under the `v` flag, a bare emoji after a reference to a
// later group, and a repeated `(?i:…)`.
const CHARS = [
  "a",
  "a",
  "a",
  "b",
  "b",
  "k",
  "é",
  "(?:😀)",
  ".",
  "[ab]",
  "[^a]",
  "[\\s\\S]",
  "\\w",
  "\\W",
  "\\s",
  "\\S",
  "\\n",
];
const ODD_CHARS = [
  "\\p{L}",
  "\\P{Ll}",
  "\\u{61}",
  "\\ud83d",
  "\\x61",
  "\\141",
  "\\0",
  "\\8",
  "\\cJ",
  "\\c",
  "\\k",
  "{",
  "[]",
];
const STRINGS = ["[\\q{ab|a|}]", "[\\q{aab|ba}k]", "\\p{RGI_Emoji}"];
const ANCHORS = ["^", "$", "\\b", "\\B"];
const REFERENCES = ["\\1", "\\1", "\\2", "\\12", "\\k<x>", "\\k<\\u0078>"];
const OPENERS = ["(?:", "(?:", "(", "(", "(", "(?<x>", "(?=", "(?!", "(?<=", "(?<!"];
const QUANTIFIERS = [
  "",
  "",
  "",
  "",
  "*",
  "*",
  "+",
  "+",
  "?",
  "*?",
  "+?",
  "??",
  "{2}",
  "{0,2}",
  "{1,3}?",
  "{2,}",
  "{0}",
];

const weighted = (...lists) =>
  fc.oneof(...lists.map(([weight, all]) => ({ weight, arbitrary: fc.constantFrom(...all) })));

function sourcesOf(depth) {
  const leaf = weighted([20, CHARS], [2, ODD_CHARS], [1, STRINGS], [5, REFERENCES]);
  const group = () =>
    fc.tuple(fc.constantFrom(...OPENERS), sourcesOf(depth - 1)).map(([opener, body]) => `${opener}${body})`);
  const quantified = fc
    .tuple(depth === 0 ? leaf : fc.oneof(leaf, group()), fc.constantFrom(...QUANTIFIERS))
    .map(([atom, quantifier]) => (/^\(\?<?[=!]/.test(atom) ? atom : atom + quantifier));
  const term = fc.oneof({ weight: 12, arbitrary: quantified }, fc.constantFrom(...ANCHORS));
  return fc
    .array(fc.array(term, { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|"));
}

function sticky([source, flags]) {
  try {
    return new RegExp(source, `${flags}y`);
  } catch {
    return undefined;
  }
}

/** Sticky regular expressions with every kind of syntax, over few characters, so that they match often. */
export const regexpsOf = (depth) =>
  fc
    .tuple(sourcesOf(depth), fc.constantFrom("", "", "i", "u", "iu", "ms", "v"))
    .map(sticky)
    .filter(Boolean);

export const textsUpTo = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."aaaaaaabbbAk \n\0éÉ😀\u212a", "\ud83d"), maxLength, size: "max" });

/** Loops over a run and other alternatives, which may start like it, or be empty. */
export const runLoops = fc
  .tuple(
    fc.array(
      fc.constantFrom("a+", "a*", "[ab]+", "[^a]+", "a+?", "a{2,}", "ab", "ba", "b", "aak", "A", "", "b?k", "\\b"),
      { minLength: 1, maxLength: 3 },
    ),
    fc.constantFrom("*", "*", "*", "+", "*?"),
    fc.constantFrom("", "a", "b", "ab", "k", "$", "(?!a)"),
    fc.constantFrom("", "i"),
  )
  .map(([alternatives, quantifier, rest, flags]) => sticky([`(${alternatives.join("|")})${quantifier}${rest}`, flags]));

/** How many parts a plain backtracking matcher tries, up to a million. It knows no back-references or lookbehinds. */
export function backtrackingOf(regexp, text) {
  let tries = 0;
  const leaves = new Map();
  const match = (part, at, then) => {
    if (++tries > 1e6) throw new Error(`${regexp} backtracks without end`);
    if (part.kind === "alternatives") return part.items.some((item) => match(item, at, then));
    if (part.kind === "sequence")
      return part.items.reduceRight((next, item) => (from) => match(item, from, next), then)(at);
    if (part.kind === "repeat") {
      const round = (count, from) => {
        const more = () =>
          count < part.max &&
          match(part.item, from, (end) => (end > from || count < part.min) && round(count + 1, end));
        return count < part.min ? more() : part.lazy ? then(from) || more() : more() || then(from);
      };
      return round(0, at);
    }
    if (part.body) return match(part.body, at, () => true) === part.source.startsWith("(?=") && then(at);
    const leaf = leaves.get(part) ?? leaves.set(part, new RegExp(part.source, regexp.flags)).get(part);
    leaf.lastIndex = at;
    return leaf.test(text) && then(leaf.lastIndex);
  };
  match(parsePattern(regexp), 0, () => true);
  return tries;
}
