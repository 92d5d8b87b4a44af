import { countUpTo } from "../source/search.js";

/** An inclusive range of integers. */
export type Range = readonly [first: number, last: number];

/** A growing set of ranges, drawn from ones known in advance, that finds an overlap in logarithmic time. */
export class RangeSet {
  readonly #firsts: Tally;
  readonly #lasts: Tally;

  constructor(candidates: readonly Range[]) {
    this.#firsts = new Tally(candidates.map(([first]) => first));
    this.#lasts = new Tally(candidates.map(([, last]) => last));
  }

  add([first, last]: Range): void {
    this.#firsts.add(first);
    this.#lasts.add(last);
  }

  /** Of the ranges that begin by `last`, those that have not ended before `first` overlap. */
  overlaps([first, last]: Range): boolean {
    return this.#firsts.countUpTo(last) > this.#lasts.countUpTo(first - 1);
  }
}

/** A Fenwick tree that counts how often each of some known values was added. */
class Tally {
  readonly #values: Float64Array;
  readonly #sums: Uint32Array;

  constructor(values: readonly number[]) {
    this.#values = Float64Array.from(values).sort();
    this.#sums = new Uint32Array(values.length + 1);
  }

  add(value: number): void {
    for (let node = countUpTo(this.#values, value); node < this.#sums.length; node += node & -node) {
      this.#sums[node] = (this.#sums[node] ?? 0) + 1;
    }
  }

  countUpTo(limit: number): number {
    let count = 0;
    for (let node = countUpTo(this.#values, limit); node > 0; node -= node & -node) count += this.#sums[node] ?? 0;
    return count;
  }
}
