import type { Op } from "../analysis/op.js";
import { cached } from "../graph/cached.js";
import type { State } from "../graph/node.js";
import type { Stretch } from "../machine/trail.js";

/** A list notes a stretch after each item that takes it so many characters past its last one. */
export const STRETCH_CHARS = 1024;
/** Stretches are filed by their start, in pages of 2¹⁰ characters. */
const PAGE_SHIFT = 10;

/** What compiled code notes of a long list, in case the machine has to take over. */
export interface Noted extends Omit<Stretch, "values"> {
  readonly list: Op;
  readonly start: number;
  readonly state: State;
  /** How many more levels were allowed to nest. */
  readonly depthLeft: number;
  /** The list's items, of which these begin at `first`. They are gone once they have been taken. */
  items: readonly unknown[] | undefined;
  readonly first: number;
}

/** The stretches of one parse whose values no callback has seen, and which are no part of another's. */
export class Stretches {
  /** Those on the path that compiled code is taking, in order. */
  readonly #open: Noted[] = [];
  readonly #pages = new Map<number, Noted[]>();
  readonly #keepsAbandoned: boolean;

  /** A `.memo()` can bring the values of an abandoned path back, and show them to a callback. */
  constructor(keepsAbandoned: boolean) {
    this.#keepsAbandoned = keepsAbandoned;
  }

  get latestStart(): number {
    return this.#open.at(-1)?.start ?? -1;
  }

  add(stretch: Noted): void {
    this.spend(stretch.start, stretch.end.offset);
    this.#open.push(stretch);
  }

  /** Forgets those between two offsets, whose values are now used. Those that reach further were abandoned. */
  spend(start: number, end: number): void {
    while (this.latestStart >= start) {
      const stretch = this.#open.pop() as Noted;
      if (stretch.end.offset > end && this.#keepsAbandoned) this.#file(stretch);
    }
  }

  /** Makes all ready to be found, when compiled code has stopped. */
  close(): void {
    for (const stretch of this.#open.splice(0)) this.#file(stretch);
  }

  /** Those that start in the page of `offset`, or so many pages later. */
  near(offset: number, pages = 0): readonly Noted[] {
    return this.#pages.get((offset >> PAGE_SHIFT) + pages) ?? [];
  }

  #file(stretch: Noted): void {
    cached(this.#pages, stretch.start >> PAGE_SHIFT, () => []).push(stretch);
  }
}
