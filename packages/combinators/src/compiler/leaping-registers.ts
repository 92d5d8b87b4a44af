import type { Op, OpOf } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import type { State } from "../graph/node.js";
import type { Place } from "../machine/state.js";
import { type Input, type Matcher, Registers, runMatcher } from "./registers.js";
import { Sequels } from "./sequels.js";
import { Stretches } from "./stretches.js";

/** Compiled code recurses on the native stack, so it leaves deeper nesting to the machine. */
export const MAX_NATIVE_DEPTH = 512;

/** More than one such part of the text is too much to risk reading twice. */
const LARGE_PART = 8;

/** The registers of code that has the machine behind it, and notes stretches for that to leap. */
export class LeapingRegisters extends Registers {
  /** The end of the furthest token on a path that was abandoned. */
  far = 0;
  /** Where the matcher that is running was started, and where the latest stretch on its path starts. */
  origin = -1;
  latestStretch = -1;
  #stretches: Stretches | undefined;
  #sequels: Sequels | undefined;
  #until = Infinity;
  readonly #program: Program;

  constructor(program: Program, input: Input, codeUnits: Uint16Array) {
    super(input, codeUnits);
    this.#program = program;
  }

  get stretches(): Stretches {
    this.#stretches ??= new Stretches(!this.#program.ops.some(({ node }) => node.kind === "memo"));
    return this.#stretches;
  }

  /** Runs a list from `place` for the sake of its stretches, and gives up once they pass `until`. */
  run(list: Matcher, { offset, previousEnd, state }: Place, depthLeft: number, until: number): void {
    Object.assign(this, { previousEnd, state, far: 0, findings: undefined, origin: offset, latestStretch: -1 });
    this.memos = undefined;
    this.#until = until;
    runMatcher(this, list, offset, Math.min(depthLeft, MAX_NATIVE_DEPTH));
  }

  /**
   * Notes the items of a list from `first` up to `count`, unless something that was tried on the way got further than
   * they do. Returns whether the next stretch starts after them.
   */
  note(
    list: Op,
    start: number,
    state: State,
    depthLeft: number,
    items: readonly unknown[],
    first: number,
    count: number,
    far: number,
    offset: number,
    previousEnd: number,
    endState: State,
  ): boolean {
    if (offset > this.#until) this.giveUp();
    if (far > previousEnd || previousEnd <= start) return false;
    if (this.findings && this.findings.end >= start) return true;
    const end = { offset, previousEnd, state: endState };
    this.stretches.add({ list, start, state, depthLeft, items, first, count: count - first, end });
    this.latestStretch = start;
    return true;
  }

  /** A callback is about to see the stretches between two offsets. */
  spend(start: number, end: number): void {
    // A list that stopped at a broken item is about to fail the parse, and the machine would have to read it again.
    if (this.far > this.previousEnd && end - start > this.input.text.length / LARGE_PART) this.giveUp();
    this.stretches.spend(start, end);
    this.latestStretch = this.stretches.latestStart;
  }

  chain(chain: OpOf<"chain">, value: unknown, offset: number, char: number, depthLeft: number): unknown {
    this.#sequels ??= new Sequels(this.#program, this);
    return this.#sequels.run(chain, value, offset, char, depthLeft);
  }
}
