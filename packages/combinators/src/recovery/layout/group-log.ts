import type { Group } from "../../analysis/op.js";
import { NEEDS_HISTORY } from "../../machine/history.js";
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
  /** What the layout says of those, where it has been asked: `null` for one that fits. */
  readonly #verdicts: (Misfit | null | undefined)[] = [];
  readonly #misfits: Misfit[] = [];
  /** The groups that closed before this offset may not have been seen. */
  leaptTo = -1;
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
    this.#verdicts.push(undefined);
    this.#cells.push(this.#locate(group, opener), this.#locate(group, closer));
  }

  /** Those so far that disagree with the indentation, in the order of their closers. */
  misfits(layout: Layout): readonly Misfit[] {
    if (this.leaptTo >= 0) throw NEEDS_HISTORY;
    for (let index = 0; index < this.#groups.length; index++) {
      const misfit = this.#verdict(layout, index);
      if (misfit) this.#misfits.push(misfit);
    }
    for (const list of [this.#cells, this.#groups, this.#verdicts]) list.length = 0;
    return this.#misfits;
  }

  /** The same, of the groups that closed at or after `offset`. */
  misfitsFrom(layout: Layout, offset: number): Misfit[] {
    if (this.leaptTo > Math.max(0, offset)) throw NEEDS_HISTORY;
    let first = this.#groups.length;
    while (first > 0 && offsetOf(this.#cells[first * FIELDS - 1] as number) >= offset) first--;
    const misfits = this.#misfits.slice(this.#misfits.findLastIndex(({ closer }) => closer < offset) + 1);
    for (let index = first; index < this.#groups.length; index++) {
      const misfit = this.#verdict(layout, index);
      if (misfit) misfits.push(misfit);
    }
    return misfits;
  }

  #verdict(layout: Layout, index: number): Misfit | null {
    const known = this.#verdicts[index];
    if (known !== undefined) return known;
    const [opener, closer] = [this.#cells[index * FIELDS] as number, this.#cells[index * FIELDS + 1] as number];
    const inserted: Closing["inserted"] =
      closer < 0 ? (opener < 0 ? "both" : "closer") : opener < 0 ? "opener" : undefined;
    const group = this.#groups[index] as Group;
    const verdict = layout.misfitOf({ group, opener: offsetOf(opener), closer: offsetOf(closer), inserted }) ?? null;
    this.#verdicts[index] = verdict;
    return verdict;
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
    this.#verdicts.pop();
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
