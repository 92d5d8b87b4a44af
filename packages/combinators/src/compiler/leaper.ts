import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { child, type Op } from "../analysis/op.js";
import { isSameState } from "../graph/same-state.js";
import { NEEDS_HISTORY } from "../machine/history.js";
import type { Leaper, Place } from "../machine/state.js";
import type { Stretch } from "../machine/trail.js";
import type { LeapingRegisters } from "./leaping-registers.js";
import type { Matcher } from "./registers.js";
import { type Noted, STRETCH_CHARS } from "./stretches.js";

/** How many times over compiled code may read the text for the machine, and what each start counts as. */
const MAX_READINGS = 4;
const CHARS_PER_START = 32;

/** Gives the machine the stretches that compiled code noted before it stopped, and has it parse more. */
export class CompiledLeaper implements Leaper {
  readonly #registers: LeapingRegisters;
  readonly #lists: ReadonlyMap<Op, Matcher>;
  readonly #text: string;
  #charsLeft: number;
  /** Where compiled code last gave up, and under which limit. It would do so again from each list on the way there. */
  #gaveUp = { from: 0, to: 0, until: 0 };

  constructor(registers: LeapingRegisters, lists: ReadonlyMap<Op, Matcher>, text: string, start: number) {
    this.#registers = registers;
    this.#lists = lists;
    this.#text = text;
    this.#charsLeft = MAX_READINGS * (text.length - start);
    registers.stretches.close();
  }

  stretchAt(list: Op, place: Place, depthLeft: number, until: number): Stretch | undefined {
    const { offset, state } = place;
    const matcher = offset < until ? this.#lists.get(list) : undefined;
    if (!matcher) return undefined;
    const { stretches } = this.#registers;
    const fits = (noted: Noted): boolean =>
      noted.start === offset &&
      noted.list === list &&
      noted.items !== undefined &&
      noted.end.offset <= until &&
      noted.depthLeft <= depthLeft &&
      isSameState(noted.state, state);
    let noted = stretches.near(offset).find(fits);
    if (!noted && this.#isWorthParsing(list, offset, until)) {
      this.#charsLeft -= CHARS_PER_START + this.#parse(matcher, place, depthLeft, until) - offset;
      stretches.close();
      noted = stretches.near(offset).find(fits);
    }
    const found = noted;
    return found && { count: found.count, end: found.end, values: () => take(found) };
  }

  /** A stretch that starts just ahead lies inside this item, so compiled code has been here, and failed. */
  #isWorthParsing(list: Op, offset: number, until: number): boolean {
    const { stretches, fuel } = this.#registers;
    if (this.#charsLeft < 0 || fuel < 0 || until - offset < 2 * STRETCH_CHARS) return false;
    const gaveUp = this.#gaveUp;
    if (gaveUp.until === until && gaveUp.from <= offset && offset < gaveUp.to) return false;
    if (viability(child(list))[classAt(this.#text, offset)] === 0) return false;
    const isAhead = ({ start, end }: Noted): boolean => start >= offset && end.offset <= until;
    return ![0, 1, 2].some((pages) => stretches.near(offset, pages).some(isAhead));
  }

  /** Gives how far it got. Whatever is thrown, the machine meets too, if it counts. */
  #parse(matcher: Matcher, place: Place, depthLeft: number, until: number): number {
    const registers = this.#registers;
    try {
      registers.run(matcher, place, depthLeft, until);
    } catch {
      this.#gaveUp = { from: place.offset, to: registers.previousEnd, until };
    }
    return Math.max(place.offset, registers.far, registers.previousEnd);
  }
}

/** A filter can build its value, and recovery then go back inside it. Its callback may have changed these by then. */
function take(noted: Noted): readonly unknown[] {
  const { items, first, count } = noted;
  if (!items) throw NEEDS_HISTORY;
  noted.items = undefined;
  return items.slice(first, first + count);
}
