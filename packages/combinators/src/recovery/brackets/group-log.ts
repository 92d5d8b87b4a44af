import type { Op } from "../../analysis/op.js";
import type { Machine } from "../../machine/machine.js";
import { isAhead, isDeletion, type Observer, type Place } from "../../machine/state.js";
import type { Closing, Layout, Misfit } from "./layout.js";

const FIELDS = 3;

/** Notes the two ends of each group that a run closes, so that recovery can compare them with the indentation. */
export class GroupLog implements Observer {
  readonly #machine: Machine;
  /** For each group that is not read yet: its id, its opener and its closer. An inserted end is at `~offset`. */
  readonly #cells: number[] = [];
  readonly #misfits: Misfit[] = [];
  #furthest: Place | undefined;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  closed(group: Op, opener: Place, closer: Place): void {
    if (group.id < 0 || group.scope.raw || group.scope.peeking) return;
    // A parse that fails goes back and closes groups again, in alternatives that then get less far.
    if (this.#furthest && !isAhead(closer, this.#furthest)) return;
    this.#furthest = closer;
    this.#cells.push(group.id, this.#locate(group, opener), this.#locate(group, closer));
  }

  /** Those so far that disagree with the indentation, in the order of their closers. */
  misfits(layout: Layout): readonly Misfit[] {
    const cells = this.#cells;
    for (let at = 0; at < cells.length; at += FIELDS) {
      const [opener, closer] = [cells[at + 1] as number, cells[at + 2] as number];
      const ends: Closing["inserted"] =
        closer < 0 ? (opener < 0 ? "both" : "closer") : opener < 0 ? "opener" : undefined;
      const group = this.#machine.program.ops[cells[at] as number] as Op;
      const misfit = layout.misfitOf({ group, opener: offsetOf(opener), closer: offsetOf(closer), inserted: ends });
      if (misfit) this.#misfits.push(misfit);
    }
    cells.length = 0;
    return this.#misfits;
  }

  /** Forgets the groups that closed at or after a place. */
  rewind(place: Place): void {
    const { offset } = place;
    const cells = this.#cells;
    this.#furthest = { ...place, patchIndex: place.patchIndex - 1 };
    while (cells.length > 0 && offsetOf(cells[cells.length - 1] as number) >= offset) cells.length -= FIELDS;
    if (cells.length === 0) while ((this.#misfits.at(-1)?.closer ?? -1) >= offset) this.#misfits.pop();
  }

  #locate(group: Op, place: Place): number {
    const machine = this.#machine;
    let { offset, patchIndex } = place;
    for (
      let patch = machine.patches[patchIndex];
      patch && patch.start <= offset;
      patch = machine.patches[++patchIndex]
    ) {
      if (!isDeletion(patch)) return patch.end > patch.start ? offset : ~patch.start;
      offset = Math.max(offset, machine.skipTrivia(group.scope, patch.end));
    }
    return offset;
  }
}

const offsetOf = (cell: number): number => (cell < 0 ? ~cell : cell);
