import { ANY, charsOf } from "../char-set.js";
import type { Pattern } from "../pattern.js";

/** Back-references and groups that change flags, which do not survive being written out again. */
const UNWRITABLE = /\\[1-9k]|\(\?[a-z-]/;

/**
 * A RegExp with the same results, in which each `(?:x+|y)*` is written as `x*(?:yx*)*`. Both try the same ends in the
 * same order, but the first comes to each again for every way to cut a run of `x` into pieces.
 */
export const unrolled = (whole: Pattern, regexp: RegExp): RegExp =>
  (UNWRITABLE.test(regexp.source) ? undefined : written(whole, regexp.flags)) ?? regexp;

/** A pattern, or a part of one, as a RegExp of that form. Nothing, if it refers to a group. */
export function written(whole: Pattern, flags: string): RegExp | undefined {
  const either = (items: readonly Pattern[]): string => `(?:${items.map(write).join("|")})`;

  function write(pattern: Pattern): string {
    switch (pattern.kind) {
      case "sequence":
        return `(?:${pattern.items.map(write).join("")})`;
      case "alternatives":
        return either(pattern.items);
      case "repeat": {
        const { item, min, max, lazy } = pattern;
        const loop = min === 0 && isLoop(pattern) && unroll(item.kind === "alternatives" ? item.items : [item]);
        return `(?:${loop || `${write(item)}{${min},${max < Infinity ? max : ""}}${lazy ? "?" : ""}`})`;
      }
      default:
        return `(?:${pattern.source})`;
    }
  }

  function unroll(alternatives: readonly Pattern[]): string | undefined {
    // The run moves to the front, so what it passes must not start with one of its characters.
    let passed = 0n;
    for (const [index, part] of alternatives.entries()) {
      if (part.kind === "repeat" && isLoop(part) && part.item.kind === "char") {
        const run = `${write(part.item)}*`;
        const others = either(alternatives.toSpliced(index, 1));
        return passed & charsOf(part.item, flags)
          ? undefined
          : `${run}(?:${others}${alternatives.length > 1 ? run : ""})*`;
      }
      const first = part.kind === "sequence" ? part.items[0] : part;
      passed |= first?.kind === "char" ? charsOf(first, flags) : ANY;
    }
    return undefined;
  }

  const source = write(whole);
  return UNWRITABLE.test(source) ? undefined : new RegExp(source, flags);
}

const isLoop = ({ min, max, lazy }: Extract<Pattern, { kind: "repeat" }>): boolean =>
  min <= 1 && max === Infinity && !lazy;
