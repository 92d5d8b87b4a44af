import type { Group } from "../../analysis/op.js";
import type { Machine } from "../../machine/machine.js";
import { isAhead, isDeletion, type Observer, type Place } from "../../machine/state.js";
import type { Closing, Layout, Misfit } from "./layout.js";

const FIELDS = 2;

/** Notes the two ends of each group that a run closes, so that recovery can compare them with the indentation. */
export class GroupLog implements Observer {
  readonly #machine: Machine;
  /** The groups that are not read yet, and for each its opener and its closer. An inserted end is at `~offset`. */
  readonly #groups: Group[] = [];
  readonly #cells: number[] = [];
  readonly #misfits: Misfit[] = [];
  #furthest: Place | undefined;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  closed(group: Group, opener: Place, closer: Place): void {
    if (group.op.scope.raw || group.op.scope.peeking) return;
    // The brackets of a phrase such as `{% endif %}` close inside the closer of another group.
    const isAround = group.phrase && this.#cells.at(-2) === this.#locate(group, closer);
    if (isAround) this.#forgetLast();
    // A parse that fails goes back and closes groups again, in alternatives that then get less far.
    if (!isAround && this.#furthest && !isAhead(closer, this.#furthest)) return;
    this.#furthest = closer;
    this.#groups.push(group);
    this.#cells.push(this.#locate(group, opener), this.#locate(group, closer));
  }

  /** Those so far that disagree with the indentation, in the order of their closers. */
  misfits(layout: Layout): readonly Misfit[] {
    const cells = this.#cells;
    for (let at = 0; at < cells.length; at += FIELDS) {
      const [opener, closer] = [cells[at] as number, cells[at + 1] as number];
      const ends: Closing["inserted"] =
        closer < 0 ? (opener < 0 ? "both" : "closer") : opener < 0 ? "opener" : undefined;
      const group = this.#groups[at / FIELDS] as Group;
      const misfit = layout.misfitOf({ group, opener: offsetOf(opener), closer: offsetOf(closer), inserted: ends });
      if (misfit) this.#misfits.push(misfit);
    }
    cells.length = 0;
    this.#groups.length = 0;
    return this.#misfits;
  }

  /** Forgets the groups that closed at or after a place. */
  rewind(place: Place): void {
    const { offset } = place;
    const cells = this.#cells;
    this.#furthest = { ...place, patchIndex: place.patchIndex - 1 };
    while (cells.length > 0 && offsetOf(cells[cells.length - 1] as number) >= offset) this.#forgetLast();
    if (cells.length === 0) while ((this.#misfits.at(-1)?.closer ?? -1) >= offset) this.#misfits.pop();
  }

  #forgetLast(): void {
    this.#groups.pop();
    this.#cells.length -= FIELDS;
  }

  #locate(group: Group, place: Place): number {
    const machine = this.#machine;
    let { offset, patchIndex } = place;
    for (
      let patch = machine.patches[patchIndex];
      patch && patch.start <= offset;
      patch = machine.patches[++patchIndex]
    ) {
      if (!isDeletion(patch) && patch.end > patch.start) return offset;
      if (!isDeletion(patch)) {
        // Where white space is text, a closer that is put in after it is written before it.
        let { start } = patch;
        while (group.op.scope.trivia.length === 0 && /\s/.test(machine.input[start - 1] ?? "")) start--;
        return ~start;
      }
      offset = Math.max(offset, machine.skipTrivia(group.op.scope, patch.end));
    }
    return offset;
  }
}

const offsetOf = (cell: number): number => (cell < 0 ? ~cell : cell);
