import type { ErrorNode, RecoveryNode, Span } from "@darn/errors";
import type { Op, Scope } from "../analysis/op.js";
import { Describer } from "../diagnosis/describe.js";
import { beforePhrase, type Failure } from "../diagnosis/failure.js";
import { Lexicon } from "../diagnosis/lexicon.js";
import { Lines } from "../diagnosis/lines.js";
import type { Vocabulary } from "../diagnosis/vocabulary.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Patch, Place, RunOptions, RunResult, Snapshot } from "../machine/state.js";
import type { Statistics } from "../statistics/stored.js";
import { GroupScanner } from "./brackets/group-scanner.js";
import { Layout } from "./brackets/layout.js";
import { farCharsFor, poolFor, TRIAL_PATIENCE, TRIAL_STEPS_PER_TOKEN } from "./budget.js";
import { Habits } from "./habits.js";

export type StrategyName = "declared" | "repair" | "skip";

export interface RecoveryOptions {
  readonly start: number;
  readonly strategies: readonly StrategyName[];
  readonly statistics: Statistics | undefined;
}

/** A way to go on: resume at `from`, with `patches` in place of all that lie ahead of it. */
export interface Attempt {
  readonly from: Snapshot;
  readonly patches: readonly Patch[];
  /** More text to take for trivia. */
  readonly asides?: readonly Span[];
}

/** What a strategy decided, and how it goes into the error tree. */
export interface Plan extends Attempt {
  readonly records: readonly PlanRecord[];
  /** It is followed only if no later strategy has a plan. */
  readonly lastResort?: boolean;
}

export interface PlanRecord extends Omit<RecoveryNode, "kind" | "children"> {
  /** What went wrong, where that is not the failure at hand. */
  readonly cause?: ErrorNode;
  /** A mistake of its own, however near the one before it is. */
  readonly separate?: boolean;
  /** It changes which group or string the text after it lies in. */
  readonly regroups?: boolean;
}

/** A parse that has failed, with what all the strategies need to go on with it. */
export class BrokenParse {
  readonly machine: Machine;
  readonly input: string;
  /** Where the parse began. */
  readonly start: number;
  readonly lexicon: Lexicon;
  readonly vocabulary: Vocabulary;
  readonly describer: Describer;
  readonly lines: Lines;
  readonly layout: Layout;
  readonly groups: GroupScanner;
  /** The grammar's known mistakes, if the `"declared"` strategy is in use. */
  readonly mistakes: readonly { readonly op: Op; readonly inTrivia: boolean }[];
  /** Whether a `.recover` can be on the stack. */
  readonly recovers: boolean;
  readonly repairs: boolean;
  /** Steps left for searching. */
  pool: number;
  /** How much more text may be parsed again for suspects that are far from their failure. */
  farChars: number;
  readonly #statistics: Statistics | undefined;
  #habits: Habits | undefined;

  constructor(machine: Machine, { strategies, statistics, start }: RecoveryOptions) {
    const { ops } = machine.program;
    const declared = strategies.includes("declared") ? ops.filter((op) => op.kind === "mistake") : [];
    this.mistakes = declared.map((op) => ({ op, inTrivia: op.scope.raw && !op.wanted }));
    this.recovers = ops.some((op) => op.kind === "recover" || op.kind === "chain");
    this.repairs = strategies.includes("repair");
    this.machine = machine;
    this.input = machine.input;
    this.start = start;
    this.lexicon = new Lexicon(machine);
    this.vocabulary = this.lexicon.vocabulary;
    this.describer = new Describer(machine, this.lexicon);
    this.lines = new Lines(machine.input, start);
    this.layout = new Layout(machine, this.lexicon, this.lines);
    this.groups = new GroupScanner(machine, this.lexicon);
    this.pool = poolFor(machine.input.length - start);
    this.farChars = farCharsFor(machine.input.length - start);
    this.#statistics = statistics;
  }

  get habits(): Habits {
    this.#habits ??= new Habits(this.machine, this.lexicon, this.lines, this.#statistics);
    return this.#habits;
  }

  /** Runs an attempt until `goalTokens` real tokens parse past `offset` and past its patches, and leaves no trace. */
  trial(attempt: Attempt, offset: number, goalTokens: number, options?: RunOptions): RunResult {
    const { machine } = this;
    const goalOffset = options?.goalOffset ?? Math.max(offset, attempt.patches.at(-1)?.end ?? 0);
    const distance = Math.max(0, goalOffset - attempt.from.place.offset);
    const maxSteps = TRIAL_STEPS_PER_TOKEN * (goalTokens + distance + attempt.patches.length);
    const { diagnosing, observer } = options ?? {};
    const settings = { goalOffset, goalTokens, maxSteps, patience: TRIAL_PATIENCE, diagnosing, observer };
    const result = machine.trail.scratch(() => this.patched(attempt, () => machine.run(attempt.from, settings)));
    const latest = result.outcome === "failed" ? beforePhrase(this.lexicon, result.latest) : result.latest;
    return latest === result.latest || latest.serial < attempt.from.serial ? result : { ...result, latest };
  }

  /** Calls `use` with the patches of an attempt in place. */
  patched<Result>(attempt: Attempt, use: () => Result): Result {
    const replaced = this.apply(attempt);
    const result = use();
    for (const { start } of attempt.asides ?? []) this.machine.asides.delete(start);
    this.apply({ from: attempt.from, patches: replaced });
    return result;
  }

  /** Puts the patches of an attempt in place, and gives those that they replace. */
  apply({ from, patches, asides = [] }: Attempt): Patch[] {
    for (const { start, end } of asides) if (end > start) this.machine.asides.set(start, end);
    const all = this.machine.patches;
    const replaced: Patch[] = [];
    // Popping keeps the array's room, which `splice` gives back and `push` must then claim again.
    while (all.length > from.place.patchIndex) replaced.push(all.pop() as Patch);
    for (const patch of patches) all.push(patch);
    return replaced.reverse();
  }

  /** A snapshot that enters `op` at a place on the way to a failure. It gets its history if a plan starts from it. */
  entering(failure: Failure, op: Op, frame: Frame | undefined, place: Place, trail: number): Snapshot {
    const { scope } = op;
    const serial = failure.latest.serial + 1;
    return {
      op,
      frame,
      place,
      trail,
      scope,
      terminal: undefined,
      start: place.offset,
      serial,
      passed: 0,
      previous: undefined,
    };
  }

  /** A patch that hides `[start, end)` and the trivia after it. */
  deletion(scope: Scope, start: number, end: number): Patch {
    return { start, end: this.machine.skipTrivia(scope, end) };
  }
}
