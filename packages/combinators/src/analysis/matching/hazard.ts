import { cached } from "../../graph/cached.js";
import { ASCII_TEXT, type Char, matchesIn, only } from "../char-set.js";
import type { Pattern } from "../pattern.js";
import { automatonOf, looksBehind, type State } from "./automaton.js";

/** How many ways to reach one state at one offset are harmless. A RegExp tries what follows once for each. */
const MAX_WAYS = 8;
/** A repetition with a larger bound is taken to have none. */
const MAX_ROUNDS = 64;
/** After so many steps, and so many more for each character of the pattern, the search stops and assumes the worst. */
const MAX_STEPS = 20_000;
const STEPS_PER_CHAR = 100;

/**
 * All the characters that a class can tell apart without naming any outside ASCII: ASCII, white space, and the two that
 * fold to ASCII letters. The first stands for all the others.
 */
const ALPHABET = `\xe9${ASCII_TEXT}\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff\u017f\u212a`;
const OTHERS = 1n;
const NAMES_OTHERS = /\\(?:[pP23]|u(?!00[0-7])|x[^0-7])|[^\t-~]/;

/** A quantifier, or two groups. Without those, a pattern is a list of words, which is harmless and slow to search. */
const MAY_MULTIPLY = /[*+{]|[^(]\?|\([^(]*\(/;

const ANY_CHAR: Pattern = { kind: "char", source: "[\\s\\S]", literal: undefined };
const ANY_TEXT: Pattern = { kind: "repeat", item: ANY_CHAR, min: 0, max: Infinity, lazy: false, groups: [0, 0] };

/** One way in which a RegExp may have read the text so far. */
interface Way {
  readonly state: State;
  /** If the RegExp takes any way that it tries after this one, it has taken this one: no assertion stood between. */
  readonly isSure: boolean;
  /** An optional round has begun, and has consumed nothing yet. */
  readonly isEmpty?: boolean;
}

/** A way that waits for a character. */
interface Waiting extends Way {
  readonly char: Char;
}

/**
 * Whether a RegExp may take more than linear time over one match. It errs only towards `true`.
 *
 * This is the subset construction, but on lists: in the order in which a RegExp tries them, and with repeats. A pattern
 * is harmless if no text brings many ways to one state. Ways behind one that is sure to match are never tried, which is
 * why `/(a+)+/` is harmless, and `/(a+)+b/` is not.
 */
export function isHazardous(pattern: Pattern, { source, flags }: RegExp): boolean {
  if (!MAY_MULTIPLY.test(source)) return false;
  let stepsLeft = MAX_STEPS + STEPS_PER_CHAR * source.length;
  const endless = automatonOf(ANY_TEXT);
  const ids = new Map<State, number>();
  const sets = new Map<string, bigint>();
  const lists = new Map<string, readonly Way[]>();

  function visit(ways: readonly Way[]): void {
    lists.set(ways.map(({ state, isSure }) => [cached(ids, state, () => ids.size), isSure]).join(), ways);
  }

  /** Takes each way as far as the next character. */
  function advance(ways: readonly Way[]): Waiting[] {
    const waiting: Waiting[] = [];
    const counts = new Map<State, number>();
    const stack = ways.toReversed();
    for (let way = stack.pop(); way && --stepsLeft > 0; way = stack.pop()) {
      const { state, isEmpty } = way;
      const isLast = stack.length === 0;
      const isSure = way.isSure || isLast;
      const go = (state: State, sure = isSure, empty = isEmpty): number =>
        stack.push({ state, isSure: sure, isEmpty: empty });
      if (state.kind === "accept") {
        if (isSure) break;
      } else if (state.kind === "fork") for (const branch of state.branches()) go(branch);
      else if (state.kind === "look") {
        go(state.next, isLast);
        // A lookahead reads the same text as what follows it. A lookbehind reads another, so it is searched by itself.
        // One that can read far also leaves a way that never ends, of which there are many if it is in a loop.
        if (looksBehind(state.source)) {
          visit([{ state: state.body, isSure: true }]);
          if (/[*+]|,\}/.test(state.source)) go(endless, false, false);
        } else go(state.body, false, false);
      } else if (state.kind === "begin") go(state.next, isSure, isEmpty || state.optional);
      else if (state.kind !== "read") {
        if (state.kind === "mark" || !isEmpty) go(state.next);
      } else if (state.part.kind !== "char") go(state.next, isLast);
      else {
        const count = (counts.get(state) ?? 0) + 1;
        counts.set(state, count);
        if (count > MAX_WAYS) stepsLeft = 0;
        waiting.push({ state: state.next, isSure, char: state.part });
      }
    }
    return waiting;
  }

  /** For each character of the alphabet, the ways that take it. */
  function consume(waiting: readonly Waiting[]): (readonly Way[])[] {
    // One way is alone whatever it reads, and most patterns never have more.
    if (waiting.length === 1) return [waiting];
    let parts = [{ chars: only(ALPHABET.length) - 1n, ways: [] as Way[] }];
    for (const way of waiting) {
      const set = cached(sets, way.char.source, () => matchesIn(ALPHABET, way.char, flags));
      // A class that names other characters may match any one of them, or not.
      const doubt = NAMES_OTHERS.test(way.char.source) ? OTHERS : 0n;
      stepsLeft -= parts.length;
      if (stepsLeft <= 0) return [];
      parts = parts
        .flatMap(({ chars, ways }) => [
          { chars: chars & (set | doubt), ways: [...ways, way] },
          { chars: chars & (~set | doubt), ways },
        ])
        .filter(({ chars }) => chars);
    }
    return parts.map(({ ways }) => ways);
  }

  visit([{ state: automatonOf(pattern, simplified), isSure: true }]);
  for (const ways of lists.values()) consume(advance(ways)).forEach(visit);
  return stepsLeft <= 0;
}

/** What the search takes a part for. It knows neither what groups hold nor how to count far. */
function simplified(part: Pattern): Pattern {
  if (part.kind === "unknown")
    return doubted(
      part.bodies ? { kind: "alternatives", items: [...part.bodies, { kind: "sequence", items: [] }] } : ANY_TEXT,
    );
  if (part.kind !== "repeat") return part;
  const bound = part.max < Infinity ? part.max : part.min;
  return bound > MAX_ROUNDS ? doubted({ ...part, min: Math.min(part.min, MAX_ROUNDS), max: Infinity }) : part;
}

/** A pattern that matches more than what it stands for, so that no way out of it is sure. */
function doubted(pattern: Pattern): Pattern {
  return { kind: "sequence", items: [pattern, { kind: "assertion", source: "" }] };
}
