import type { ErrorNode } from "@darn/errors";
import { diagnose, type Failure, snapshotBefore } from "../diagnosis/failure.js";
import type { Machine } from "../machine/machine.js";
import type { Leaper, RunResult, Snapshot } from "../machine/state.js";
import { GroupLog } from "./brackets/group-log.js";
import { BrokenParse, type Plan, type RecoveryOptions, type StrategyName } from "./broken-parse.js";
import {
  CLOSE_CHARS,
  charsBeforeLeaping,
  JUNK_RUN_LENGTH,
  MAX_GUESSES_IN_LINE,
  MAX_STALLS,
  MAX_TYPED_LINE,
  SAME_MISTAKE_TOKENS,
  TRIAL_PATIENCE,
} from "./budget.js";
import { declared } from "./declared/declared.js";
import { Conflicts } from "./foreign/conflicts.js";
import { foreignText } from "./foreign/foreign.js";
import { junkLine, proseLines } from "./foreign/prose.js";
import { Journal } from "./journal.js";
import { runLeaping } from "./main-run.js";
import { type Inspector, Repairer } from "./repair/repair.js";
import { skip } from "./skip.js";

/** How a tool follows a recovery. */
export interface Hooks {
  readonly stopsAt?: (failure: Failure) => boolean;
  readonly inspector?: Inspector;
  /** With one, `NEEDS_HISTORY` may be thrown. */
  readonly leaper?: Leaper | undefined;
}

export interface Recovered {
  /** The last run: finished, or failed for good. */
  readonly result: RunResult;
  readonly errors: ErrorNode[];
}

/** Runs the machine to the end, recovering from each failure by the first of `strategies` that can. */
export function runWithRecovery(
  machine: Machine,
  start: Snapshot,
  options: RecoveryOptions,
  hooks: Hooks = {},
): Recovered {
  const log = new GroupLog(machine);
  const observer = options.strategies.includes("repair") ? log : undefined;
  const result = runLeaping(machine, start, { observer }, log, hooks.leaper, start.place.offset);
  if (result.outcome === "finished") return { result, errors: [] };
  return new Recovery(machine, log, options, hooks).from(result, hooks.stopsAt);
}

class Recovery {
  readonly #machine: Machine;
  readonly #log: GroupLog;
  readonly #strategies: readonly StrategyName[];
  readonly #parse: BrokenParse;
  readonly #repairer: Repairer;
  readonly #journal: Journal;
  readonly #conflicts: Conflicts;
  readonly #leaper: Leaper | undefined;
  /** Where the failures were that had only a doubtful repair, or none. */
  readonly #guesses: number[] = [];
  #lastFailure = -Infinity;
  #closeInRow = 0;
  /** The end of the furthest text that was set aside. */
  #asideUntil = 0;
  /** Steps left for backtracking far behind a repair. */
  #patience: number;
  #furthest = -1;
  #stalls = 0;
  /** The furthest start of a run that left outcomes for later ones. */
  #rememberedUntil = 0;
  #warned = false;

  constructor(machine: Machine, log: GroupLog, options: RecoveryOptions, { inspector, leaper }: Hooks) {
    this.#leaper = leaper;
    this.#machine = machine;
    this.#log = log;
    this.#strategies = options.strategies;
    this.#parse = new BrokenParse(machine, options);
    this.#journal = new Journal(this.#parse);
    this.#conflicts = new Conflicts(this.#parse);
    this.#repairer = new Repairer(this.#parse, log, inspector);
    this.#patience = this.#parse.pool;
  }

  from(first: RunResult, stopsAt?: (failure: Failure) => boolean): Recovered {
    const { describer } = this.#parse;
    let result = first;
    while (result.outcome === "failed") {
      const failure = this.#diagnose(result, result === first);
      if (stopsAt?.(failure)) break;
      const near = this.#continuesLast(failure, result.latest.passed);
      const conflict = this.#conflicts.at(failure);
      const plan = conflict ? this.#strategies.length > 0 && conflict : this.#plan(failure, near);
      if (!plan) {
        this.#journal.giveUp(conflict?.error ?? describer.failure(failure), near);
        break;
      }
      if (plan.records.some(({ doubtful, steps }) => doubtful || steps[0]?.slip === "skipped"))
        this.#guesses.push(failure.start.offset);
      const passed = result === first ? Infinity : result.latest.passed;
      for (const record of plan.records) this.#journal.add(record, passed, near, () => describer.failure(failure));
      result = this.#follow(plan, failure);
    }
    if (result.outcome === "too-deep") this.#journal.note(this.#tooDeep(result));
    return { result, errors: this.#journal.nodes() };
  }

  /** Whether a failure, so many tokens after the last recovery, is part of the same mistake. */
  #continuesLast({ start }: Failure, passed: number): boolean {
    const { last } = this.#journal;
    const step = last?.steps.at(-1);
    if (!last || !step || passed >= SAME_MISTAKE_TOKENS) return false;
    if (passed === 0 || step.slip === "skipped") return true;
    // A token that was mended inside shows its slip by itself.
    if (step.within !== undefined && !last.doubtful) return false;
    return this.#parse.lines.sameLine(step.span.start, passed > 1 ? start.offset : start.previousEnd);
  }

