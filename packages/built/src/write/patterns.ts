import { matcherOf, parsePattern } from "@darn/combinators/internal";
import { dataLiteral } from "./literals.js";

/** What runs a pattern whose own RegExp could take exponential time. */
export interface StandIn {
  readonly pattern: RegExp;
  /** An entry for `matchersIn`, as an expression. It may call `countedMatcher`. */
  readonly entry: string;
  readonly isCounted: boolean;
}

/** The stand-ins that some sticky patterns need. */
export function standInsOf(patterns: Iterable<RegExp>): StandIn[] {
  const distinct = new Map(Array.from(patterns, (pattern) => [String(pattern), pattern]));
  return [...distinct].flatMap(([text, pattern]) => {
    const matcher = matcherOf(pattern);
    if (matcher === pattern) return [];
    const isCounted = !(matcher instanceof RegExp);
    const made = isCounted
      ? `countedMatcher(${dataLiteral(parsePattern(pattern))},${dataLiteral(pattern.flags)})`
      : dataLiteral(matcher);
    return { pattern, entry: `[${dataLiteral(text)},${made}]`, isCounted };
  });
}
