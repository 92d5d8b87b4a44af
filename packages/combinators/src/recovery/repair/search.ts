import { NEAR_CHARS } from "../../diagnosis/failure.js";
import type { BrokenParse } from "../broken-parse.js";
import {
  BACK_TOKENS,
  DOUBT_BITS,
  HORIZON_TOKENS,
  LEAST_SEARCH_STEPS,
  MAX_CHANGES,
  MAX_HORIZON_TOKENS,
  MAX_SURENESS_BITS,
  NARROWING,
  NEAR_GAPS,
  OFFERED_SHARE,
  SAFE_SHARE,
  SAME_MISTAKE_TOKENS,
  SEARCH_STEPS,
  SEARCHES_PER_POOL,
  STEPS_PER_ESTIMATE,
  STEPS_PER_TRIAL,
} from "../budget.js";
import { suspectsAt } from "../layout/suspects.js";
import { allOf, type Candidate, type Change, linkOf, movesBracket, nestingOf, regroups } from "./change.js";
import { isDue, proposersDue } from "./due.js";
import { type Gap, gapFarBack, gapsAtSuspect } from "./gaps.js";
import type { LAWS, Reading } from "./laws.js";
import type { ProposerName } from "./propose/all.js";
import { repeated } from "./propose/finish.js";
import type { Proposer, Scene } from "./propose/proposer.js";
import { Queue } from "./queue.js";
import {
  estimateChange,
  estimateGap,
  estimateMore,
  estimateNextProposer,
  estimateProposer,
  estimateSuspect,
} from "./score/estimate.js";
import { Score } from "./score/score.js";
import { Scorer, type Terms } from "./score/scorer.js";
import { addSlip } from "./score/slip.js";
import { tryOut } from "./trial.js";

/** What a search is made of. The fitting tool tries others than the usual. */
export interface Tuning {
  readonly weights: readonly number[];
  readonly proposers: Readonly<Record<ProposerName, Proposer>>;
  readonly laws: typeof LAWS;
  readonly marginBits: number;
  /** Keep the facts of each score, and every task. */
  readonly keepsFacts: boolean;
}

/** One step of the search. `bits` says how unlikely it is to lead to the repair that was meant. */
export interface Task {
  readonly parent: Task | undefined;
  readonly odds: Score;
  readonly bits: number;
}

/** A reading with its score. */
export interface Repair extends Reading {
  readonly terms: Terms;
  readonly bits: number;
  /** The task that found it. */
  readonly task: Task;
}

/** A candidate that is being built, with the failure that its next change is for. */
interface Draft {
  readonly changes: readonly Change[];
  readonly slip: Score;
  readonly scene: Scene;
}

/** Finds the repairs of one failure, the likeliest first, until what is left is too unlikely to matter. */
export class Search {
  /** The best first. */
  readonly repairs: Repair[] = [];
  readonly tasks: Task[] = [];
  readonly scorer: Scorer;
  readonly scene: Scene;
  readonly tuning: Tuning;
  readonly #parse: BrokenParse;
  readonly #queue = new Queue();

  /** Two proposers may think of the same candidate. */
  readonly #tried = new Set<string>();
  readonly #fresh = (): Score => new Score(this.tuning.weights, this.tuning.keepsFacts);
  readonly #lastStepOfPool: number;
  readonly #steps: number;
  #lastStep: number;
  #limit: number;

  constructor(parse: BrokenParse, scene: Scene, tuning: Tuning) {
    this.#parse = parse;
    this.scene = scene;
    this.tuning = tuning;
    this.scorer = new Scorer(parse, scene, this.#fresh);
    this.#lastStepOfPool = parse.machine.steps + parse.pool;
    this.#steps = Math.min(parse.effort * SEARCH_STEPS, Math.max(LEAST_SEARCH_STEPS, parse.pool / SEARCHES_PER_POOL));
    this.#lastStep = parse.machine.steps + this.#steps;
    this.#limit = tuning.marginBits + DOUBT_BITS;
  }

  run(): this {
    const parse = this.#parse;
    const { failure, at, closed } = this.scene;
    const draft = { changes: [], slip: this.#fresh(), scene: this.scene };
    const gaps = [...at.andEarlier(BACK_TOKENS)];
    // Finishing a text takes steps in proportion to its depth, and is done however few are left.
    if (!at.token) this.#unbudgeted(() => this.#propose("finish", at, draft, undefined, true));
    for (const suspect of suspectsAt(parse, failure, closed)) {
      const index = gaps.findIndex(({ offset }) => offset === suspect.offset);
      if (index >= 0) gapsAtSuspect(gaps.slice(index));
      else if (at.offset - suspect.offset < NEAR_CHARS || at.mayEchoBracket)
        this.#later(undefined, estimateSuspect(this.#fresh(), parse, at), (task) =>
          this.#unbudgeted(() =>
            this.#visit(
              gapsAtSuspect(gapFarBack(parse, failure.latest, suspect.offset)?.andEarlier(BACK_TOKENS) ?? []),
              draft,
              task,
            ),
          ),
        );
    }
    this.#visit(gaps, draft, undefined);
    do {
      while (this.#queue.least < this.#limit && parse.machine.steps < this.#lastStep) this.#queue.runNext();
    } while (this.#breakTie());
    return this;
  }

  /** Whether it has done all that was likely enough, and did not just run out of steps. */
  get isComplete(): boolean {
    return this.#queue.least >= this.#limit;
  }

  /** What it takes to parse on from far back is the pool's to pay, and not this search's. */
  #unbudgeted<Result>(work: () => Result): Result {
    const { machine } = this.#parse;
    const before = machine.steps;
    const result = work();
    this.#lastStep = Math.min(this.#lastStep + machine.steps - before, this.#lastStepOfPool);
    return result;
  }

