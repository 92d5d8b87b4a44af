import type { Op, OpOf } from "../analysis/op.js";
import { isRunOfClass } from "../analysis/pattern.js";
import { cached } from "../graph/cached.js";
import { type Meter, matchPattern } from "../graph/match.js";
import { isSameState } from "../graph/same-state.js";
import type { Frame, Place } from "./state.js";

/** A list leaves a mark after so many characters, and a run of characters is remembered from this length. */
export const MIN_SHORTCUT_CHARS = 64;

/** A list between two rounds. */
export interface Stop {
  readonly place: Place;
  readonly trail: number;
  readonly count: number;
}

/** One pass through a list. */
interface Pass {
  readonly op: Op;
  marked: number;
  last: Stop;
}

/**
 * What a run knows of the lists and the runs of characters in text that it reads again. A remembered rule helps only
 * where it starts at the same place. Text with many openers that never close starts the same list at each of them, and
 * every one of those would walk to the end.
 */
export class Shortcuts {
  /** By the frame that waits for the list. */
  readonly #passes = new WeakMap<object, Pass>();
  readonly #marks = new Map<Op, Map<number, { readonly from: Stop; readonly pass: Pass }>>();
  readonly #runs = new Map<Op, { readonly start: number; readonly end: number }>();

  /** Notes that a list has come to `stop`. If an earlier pass came by here, gives where, and how far it got. */
  arrive({ op, parent }: Frame, stop: Stop): { readonly from: Stop; readonly to: Stop } | undefined {
    const { offset, patchIndex, state, matched } = stop.place;
    let pass = this.#passes.get(parent ?? this);
    if (pass?.op !== op || pass.last.count > stop.count) {
      pass = { op, marked: offset, last: stop };
      this.#passes.set(parent ?? this, pass);
    }
    pass.last = stop;
    const marks = cached(this.#marks, op, () => new Map());
    const mark = marks.get(offset);
    if (mark && mark.pass !== pass && mark.from.place.patchIndex === patchIndex) {
      if (mark.from.place.matched === matched && isSameState(mark.from.place.state, state))
        return { from: mark.from, to: mark.pass.last };
    }
    if (offset - pass.marked >= MIN_SHORTCUT_CHARS) {
      pass.marked = offset;
      marks.set(offset, { from: stop, pass });
    }
    return undefined;
  }

  /** Notes where a shortcut has taken a list. */
  land({ parent }: Frame, stop: Stop): void {
    (this.#passes.get(parent ?? this) as Pass).last = stop;
  }

  /** Where a pattern ends at `offset`. From anywhere inside a run of its characters, that is the end of the run. */
  scan(op: OpOf<"regex">, input: string, offset: number, meter: Meter): number {
    const known = this.#runs.get(op);
    if (known && known.start <= offset && offset < known.end) return known.end;
    const end = matchPattern(op.matcher, input, offset, meter);
    if (end - offset >= MIN_SHORTCUT_CHARS && isRunOfClass(op.node.pattern)) this.#runs.set(op, { start: offset, end });
    return end;
  }
}
