import { closerText, type Op } from "../analysis/op.js";
import type { Machine } from "../machine/machine.js";
import type { Observer, Place } from "../machine/state.js";
import { doubled } from "../machine/trail.js";

const FIELDS = 3;

/** Notes the two ends of each group that the parse closes, so that recovery can compare them with the indentation. */
export class GroupLog implements Observer {
  readonly #machine: Machine;
  #cells = new Int32Array(4 * FIELDS);
  #length = 0;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  closing(group: Op, opener: Place, closer: Place): void {
    if (group.id < 0 || group.scope.raw || group.scope.peeking) return;
    if (this.#machine.patchAt(closer)) return;
    if (this.#length === this.#cells.length) this.#cells = doubled(this.#cells);
    this.#cells[this.#length++] = group.id;
    this.#cells[this.#length++] = this.#machine.patchAt(opener) ? ~opener.previousEnd : opener.offset;
    this.#cells[this.#length++] = closer.offset;
  }

  /** Hands over each group that really closed, and forgets them all. An inserted opener is at `~opener`. */
  drain(read: (group: Op, opener: number, closer: number) => void): void {
    const { program, input } = this.#machine;
    const cell = (index: number): number => this.#cells[index] as number;
    for (let at = 0; at < this.#length; at += FIELDS) {
      const group = program.ops[cell(at)] as Op;
      const closer = closerText(group);
      if (closer !== undefined && input.startsWith(closer, cell(at + 2))) read(group, cell(at + 1), cell(at + 2));
    }
    this.#length = 0;
  }

  /** Forgets the groups that closed at or after `offset`. */
  rewind(offset: number): void {
    while (this.#length > 0 && (this.#cells[this.#length - 1] as number) >= offset) this.#length -= FIELDS;
  }
}
