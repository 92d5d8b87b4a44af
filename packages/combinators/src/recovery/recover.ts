import type { ErrorNode } from "@darn/errors";
import { diagnose, type Failure, snapshotBefore } from "../diagnosis/failure.js";
import type { Machine } from "../machine/machine.js";
import type { RunResult, Snapshot } from "../machine/state.js";
import { MAX_STALLS, poolFor, SHAKY_TOKENS, TRIAL_PATIENCE, VALID_TOKENS } from "./budget.js";
import { declared } from "./declared/declared.js";
import { GroupLog } from "./group-log.js";
import { EditFitter } from "./joint-edits.js";
import { Journal } from "./journal.js";
import { repair } from "./repair/repair.js";
import { Suspects } from "./repair/suspects.js";
import { skip } from "./skip.js";
import { leastSure } from "./sureness.js";
import { type Plan, type StrategyName, Workshop } from "./workshop.js";

/** After this many recoveries in a row, the text is taken for junk, and skipping wants more proof that it has ended. */
const JUNK_RUN_LENGTH = 4;
/** How far past its second failure an item may reach and still be skipped in preference to a doubtful repair. */
const MAX_FORCED_CHARS = 200;

export interface Recovered {
  /** The last run: finished, or failed for good. */
  readonly result: RunResult;
  readonly errors: ErrorNode[];
}

/** Runs the machine to the end, recovering from each failure by the first of `strategies` that can. */
export function runWithRecovery(
  machine: Machine,
  start: Snapshot,
  strategies: readonly StrategyName[],
  stopsAt?: (failure: Failure) => boolean,
): Recovered {
  const log = new GroupLog(machine);
  const observer = strategies.includes("repair") ? log : undefined;
  const result = machine.run(start, { observer });
  if (result.outcome === "finished") return { result, errors: [] };
  return new Recovery(machine, log, strategies).from(result, stopsAt);
}

class Recovery {
  readonly #machine: Machine;
  readonly #log: GroupLog;
  readonly #strategies: readonly StrategyName[];
  readonly #shop: Workshop;
  readonly #suspects: Suspects;
  readonly #journal: Journal;
  /** Steps left for backtracking far behind a repair. */
  #patience: number;
  #furthest = -1;
  #stalls = 0;
  /** The furthest start of a run that left outcomes for later ones. */
  #rememberedUntil = 0;
  #warned = false;

  constructor(machine: Machine, log: GroupLog, strategies: readonly StrategyName[]) {
    this.#machine = machine;
    this.#log = log;
    this.#strategies = strategies;
    this.#shop = new Workshop(machine, strategies);
    this.#journal = new Journal(this.#shop.lexicon.vocabulary);
    this.#suspects = new Suspects(this.#shop, log);
    this.#patience = poolFor(machine.input.length);
  }

  from(first: RunResult, stopsAt?: (failure: Failure) => boolean): Recovered {
    const { describer } = this.#shop;
    let result = first;
    while (result.outcome === "failed") {
      const failure = this.#diagnose(result, result === first);
      if (stopsAt?.(failure)) break;
      const near = this.#continuesLast(failure, result.latest.passed);
      const plan = this.#plan(failure, near);
      if (!plan) {
        this.#journal.giveUp(describer.failure(failure), near);
        break;
      }
      // What follows soon after a guess may only be its consequence.
      const shaky = this.#journal.lastIsGuess && result.latest.passed < SHAKY_TOKENS;
      for (const record of plan.records) {
        const applicability = shaky ? leastSure([record.applicability, "maybe"]) : record.applicability;
        this.#journal.add({ ...record, applicability }, near, () => describer.failure(failure));
      }
      result = this.#follow(plan, failure);
    }
    if (result.outcome === "too-deep") this.#journal.note(this.#tooDeep(result));
    let fitter: EditFitter | undefined;
    const errors = this.#journal.nodes((steps) => {
      fitter ??= new EditFitter(this.#machine);
      return fitter.fit(steps);
    });
    return { result, errors };
  }

  /** Whether a failure, so many tokens after the last recovery, is part of the same mistake. */
  #continuesLast({ start }: Failure, passed: number): boolean {
    const step = this.#journal.lastStep;
    if (!step || passed >= VALID_TOKENS) return false;
    if (passed === 0) return true;
    if (step.slip === "wrong-quotes" || step.slip === "unclosed-token") return false;
    const routine = step.slip === "missing-separator" || (step.slip === "missing-token" && !this.#journal.lastIsGuess);
    return !routine || this.#shop.lines.sameLine(step.span.start, passed > 1 ? start.offset : start.previousEnd);
  }

  #diagnose(result: RunResult, isFirst: boolean): Failure {
    const before = this.#machine.steps;
    const failure = diagnose(this.#machine, result, isFirst ? Infinity : Math.max(this.#patience, TRIAL_PATIENCE));
    this.#patience -= 2 * Math.max(0, this.#machine.steps - before - TRIAL_PATIENCE);
    this.#rememberedUntil = Math.max(this.#rememberedUntil, failure.origin);
    this.#stalls = failure.place.offset > this.#furthest ? 0 : this.#stalls + 1;
    this.#furthest = Math.max(this.#furthest, failure.place.offset);
    return failure;
  }

  #plan(failure: Failure, near: boolean): Plan | undefined {
    const shop = this.#shop;
    for (const strategy of this.#stalls > MAX_STALLS ? [] : this.#strategies) {
      let plan: Plan | undefined;
      if (strategy === "declared") plan = declared(shop, failure);
      else if (strategy === "skip") plan = skip(shop, failure, near && this.#journal.runLength >= JUNK_RUN_LENGTH);
      else {
        if (shop.pool <= 0 && !near) this.#warnOfEmptyPool(failure);
        plan = repair(
          shop,
          failure,
          this.#suspects,
          failure.latest.passed < VALID_TOKENS ? this.#journal.lastStep : undefined,
        );
      }
      if (plan) return this.#unlessForced(plan, failure);
    }
    return undefined;
  }

  /** An item that takes edit after edit is not a slip but something else, such as an unknown statement. It is skipped. */
  #unlessForced(plan: Plan, failure: Failure): Plan {
    const { doubtfulUntil } = plan;
    if (doubtfulUntil === undefined || !this.#strategies.includes("skip")) return plan;
    const skipping = skip(this.#shop, failure, false, doubtfulUntil + MAX_FORCED_CHARS);
    return skipping && (skipping.patches.at(-1)?.end ?? 0) > doubtfulUntil ? skipping : plan;
  }

  #follow(plan: Plan, failure: Failure): RunResult {
    const machine = this.#machine;
    const { offset, patchIndex } = plan.from.place;
    if (plan.from.serial > 0) plan.from.previous ??= snapshotBefore(failure.latest, offset, patchIndex);
    this.#shop.apply(plan);
    this.#suspects.rewind(offset);
    if (offset < this.#rememberedUntil) {
      machine.memos.clear();
      this.#rememberedUntil = 0;
    }
    const goalOffset = plan.patches.at(-1)?.end;
    return machine.run(plan.from, {
      goalOffset,
      observer: this.#shop.repairs ? this.#log : undefined,
      patience: Math.max(this.#patience, TRIAL_PATIENCE),
    });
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
    const span = this.#machine.span(place.offset, this.#shop.lexicon.at(place.offset)?.end ?? place.offset);
    return { kind: "violation", rule: "too-deep", limit: this.#machine.maxDepth, span };
  }
}
