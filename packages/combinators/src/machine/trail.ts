import type { ErrorNode } from "@darn/errors";
import type { Op } from "../analysis/op.js";
import type { State } from "../graph/node.js";

/** The trail before anything is logged. */
export const EMPTY_TRAIL = -1;

/** The value of something that recovery made up. It spreads outwards until a placeholder, list or optional takes it. */
export const HOLE: unique symbol = Symbol("hole");

/** Values that are known already, and the errors found on the way to them. */
export interface Known {
  readonly kind: "known";
  readonly values: readonly unknown[];
  readonly errors: readonly ErrorNode[];
  /** The value is a placeholder. */
  readonly isMadeUp?: boolean;
}

/** Items of a list in a row, which something quicker than the machine has parsed. They raise no finding. */
export interface Stretch {
  readonly count: number;
  /** Where the last one ends. Nothing that was tried on the way got further. */
  readonly end: { readonly offset: number; readonly previousEnd: number; readonly state: State };
  /** Values that no callback has seen. */
  values(): readonly unknown[];
}

/** An entry that is not simply an op's result. */
export type Note =
  | Known
  | { readonly kind: "stretch"; readonly stretch: Stretch }
  /** The entries after `start` and up to `end`, logged by an earlier visit to the same rule. */
  | { readonly kind: "splice" }
  | Reading;

/** A note that tools read, and that builds no value. */
export type Reading =
  /** The readings after `start` and up to `end`, whose values are built already. */
  | { readonly kind: "reading"; readonly of: "earlier" }
  /** What a `Recorder` logged. */
  | { readonly kind: "reading"; readonly of: "recorder" }
  | { readonly kind: "reading"; readonly of: "token"; readonly op: Op; readonly label: string | undefined };

export const SPLICE: Note = { kind: "splice" };
export const EARLIER_READINGS: Note = { kind: "reading", of: "earlier" };

const FIELDS = 4;
const INITIAL_ENTRIES = 16;

/**
 * The log from which values are built once the winning path is known. Each entry points to the one before it, so a
 * whole trail is one number, and backtracking costs nothing. It lives in a typed array, outside the garbage-collected
 * heap, since a large input logs tens of millions of entries.
 */
export class Trail {
  length = 0;
  #cells: Int32Array = new Int32Array(INITIAL_ENTRIES * FIELDS);
  readonly #ops: readonly Op[];
  readonly #others: (Op | Note)[] = [];

  constructor(ops: readonly Op[]) {
    this.#ops = ops;
  }

  /** Adds an entry after `previous`, and gives the new trail. `start` and `end` mean what the subject says. */
  log(previous: number, subject: Op, start: number, end: number): number {
    return this.#add(previous, subject.id >= 0 ? subject.id : -this.#others.push(subject), start, end);
  }

  note(previous: number, note: Note, start = 0, end = 0): number {
    return this.#add(previous, -this.#others.push(note), start, end);
  }

  subject(entry: number): Op | Note {
    const id = this.#cell(entry, 0);
    return (id >= 0 ? this.#ops[id] : this.#others[-id - 1]) as Op | Note;
  }

  start(entry: number): number {
    return this.#cell(entry, 1);
  }

  end(entry: number): number {
    return this.#cell(entry, 2);
  }

  previous(entry: number): number {
    return this.#cell(entry, 3);
  }

  /** The entries after `from` and up to `to`, the last first, with splices resolved but for those that `keeps` names. */
  between(from: number, to: number, keeps?: (splice: number) => boolean): ArrayLike<number> {
    // A filter on one token is the commonest case, and a typed array is slow to make.
    if (to !== from && this.previous(to) === from && this.#cell(to, 0) >= 0) return [to];
    let entries: Int32Array = new Int32Array(INITIAL_ENTRIES);
    let count = 0;
    const ranges = [from, to];
    while (ranges.length > 0) {
      let entry = ranges.pop() as number;
      let stop = ranges.pop() as number;
      while (entry !== stop) {
        if (this.#cell(entry, 0) < 0 && this.subject(entry) === SPLICE && !keeps?.(entry)) {
          ranges.push(stop, this.previous(entry));
          stop = this.start(entry);
          entry = this.end(entry);
          continue;
        }
        if (count === entries.length) entries = doubled(entries);
        entries[count++] = entry;
        entry = this.previous(entry);
      }
    }
    return entries.subarray(0, count);
  }

  /** Calls `explore`, then drops what it logged. */
  scratch<Result>(explore: () => Result): Result {
    const { length } = this;
    const others = this.#others.length;
    const result = explore();
    this.length = length;
    this.#others.length = others;
    return result;
  }

  #cell(entry: number, field: number): number {
    return this.#cells[entry * FIELDS + field] as number;
  }

  #add(previous: number, id: number, start: number, end: number): number {
    const at = this.length * FIELDS;
    if (at === this.#cells.length) this.#cells = doubled(this.#cells);
    const cells = this.#cells;
    cells[at] = id;
    cells[at + 1] = start;
    cells[at + 2] = end;
    cells[at + 3] = previous;
    return this.length++;
  }
}

export function doubled(cells: Int32Array): Int32Array {
  const larger = new Int32Array(cells.length * 2);
  larger.set(cells);
  return larger;
}
