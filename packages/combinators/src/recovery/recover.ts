import type { ErrorNode } from "@darn/errors";
import { diagnose, type Failure, snapshotBefore } from "../diagnosis/failure.js";
import type { Machine } from "../machine/machine.js";
import type { Leaper, RunResult, Snapshot } from "../machine/state.js";
import { BrokenParse, type Plan, type RecoveryOptions, type Strategy, type StrategyName } from "./broken-parse.js";
import { MAX_STALLS, TRIAL_PATIENCE } from "./budget.js";
import { Conflicts } from "./conflicts.js";
import { declared } from "./declared/declared.js";
import { Journal } from "./journal.js";
import { MainRun } from "./main-run.js";
import { repair } from "./repair/repair.js";
import { skip } from "./skip.js";

const STRATEGIES: Readonly<Record<StrategyName, Strategy>> = { declared, repair, skip };

/** How a tool follows a recovery. */
export interface Hooks {
  readonly stopsAt?: (failure: Failure) => boolean;
  /** Strategies to use in place of the usual ones of their names. */
  readonly strategies?: Partial<typeof STRATEGIES>;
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
  const main = new MainRun(machine, hooks.leaper, options.strategies.includes("repair"));
  const result = main.run(start, {});
  if (result.outcome === "finished") return { result, errors: [] };
  const strategies = options.strategies.map((name) => hooks.strategies?.[name] ?? STRATEGIES[name]);
  const parse = new BrokenParse(machine, options, main.log, machine.steps / (result.latest.serial + 1));
  return new Recovery(parse, main, strategies).from(result, hooks.stopsAt);
}

class Recovery {
  readonly #parse: BrokenParse;
  readonly #main: MainRun;
  readonly #strategies: readonly Strategy[];
  /** Steps left for backtracking far behind a repair. */
  #patience: number;
  #furthest = -1;
  #stalls = 0;
  /** The furthest start of a run that left outcomes for later ones. */
  #rememberedUntil = 0;

  constructor(parse: BrokenParse, main: MainRun, strategies: readonly Strategy[]) {
    this.#parse = parse;
    this.#main = main;
    this.#strategies = strategies;
    this.#patience = parse.pool;
  }

  from(first: RunResult, stopsAt?: (failure: Failure) => boolean): Recovered {
    const parse = this.#parse;
    const { machine, describer, lexicon } = parse;
    const [journal, conflicts] = [new Journal(parse), new Conflicts(parse)];
    let result = first;
    while (result.outcome === "failed") {
      const failure = this.#diagnose(result, result === first);
      if (stopsAt?.(failure)) break;
      journal.failed(failure, result === first ? Infinity : result.latest.passed);
      const conflict = conflicts.at(failure);
      const plan = conflict ? this.#strategies.length > 0 && conflict : this.#plan(failure);
      if (!plan) {
        journal.giveUp(conflict?.error ?? describer.failure(failure));
        break;
      }
      for (const record of plan.records) journal.add(record, () => describer.failure(failure));
      result = this.#follow(plan, failure);
    }
    if (result.outcome === "too-deep") {
      const { offset } = result.place;
      const span = machine.span(offset, lexicon.at(offset)?.end ?? offset);
      journal.note({ kind: "violation", rule: "too-deep", limit: machine.maxDepth, span });
    }
    return { result, errors: journal.nodes() };
  }

  #diagnose(result: RunResult, isFirst: boolean): Failure {
    const { machine, lexicon } = this.#parse;
    const before = machine.steps;
    const failure = diagnose(machine, lexicon, result, isFirst ? Infinity : Math.max(this.#patience, TRIAL_PATIENCE));
    this.#patience -= 2 * Math.max(0, machine.steps - before - TRIAL_PATIENCE);
    this.#rememberedUntil = Math.max(this.#rememberedUntil, failure.origin);
    this.#stalls = failure.place.offset > this.#furthest ? 0 : this.#stalls + 1;
    this.#furthest = Math.max(this.#furthest, failure.place.offset);
    return failure;
  }

  #plan(failure: Failure): Plan | undefined {
    let lastResort: Plan | undefined;
    for (const strategy of this.#stalls > MAX_STALLS ? [] : this.#strategies) {
      const plan = strategy(this.#parse, failure);
      if (plan && !plan.lastResort) return plan;
      lastResort ??= plan;
    }
    return lastResort;
  }

  #follow(plan: Plan, failure: Failure): RunResult {
    const { offset, patchIndex } = plan.from.place;
    if (plan.from.serial > 0) plan.from.previous ??= snapshotBefore(failure.latest, offset, patchIndex);
    this.#parse.apply(plan);
    if (Math.min(offset, plan.asides?.[0]?.start ?? offset) < this.#rememberedUntil) {
      this.#parse.machine.memos.clear();
      this.#rememberedUntil = 0;
    }
    this.#main.recovered(failure.place.offset, plan.asides?.at(-1)?.end ?? 0);
    const goalOffset = (plan.asides?.[0] ?? plan.patches.at(-1))?.end;
    return this.#main.run(plan.from, { goalOffset, patience: Math.max(this.#patience, TRIAL_PATIENCE) });
  }
}
