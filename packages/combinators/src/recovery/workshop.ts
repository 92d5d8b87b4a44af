import type { Applicability, ErrorNode, RecoveryStep } from "@darn/errors";
import type { Op, Scope } from "../analysis/op.js";
import { Describer } from "../diagnosis/describe.js";
import type { Failure } from "../diagnosis/failure.js";
import { Lexicon } from "../diagnosis/lexicon.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Patch, Place, RunOptions, RunResult, Snapshot } from "../machine/state.js";
import { poolFor, TRIAL_PATIENCE, TRIAL_STEPS_PER_TOKEN } from "./budget.js";
import { GroupScanner } from "./group-scanner.js";
import { Lines } from "./lines.js";

export type StrategyName = "declared" | "repair" | "skip";

/** A way to go on: resume at `from`, with `patches` in place of all that lie ahead of it. */
export interface Attempt {
  readonly from: Snapshot;
  readonly patches: readonly Patch[];
}

/** What a strategy decided, and how it goes into the error tree. */
export interface Plan extends Attempt {
  readonly records: readonly PlanRecord[];
  /** The plan takes several edits, and the parse fails again at this offset all the same. */
  readonly doubtfulUntil?: number;
}

export interface PlanRecord {
  readonly steps: readonly RecoveryStep[];
  readonly applicability: Applicability;
  /** What went wrong, where that is not the failure at hand. */
  readonly cause?: ErrorNode;
  /** A mistake of its own, however near the one before it is. */
  readonly separate?: boolean;
}

/** The tools that all strategies share during one parse. */
export class Workshop {
  readonly machine: Machine;
  readonly input: string;
  readonly lexicon: Lexicon;
  readonly describer: Describer;
  readonly lines: Lines;
  readonly groups: GroupScanner;
  /** The grammar's known mistakes, if the `"declared"` strategy is in use. */
  readonly mistakes: readonly { readonly op: Op; readonly inTrivia: boolean }[];
  /** Whether a `.recover` can be on the stack. */
  readonly recovers: boolean;
  readonly repairs: boolean;
  /** Steps left for searching. */
  pool: number;

  constructor(machine: Machine, strategies: readonly StrategyName[]) {
    const { ops } = machine.program;
    const declared = strategies.includes("declared") ? ops.filter((op) => op.kind === "mistake") : [];
    this.mistakes = declared.map((op) => ({ op, inTrivia: op.scope.raw && !op.wanted }));
    this.recovers = ops.some((op) => op.kind === "recover" || op.kind === "chain");
    this.repairs = strategies.includes("repair");
    this.machine = machine;
    this.input = machine.input;
    this.lexicon = new Lexicon(machine);
    this.describer = new Describer(machine, this.lexicon);
    this.lines = new Lines(machine.input);
    this.groups = new GroupScanner(machine, this.lexicon);
    this.pool = poolFor(machine.input.length);
  }

  /** Runs an attempt until `goalTokens` real tokens parse past `offset` and past its patches, and leaves no trace. */
  trial(attempt: Attempt, offset: number, goalTokens: number, options: RunOptions = {}): RunResult {
    const goalOffset = Math.max(offset, attempt.patches.at(-1)?.end ?? 0);
    const distance = goalOffset - attempt.from.place.offset;
    const maxSteps = TRIAL_STEPS_PER_TOKEN * (goalTokens + distance + attempt.patches.length);
    const settings = { goalOffset, goalTokens, maxSteps, patience: TRIAL_PATIENCE, ...options };
    return this.machine.trail.scratch(() => this.patched(attempt, () => this.machine.run(attempt.from, settings)));
  }

  /** Calls `use` with the patches of an attempt in place. */
  patched<Result>(attempt: Attempt, use: () => Result): Result {
    const replaced = this.apply(attempt);
    const result = use();
    this.apply({ from: attempt.from, patches: replaced });
    return result;
  }

  /** Puts the patches of an attempt in place, and gives those that they replace. */
  apply({ from, patches }: Attempt): Patch[] {
    const all = this.machine.patches;
    const replaced: Patch[] = [];
    // Popping keeps the array's room, which `splice` gives back and `push` must then claim again.
    while (all.length > from.place.patchIndex) replaced.push(all.pop() as Patch);
    for (const patch of patches) all.push(patch);
    return replaced.reverse();
  }

  /** A snapshot that enters `op` at a place on the way to a failure. It gets its history if a plan starts from it. */
  entering(failure: Failure, op: Op, frame: Frame | undefined, place: Place, trail: number): Snapshot {
    return {
      op,
      frame,
      place,
      trail,
      scope: op.scope,
      serial: failure.latest.serial + 1,
      passed: 0,
      previous: undefined,
    };
  }

  /** A patch that hides `[start, end)` and the trivia after it. */
  deletion(scope: Scope, start: number, end: number): Patch {
    return { start, end: this.machine.skipTrivia(scope, end) };
  }
}
