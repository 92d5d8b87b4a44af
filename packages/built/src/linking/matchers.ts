import { cached, type PatternMatcher } from "@darn/combinators/internal";

/** A `matcherOf` with no analysis: it has the stand-ins that the build found, by the text of each hazardous pattern. */
export function matchersIn(standIns: readonly [string, PatternMatcher][]): (pattern: RegExp) => PatternMatcher {
  const [byText, known] = [new Map(standIns), new WeakMap<RegExp, PatternMatcher>()];
  return (pattern) => cached(known, pattern, () => byText.get(String(pattern)) ?? pattern);
}
