import { cached } from "../../graph/cached.js";
import { type CountedMatcher, NO_MATCH } from "../../graph/match.js";
import type { Pattern } from "../pattern.js";
import { automatonOf, isNegated, type Leaf, type State } from "./automaton.js";

/** Nothing is remembered while a match takes at most so many moves for each character, as it does on valid text. */
const FREE_MOVES_PER_CHAR = 12;
/** So many moves take about as long as one step of the machine. To remember what groups hold takes as long too. */
const MOVES_PER_STEP = 16;
/** How many ways and failures one match may hold, so that it cannot exhaust the heap. */
const MAX_HELD = 4_000_000;
/**
 * With a back-reference, a failure holds only for the same text in the groups, and the work is a polynomial of any
 * degree. So it is limited to so many moves, and so many more for each character.
 */
const MAX_MOVES = 1_000_000;
const MAX_MOVES_PER_CHAR = 200;
/** No emoji is longer. */
const MAX_EMOJI_LENGTH = 16;

/** Where each group starts and ends, by slot. */
type Marks = readonly (number | undefined)[];

/** A way that is left to try. */
interface Way {
  readonly state: State;
  readonly offset: number;
  /** Where the innermost optional round began. */
  readonly began: number;
  readonly marks: Marks;
}

/** Makes the sticky RegExp of a part of the pattern that cannot backtrack. */
type Compile = (source: string) => RegExp;

/**
 * A matcher that gives the results of a pattern's own RegExp, but never tries a state twice at one offset, and counts
 * its work. Like a RegExp, it throws when it runs out of room.
 */
export function countedMatcher(pattern: Pattern, flags: string): CountedMatcher {
  const start = automatonOf(pattern);
  const regexps = new Map<string, RegExp>();
  const compile: Compile = (source) => cached(regexps, source, () => new RegExp(source, flags));
  const isUnicode = /[uv]/.test(flags);
  // Both engines, the diagnosis and repair all try a broken token. Each is charged, so that no result depends on this.
  let last: { readonly input: string; readonly origin: number; readonly end: number } | undefined;
  return {
    flags,
    lastIndex: 0,
    steps: 0,
    test(input: string): boolean {
      const origin = this.lastIndex;
      if (last?.origin !== origin || last.input !== input) {
        const search = new Search(input, compile, isUnicode, origin);
        last = undefined;
        try {
          last = { input, origin, end: search.from(start, origin, [])?.offset ?? NO_MATCH };
        } finally {
          this.steps = Math.floor(search.moves / MOVES_PER_STEP);
        }
      }
      this.lastIndex = last.end;
      return last.end !== NO_MATCH;
    },
  };
}

/** One match: a depth-first search of the automaton. */
class Search {
  moves = 0;
  readonly #input: string;
  readonly #compile: Compile;
  readonly #isUnicode: boolean;
  readonly #origin: number;
  /** How many characters the search has got past its origin. */
  #reach = 0;
  #held = 0;
  /** The places that have been tried, by the first state of the pattern or of a lookaround, and then by state. */
  readonly #tried = new Map<State, Map<State, Set<number | string>>>();

  constructor(input: string, compile: Compile, isUnicode: boolean, origin: number) {
    this.#input = input;
    this.#compile = compile;
    this.#isUnicode = isUnicode;
    this.#origin = origin;
  }

