import { charsOf, only } from "./char-set.js";
import { child, type Op, unwrap } from "./op.js";
import { type Pattern, parsePattern } from "./pattern.js";

const MAX_SAMPLES = 24;
const MAX_DEPTH = 8;
const QUOTES = ['"', "'", "`"];

/**
 * Texts that show how a token starts and ends: for each of its alternatives, about the shortest. What cannot be read
 * off the grammar is left out, so a sample need not match.
 */
export function samplesOf(op: Op, depth = 0): readonly string[] {
  const inner = unwrap(op);
  const of = (item: Op): readonly string[] => samplesOf(item, depth + 1);
  if (depth > MAX_DEPTH) return [""];
  switch (inner.kind) {
    case "text":
      return [inner.node.text];
    case "regex":
      return inPattern(parsePattern(inner.node.pattern), inner.node.pattern.flags);
    case "custom":
      return inner.node.zeroWidth ? [""] : QUOTES;
    case "choice":
      return inner.children.flatMap(of).slice(0, MAX_SAMPLES);
    case "seq":
      return inOrder(inner.children.map(of));
    case "repeat":
      return depth === 0
        ? of(child(inner))
        : inOrder(Array(Math.min(inner.node.min, MAX_DEPTH)).fill(of(child(inner))));
    case "token":
    case "chain":
    case "skipping":
      return of(child(inner));
    default:
      return [""];
  }
}

function inPattern(pattern: Pattern, flags: string, isWhole = true): readonly string[] {
  switch (pattern.kind) {
    case "char": {
      if (pattern.literal !== undefined) return [pattern.literal];
      const set = charsOf(pattern, flags);
      const has = (char: string): boolean => (set & only(char.charCodeAt(0))) !== 0n;
      const marks = has(" ") ? [] : [...QUOTES, ..."rRbfLu@"].filter(has);
      return marks.length > 0 && marks.length <= 2 * QUOTES.length ? marks : [""];
    }
    case "alternatives":
      return pattern.items.flatMap((item) => inPattern(item, flags, isWhole)).slice(0, MAX_SAMPLES);
    case "sequence":
      return inOrder(pattern.items.map((item) => inPattern(item, flags, false)));
    case "repeat":
      return inOrder(
        Array(isWhole ? 1 : Math.min(pattern.min, MAX_DEPTH)).fill(inPattern(pattern.item, flags, isWhole)),
      );
    default:
      return [""];
  }
}

function inOrder(parts: readonly (readonly string[])[]): readonly string[] {
  return parts.reduce<readonly string[]>(
    (starts, ends) => [...new Set(starts.flatMap((start) => ends.map((end) => start + end)))].slice(0, MAX_SAMPLES),
    [""],
  );
}