  /** A task that `isFirst` is done whatever its odds. */
  #later(parent: Task | undefined, odds: Score, work: (task: Task) => void, isFirst = false): void {
    const task = { parent, odds, bits: odds.bits };
    this.#parse.machine.steps += STEPS_PER_ESTIMATE;
    if (!isFirst && task.bits >= this.tuning.marginBits + DOUBT_BITS) return;
    this.#queue.add(isFirst ? -Infinity : task.bits, () => {
      if (this.tuning.keepsFacts) this.tasks.push(task);
      work(task);
    });
  }

  #visit(gaps: readonly Gap[], draft: Draft, parent: Task | undefined): void {
    const { at } = draft.scene;
    const last = draft.changes.at(-1);
    for (const gap of gaps) {
      const due = last ? [] : proposersDue(gap, at);
      this.#later(
        parent,
        estimateGap(this.#fresh(), gap, at, last, parent?.bits),
        (visit) => {
          for (const name of Object.keys(this.tuning.proposers) as ProposerName[]) {
            if (last ? name === "finish" || name === "aside" : name === "finish" && !gap.token) continue;
            const odds = last
              ? estimateNextProposer(this.#fresh(), name, gap, last, visit.bits)
              : estimateProposer(this.#fresh(), this.#parse, name, gap, at, visit.bits);
            this.#later(visit, odds, (task) => this.#propose(name, gap, draft, task), due.includes(name));
          }
        },
        due.length > 0,
      );
    }
  }

  #propose(name: ProposerName, gap: Gap, draft: Draft, parent: Task | undefined, isNow = false): void {
    const parse = this.#parse;
    const { laws, proposers } = this.tuning;
    const last = draft.changes.at(-1);
    for (const change of proposers[name](parse, gap, draft.scene)) {
      if ((last && !mayFollow(parse, last, change)) || laws.blamesUnfinishedText(parse, change, this.scene.at))
        continue;
      const own = addSlip(this.#fresh(), parse, change, draft.scene.at, last);
      const odds = estimateChange(this.#fresh(), parse, change, own.bits, last, parent?.bits);
      const work = (task: Task): void => {
        if (!laws.cutsToken(parse, change))
          this.#try([...draft.changes, change] as unknown as Candidate, own.include(draft.slip), task, name);
      };
      if (isNow) work({ parent, odds, bits: 0 });
      else this.#later(parent, odds, work, !last && isDue(parse, change, this.scene.at));
    }
  }

  #try(candidate: Candidate, slip: Score, task: Task, proposer: ProposerName): void {
    const parse = this.#parse;
    const { at } = this.scene;
    const key = candidate.map(keyOf).join();
    if (this.#tried.has(key)) return;
    this.#tried.add(key);
    const trial = this.#score(candidate, slip, task, HORIZON_TOKENS);
    const { failure } = trial;
    const last = candidate.at(-1) as Change;
    if (!failure || last.along || last.asides || at.offset - trial.attempt.from.place.offset > NEAR_CHARS) return;
    const tried = {
      candidate,
      trial,
      slip: slip.bits,
      before: task.bits,
      isBeaten: this.repairs.some((other) => !other.trial.failure),
    };
    if (
      candidate.length === 1 &&
      (failure.offset > at.offset || last.move === "respell") &&
      last.move !== "give up number"
    ) {
      this.#later(task, estimateMore(this.#fresh(), parse, tried, at, true), (next) => {
        for (const change of repeated(parse, last, this.tuning.proposers[proposer], this.scene))
          this.#try([change], addSlip(this.#fresh(), parse, change, at), next, proposer);
      });
    }
    const isNear = trial.passed < SAME_MISTAKE_TOKENS || movesBracket(last);
    if (candidate.length === MAX_CHANGES || !isNear) return;
    const draft = { changes: candidate, slip, scene: { ...this.scene, at: failure } };
    this.#later(task, estimateMore(this.#fresh(), parse, tried, at, false), (next) =>
      this.#visit([...failure.andEarlier(movesBracket(last) ? BACK_TOKENS : NEAR_GAPS)], draft, next),
    );
  }

  /** Tries a candidate, and ranks it if it helps. */
  #score(candidate: Candidate, slip: Score, task: Task, horizon: number): Reading["trial"] {
    const { repairs, scorer } = this;
    const { at } = this.scene;
    const run = (): Reading["trial"] => tryOut(this.#parse, candidate, at, horizon);
    const trial = at.offset - candidate[0].gap.offset > NEAR_CHARS ? this.#unbudgeted(run) : run();
    this.#parse.machine.steps += STEPS_PER_TRIAL;
    if (trial.helps) {
      const terms = scorer.terms(candidate, slip, trial);
      repairs.push({
        candidate,
        trial,
        terms,
        task,
        bits: slip.bits + terms.text.bits + terms.layout.bits + terms.rest.bits,
      });
      repairs.sort((a, b) => a.bits - b.bits);
    }
    const best = repairs.find(({ candidate }) => candidate[0].move !== "junk");
    if (best && (best.trial === trial || horizon > HORIZON_TOKENS)) this.#limit = this.#limitBy(best);
    return trial;
  }

  /** The surer the best repair is, the less far the search goes on. */
  #limitBy({ candidate: [change, more], trial, bits }: Repair): number {
    const { marginBits, laws } = this.tuning;
    const sureness = Math.log2(1 + 2 ** (this.scorer.none(trial).bits - bits));
    const mayBeSafe = !more && 2 ** -sureness < 1 - SAFE_SHARE && !laws.changesMeaning(this.#parse, change);
    const narrowing = !regroups(change) ? NARROWING.usual : mayBeSafe ? 0 : NARROWING.regrouping;
    return marginBits + DOUBT_BITS * 2 ** (-sureness / 2) - narrowing * Math.min(MAX_SURENESS_BITS, sureness);
  }

  /** Rivals that reach the horizon may yet fail, so one is tried further. If they leave different brackets open, one must. */
  #breakTie(): boolean {
    const { repairs } = this;
    const rivals = repairs.filter(
      ({ bits, trial }) => !trial.failure && bits < (repairs[0]?.bits ?? 0) - Math.log2(OFFERED_SHARE),
    );
    const nestings = rivals.map(({ candidate }) =>
      allOf(candidate).reduce((sum, change) => sum + nestingOf(change), 0),
    );
    const opens = rivals[0]?.candidate.at(-1)?.added?.role === "opener" && (nestings[0] ?? 0) > 0;
    const most = opens || new Set(nestings).size > 1 ? MAX_HORIZON_TOKENS : rivals.length > 1 ? 2 * HORIZON_TOKENS : 0;
    const [next] = rivals
      .filter(({ trial }) => trial.passed >= trial.horizon && trial.horizon < most)
      .sort((a, b) => a.trial.horizon - b.trial.horizon);
    if (!next || this.#parse.machine.steps > this.#lastStep + this.#steps) return false;
    repairs.splice(repairs.indexOf(next), 1);
    this.#score(next.candidate, next.terms.slip, next.task, 4 * next.trial.horizon);
    return true;
  }
}

