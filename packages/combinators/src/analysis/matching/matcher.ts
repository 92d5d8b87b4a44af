import { cached } from "../../graph/cached.js";
import type { Matcher } from "../../graph/match.js";
import { parsePattern } from "../pattern.js";
import { countedMatcher } from "./counted.js";
import { isHazardous } from "./hazard.js";
import { unrolled } from "./unrolled.js";

const matchers = new WeakMap<RegExp, Matcher>();

/** What may run a sticky RegExp on any text, at any offset: itself, a harmless equal, or else a counted matcher. */
export function matcherOf(regexp: RegExp): Matcher {
  return cached(matchers, regexp, (): Matcher => {
    const pattern = parsePattern(regexp);
    if (!isHazardous(pattern, regexp)) return regexp;
    const equal = unrolled(pattern, regexp);
    return isHazardous(parsePattern(equal), equal) ? countedMatcher(pattern, regexp.flags) : equal;
  });
}