  /** The first way from `start` that matches. */
  from(start: State, origin: number, given: Marks): Way | undefined {
    const stack: Way[] = [{ state: start, offset: origin, began: NO_MATCH, marks: given }];
    for (let way = stack.pop(); way; way = stack.pop()) {
      const { state, offset } = way;
      let { began, marks } = way;
      const go = (state: State, end = offset): void => {
        if (end >= 0 && !this.#splitsPair(end)) stack.push({ state, offset: end, began, marks });
      };
      this.#reach = Math.max(this.#reach, offset - this.#origin);
      const remembers = ++this.moves > FREE_MOVES_PER_CHAR * (this.#reach + 1);
      if (stack.length + this.#held > MAX_HELD) throw new RangeError();

      switch (state.kind) {
        case "accept":
          // What has been tried is known to fail only if the whole search does.
          this.#tried.delete(start);
          return way;
        case "fork":
          if (!remembers || !this.#wasTried(start, way)) for (const branch of state.branches()) go(branch);
          break;
        case "read":
          if (state.part.kind === "char") go(state.next, this.#pastChar(state.part.source, offset, state.backward));
          else if (state.part.kind === "assertion") go(state.next, this.#endOf(state.part.source, offset));
          else if (!remembers || !this.#wasTried(start, way))
            for (const end of this.#pastText(state.part, way, state.backward)) go(state.next, end);
          break;
        case "look": {
          const found = this.from(state.body, offset, marks);
          marks = found?.marks ?? marks;
          if (!found === isNegated(state.source)) go(state.next);
          break;
        }
        case "mark":
          marks = Object.assign([...marks], { [state.slot]: offset });
          go(state.next);
          break;
        case "begin": {
          const [first, end] = state.repeat.groups;
          if (end > first) marks = [...marks].fill(undefined, 2 * first, 2 * end);
          if (state.optional) began = offset;
          go(state.next);
          break;
        }
        case "end":
          if (offset !== began) go(state.next);
      }
    }
    return undefined;
  }

  /** Notes a way. No path leads from a way back to itself, so one that comes again has failed. */
  #wasTried(start: State, { state, offset, began, marks }: Way): boolean {
    const byState = cached(this.#tried, start, () => new Map<State, Set<number | string>>());
    const places = cached(byState, state, () => new Set<number | string>());
    let place: number | string = offset === began ? ~offset : offset;
    if (marks.length > 0) {
      place = `${place},${marks}`;
      this.moves += MOVES_PER_STEP;
      if (this.moves > MAX_MOVES + MAX_MOVES_PER_CHAR * this.#reach) throw new RangeError();
    }
    if (places.has(place)) return true;
    places.add(place);
    this.#held++;
    return false;
  }

  #pastChar(source: string, offset: number, backward: boolean): number {
    if (!backward) return this.#endOf(source, offset);
    const start = offset - (this.#splitsPair(offset - 1) ? 2 : 1);
    return start >= 0 && this.#endOf(source, start) >= 0 ? start : NO_MATCH;
  }

  /** Where a back-reference or a class of strings can end, the shortest first. */
  #pastText(
    { source, groups }: Extract<Leaf, { kind: "unknown" }>,
    { offset, marks }: Way,
    backward: boolean,
  ): number[] {
    const input = this.#input;
    const group = groups?.find((group) => marks[2 * group] !== undefined && marks[2 * group + 1] !== undefined);
    const read = group ? input.slice(marks[2 * group], marks[2 * group + 1]) : "";
    // The RegExp compares the two texts, since it alone knows how it folds case.
    const whole = this.#compile(`${groups ? "([\\s\\S]*)" : ""}\\0(?:${source})(?![\\s\\S])`);
    const lengths = groups ? [read.length] : [...Array(source.length + MAX_EMOJI_LENGTH).keys()];
    return lengths.flatMap((length) => {
      const start = backward ? offset - length : offset;
      const text = input.slice(start, start + length);
      whole.lastIndex = 0;
      return text.length === length && whole.test(`${read}\0${text}`) ? (backward ? start : start + length) : [];
    });
  }

  #endOf(source: string, offset: number): number {
    const regexp = this.#compile(source);
    regexp.lastIndex = offset;
    return regexp.test(this.#input) ? regexp.lastIndex : NO_MATCH;
  }

  #splitsPair(offset: number): boolean {
    return this.#isUnicode && (this.#input.codePointAt(offset - 1) ?? 0) > 0xffff;
  }
}