  #diagnose(result: RunResult, isFirst: boolean): Failure {
    const before = this.#machine.steps;
    const failure = diagnose(
      this.#machine,
      this.#parse.lexicon,
      result,
      isFirst ? Infinity : Math.max(this.#patience, TRIAL_PATIENCE),
    );
    this.#patience -= 2 * Math.max(0, this.#machine.steps - before - TRIAL_PATIENCE);
    this.#rememberedUntil = Math.max(this.#rememberedUntil, failure.origin);
    this.#stalls = failure.place.offset > this.#furthest ? 0 : this.#stalls + 1;
    this.#furthest = Math.max(this.#furthest, failure.place.offset);
    return failure;
  }

  #plan(failure: Failure, near: boolean): Plan | undefined {
    const parse = this.#parse;
    let lastResort: Plan | undefined;
    for (const strategy of this.#stalls > MAX_STALLS ? [] : this.#strategies) {
      let plan: Plan | undefined;
      if (strategy === "declared") plan = declared(parse, failure);
      else if (strategy === "skip") {
        const inJunk = near && this.#journal.runLength >= JUNK_RUN_LENGTH;
        plan = proseLines(parse, failure);
        const skipping = plan ? undefined : skip(parse, failure, inJunk);
        if (skipping) plan = junkLine(parse, failure, skipping) ?? skipping;
      } else if (!this.#isJunk(failure)) {
        if (parse.pool <= 0 && !near) this.#warnOfEmptyPool(failure);
        plan = foreignText(parse, failure) ?? this.#repairer.plan(failure, failure.latest.passed < SAME_MISTAKE_TOKENS);
      }
      if (plan && !plan.lastResort) return plan;
      lastResort ??= plan;
    }
    return lastResort;
  }

  /** Guess upon guess in one line means that it is no code. To search on would be slow, and only add errors. */
  #isJunk({ start }: Failure): boolean {
    const { lines, input } = this.#parse;
    const first = this.#guesses.at(-MAX_GUESSES_IN_LINE);
    if (first === undefined || start.offset >= input.length || !this.#strategies.includes("skip")) return false;
    const line = lines.indexAt(start.offset);
    return first >= lines.start(line) && lines.end(line) - lines.start(line) <= MAX_TYPED_LINE;
  }

  #follow(plan: Plan, failure: Failure): RunResult {
    const machine = this.#machine;
    const { offset, patchIndex } = plan.from.place;
    if (plan.from.serial > 0) plan.from.previous ??= snapshotBefore(failure.latest, offset, patchIndex);
    this.#parse.apply(plan);
    this.#log.rewind(plan.from.place);
    if (Math.min(offset, plan.asides?.[0]?.start ?? offset) < this.#rememberedUntil) {
      machine.memos.clear();
      this.#rememberedUntil = 0;
    }
    const goalOffset = (plan.asides?.[0] ?? plan.patches.at(-1))?.end;
    const observer = this.#parse.repairs ? this.#log : undefined;
    const options = { goalOffset, observer, patience: Math.max(this.#patience, TRIAL_PATIENCE) };
    for (const { end } of plan.asides ?? []) this.#asideUntil = Math.max(this.#asideUntil, end);
    const changed = Math.max(failure.place.offset, this.#asideUntil, machine.patches.at(-1)?.end ?? 0);
    this.#closeInRow = failure.place.offset - this.#lastFailure < CLOSE_CHARS ? this.#closeInRow + 1 : 0;
    const from = changed + charsBeforeLeaping(this.#closeInRow);
    this.#lastFailure = failure.place.offset;
    return runLeaping(machine, plan.from, options, this.#log, this.#leaper, from);
  }

  #warnOfEmptyPool({ start }: Failure): void {
    if (this.#warned) return;
    this.#warned = true;
    this.#journal.note({
      kind: "violation",
      rule: "too-many-mistakes",
      span: this.#machine.span(start.offset, start.offset),
    });
  }

  #tooDeep({ place }: RunResult): ErrorNode {
    const span = this.#machine.span(place.offset, this.#parse.lexicon.at(place.offset)?.end ?? place.offset);
    return { kind: "violation", rule: "too-deep", limit: this.#machine.maxDepth, span };
  }
}