const keyOf = (change: Change): string =>
  `${change.asides && change.move} ${change.asides?.[0]?.start} ${change.asides?.[0]?.end} ${change.along?.changes.length} ${change.patches.map(({ start, end, text, indentation }) => `${start} ${end} ${text ?? indentation ?? change.added?.kind.id}`)}`;

function mayFollow(parse: BrokenParse, last: Change, change: Change): boolean {
  const { gap, patches } = change;
  // To put a token back where it was changes nothing. It would pass for a repair of spacing, which is lax next to a patch.
  const [out, into] = last.move === "delete" ? [last, change] : [change, last];
  const isUndone = out.move === "delete" && into.move === "insert" && out.removed?.text === into.added?.text;
  if (isUndone && (into.gap.offset === out.gap.offset || into.gap.offset === out.gap.ahead(1).start)) return false;
  // A deletion and an insertion at one place are a replacement, which is proposed as such.
  const isReplacement =
    ["insert delete", "delete insert"].includes(`${last.move} ${change.move}`) &&
    linkOf(parse, last, change) === "touching";
  const isAfter = (patches[0]?.start ?? 0) >= (last.patches.at(-1)?.end ?? 0) && gap.offset >= last.gap.offset;
  return isAfter && !isReplacement && linkOf(parse, last, change) !== "again";
}
