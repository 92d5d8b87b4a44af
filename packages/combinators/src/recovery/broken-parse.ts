import type { ErrorNode, RecoveryNode, Span } from "@darn/errors";
import type { Op } from "../analysis/op.js";
import { Describer } from "../diagnosis/describe.js";
import { beforeWholeToken, type Failure, snapshotBefore } from "../diagnosis/failure.js";
import { Lexicon } from "../diagnosis/lexicon.js";
import { Lines } from "../diagnosis/lines.js";
import type { Vocabulary } from "../diagnosis/vocabulary.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Patch, Place, RunOptions, RunResult, Snapshot } from "../machine/state.js";
import type { Statistics } from "../statistics/stored.js";
import { MAX_WEIGHT, poolFor, TRIAL_PATIENCE, TRIAL_STEPS_PER_TOKEN, USUAL_STEPS_PER_TOKEN } from "./budget.js";
import { GroupScanner } from "./group-scanner.js";
import { Habits } from "./habits.js";
import { GroupLog } from "./layout/group-log.js";
import { Layout } from "./layout/layout.js";

export type StrategyName = "declared" | "repair" | "skip";

/** A strategy gives a way to go on from a failure, if it knows one. */
export type Strategy = (parse: BrokenParse, failure: Failure) => Plan | undefined;

export interface RecoveryOptions {
  readonly start: number;
  readonly strategies: readonly StrategyName[];
  readonly statistics: Statistics | undefined;
  readonly effort: number;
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
  readonly log: GroupLog;
  readonly groups: GroupScanner;
  /** The grammar's known mistakes, if the `"declared"` strategy is in use. */
  readonly mistakes: readonly Op[];
  readonly repairs: boolean;
  readonly effort: number;
  /** Steps left for searching. */
  pool: number;
  /** How many recoveries in a row, up to the failure at hand, have been one mistake. */
  runLength = 0;
  readonly #weight: number;
  readonly #statistics: Statistics | undefined;
  #habits: Habits | undefined;

  constructor(machine: Machine, options: RecoveryOptions, log = new GroupLog(machine), stepsPerToken = 0) {
    const { strategies, statistics, start, effort } = options;
    this.mistakes = strategies.includes("declared") ? machine.program.ops.filter((op) => op.kind === "mistake") : [];
    this.repairs = strategies.includes("repair");
    this.machine = machine;
    this.input = machine.input;
    this.start = start;
    this.lexicon = new Lexicon(machine);
    this.vocabulary = this.lexicon.vocabulary;
    this.describer = new Describer(machine, this.lexicon);
    this.lines = new Lines(machine.input, start);
    this.layout = new Layout(machine, this.lexicon, this.lines);
    this.log = log;
    this.groups = new GroupScanner(machine, this.lexicon);
    this.#weight = machine.program.isLexed
      ? Math.min(Math.max(1, stepsPerToken / USUAL_STEPS_PER_TOKEN), MAX_WEIGHT)
      : 1;
    this.effort = effort * this.#weight;
    this.pool = this.effort * poolFor(machine.input.length - start);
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
    const patience = this.#weight * TRIAL_PATIENCE;
    const maxSteps = this.#weight * TRIAL_STEPS_PER_TOKEN * (goalTokens + distance + attempt.patches.length);
    const { diagnosing, observer, maxRewinds } = options ?? {};
    const settings = { goalOffset, goalTokens, maxSteps, patience, diagnosing, observer, maxRewinds };
    const result = this.patched(attempt, () => machine.run(attempt.from, settings));
    const latest = result.outcome === "failed" ? beforeWholeToken(this.lexicon, result.latest) : result.latest;
    return latest === result.latest || latest.serial < attempt.from.serial ? result : { ...result, latest };
  }

  /** Whether an attempt gets the parse any further than a failure did. */
  advances(attempt: Attempt, { place }: Failure): boolean {
    const { outcome, latest } = this.trial(attempt, place.offset, 1);
    return outcome === "finished" || outcome === "paused" || latest.place.offset > place.offset;
  }

  /** Calls `use` with the patches of an attempt in place, and then drops all that it patched and logged. */
  patched<Result>(attempt: Attempt, use: () => Result): Result {
    const replaced = this.apply(attempt);
    const result = this.machine.trail.scratch(use);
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

  /** Goes on from a snapshot with the patches that are in place. */
  resuming(from: Snapshot): Attempt {
    return { from, patches: this.machine.patches.slice(from.place.patchIndex) };
  }

  /** Goes on as if some spans were trivia. Lines that hold nothing else go with their line breaks. */
  settingAside(latest: Snapshot, spans: readonly Span[]): Attempt {
    const { lines, machine } = this;
    const asides = spans.flatMap((span) => {
      const whole = this.wholeLines(span);
      return whole ? [whole, { start: lines.textStart(lines.indexAt(span.start)), end: whole.end }] : span;
    });
    // The token before is matched again, so that it skips them.
    const before = snapshotBefore(latest, (asides[0]?.start ?? 0) - 1);
    const first = asides.find(({ start }) => start === before.place.offset);
    const place = first && { ...before.place, offset: machine.skipTrivia(before.scope, first.end) };
    return { ...this.resuming(place ? { ...before, place } : before), asides };
  }

  /** The lines of a span with the last one's line break, if they hold nothing else. */
  wholeLines({ start, end }: Span): Span | undefined {
    const { lines, input } = this;
    const [first, last] = [lines.indexAt(start), lines.indexAt(Math.max(start, end - 1))];
    if (start > lines.textStart(first) || input.slice(end, lines.end(last)).trim() !== "") return undefined;
    return { start: lines.start(first), end: last + 1 < lines.count ? lines.start(last + 1) : input.length };
  }

  /** A snapshot that enters `op` at a place on the way to a failure. It gets its history if a plan starts from it. */
  entering(failure: Failure, op: Op, frame: Frame | undefined, place: Place, trail: number): Snapshot {
    const start = this.machine.startAt(op, place.offset, place.state);
    return { ...start, frame, place, trail, scope: op.scope, serial: failure.latest.serial + 1 };
  }
}
