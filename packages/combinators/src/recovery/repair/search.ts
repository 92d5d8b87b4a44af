import type { Span } from "@darn/errors";
import type { Failure } from "../../diagnosis/failure.js";
import { NEAR_CHARS } from "../../diagnosis/failure.js";
import type { Misfit } from "../brackets/layout.js";
import { type Suspect, suspectsAt } from "../brackets/suspects.js";
import type { BrokenParse } from "../broken-parse.js";
import {
  BRACKET_HORIZON_TOKENS,
  FAILING_BITS,
  HOPELESS_BITS,
  HORIZON_TOKENS,
  MARGIN_BITS,
  MAX_EDITS,
  MOST_LAYOUT_BITS,
  NEAR_GAPS,
  NEXT_EDIT_BITS,
  RIVAL_BITS,
  RIVAL_HORIZON_TOKENS,
  RIVALS,
  SEARCH_STEPS,
  STEPS_PER_CHANGE,
} from "../budget.js";
import { foreignTokenAt, isAbsurd } from "./absurd.js";
import { Agenda } from "./agenda.js";
import { type Candidate, type Trial, tryOut } from "./candidate.js";
import { type Change, nestingOf, slipKey } from "./change.js";
import { type Gap, gapFarBack, mayEchoBracket } from "./gaps.js";
import { farChanges, firstHalves, malformedNumbers, nearChanges } from "./propose/all.js";
import { bracketings, closingLines, gapsAt } from "./propose/brackets.js";
import { nextChanges } from "./propose/next.js";
import { readyCandidates } from "./propose/ready.js";
import { Scorer } from "./score/score.js";

/** A candidate that gets the parse past a failure, with its score. */
export interface Repair extends Candidate {
  readonly trial: Trial;
  readonly bits: number;
  readonly layoutBits: number;
  /** The candidate that this one adds a change to. */
  readonly shorter: Candidate | undefined;
}

/** Finds the repairs of one failure, the likeliest first, until no other can have a share worth counting. */
export class Search {
  readonly scorer: Scorer;
  /** The best first. */
  repairs: Repair[] = [];
  /** Those that did not help too. */
  readonly tried: Candidate[] = [];
  /** Only absurd changes get the parse on. One may be followed, but none is offered. */
  isForced = false;
  readonly #parse: BrokenParse;
  readonly #failure: Failure;
  readonly #gap: Gap;
  /** The gap at the failure and those before it, the nearest first. */
  readonly #gaps: readonly Gap[];
  readonly #closed: readonly Misfit[];
  readonly #foreign: Span | undefined;
  /** A bracket or an indentation may be proposed twice, for two reasons. */
  readonly #triedOnce = new Set<string>();
  readonly #agenda = new Agenda();
  readonly #margin: number;
  #lastStep: number;
  /** What a candidate must hope to score to be worth a look. */
  #limit = Infinity;

  /** `closed` are the misfits of the parse so far. A wider `margin` finds unlikely repairs too. */
  constructor(
    parse: BrokenParse,
    failure: Failure,
    gaps: readonly Gap[],
    closed: readonly Misfit[],
    margin = MARGIN_BITS,
  ) {
    this.#parse = parse;
    this.#failure = failure;
    this.#gap = gaps[0] as Gap;
    this.#gaps = gaps;
    this.#closed = closed;
    this.#margin = margin;
    this.#lastStep = parse.machine.steps + (SEARCH_STEPS * margin) / MARGIN_BITS;
    this.scorer = new Scorer(parse, failure, this.#gaps, closed);
    this.#foreign = foreignTokenAt(parse, this.#gaps);
  }

  /** That of the failure. */
  get offset(): number {
    return this.#gap.offset;
  }

  run(): this {
    const parse = this.#parse;
    const suspects = suspectsAt(parse, this.#failure, this.#closed);
    this.#visitBack(suspects);
    const reached = this.#gaps.at(-1)?.offset ?? 0;
    const isInText = ({ offset }: Suspect): boolean =>
      parse.vocabulary.freeKinds.length > 0 && !this.#gaps.some((gap) => gap.offset === offset);
    for (const suspect of suspects) if (suspect.offset < reached || isInText(suspect)) this.#visitFarBack(suspect);
    this.#consider(malformedNumbers(parse, this.#gaps));
    this.#later(HOPELESS_BITS, () => this.#consider(firstHalves(parse, this.#gap)));
    this.#hastenCloser();
    const before = parse.machine.steps;
    for (const candidate of readyCandidates(parse, this.#failure, this.#gaps, suspects, this.#closed))
      this.#try(candidate, undefined);
    this.#lastStep += parse.machine.steps - before;
    this.#work();
    this.#tryOtherPlaces();
    this.#settle();
    if (this.repairs.length === 0 && this.#foreign) {
      this.isForced = true;
      for (const gap of this.#gaps.slice(0, NEAR_GAPS)) this.#consider(nearChanges(parse, gap));
      this.#work();
    }
    return this;
  }

  #work(): void {
    const agenda = this.#agenda;
    while (agenda.least < this.#limit && this.#parse.machine.steps < this.#lastStep) agenda.runNext();
  }

  /** With enough rivals close to the best, it is in doubt whatever else is found, and only better rivals matter. */
  #rank(): void {
    const { repairs } = this;
    repairs.sort((a, b) => a.bits - b.bits);
    // A slip that the text has had before is no less likely for coming again soon.
    const failsSoon = ({ trial, changes: [first] }: Repair): boolean =>
      trial.failure !== undefined &&
      trial.passed < HORIZON_TOKENS &&
      !this.#parse.habits.slips.has(slipKey(first as Change));
    const best = Math.min(...repairs.map((repair) => repair.bits + (failsSoon(repair) ? FAILING_BITS : 0)));
    const enough =
      this.#margin === MARGIN_BITS
        ? (repairs.filter(({ trial }) => !trial.failure)[RIVALS]?.bits ?? Infinity) + RIVAL_BITS
        : Infinity;
    this.#limit = Math.min(best + this.#margin, enough);
  }

  #later(bits: number, task: () => void): void {
    if (bits < this.#limit) this.#agenda.add(bits, task);
  }

  #visitBack(suspects: readonly Suspect[]): void {
    const parse = this.#parse;
    const gaps = this.#gaps;
    for (const suspect of suspects) {
      const index = gaps.findIndex(({ offset }) => offset === suspect.offset);
      for (const gap of index < 0 ? [] : gaps.slice(index, index + gapsAt(gaps[index], suspect).length))
        gap.byLayout = true;
    }
    let depth = 0;
    for (const gap of gaps) {
      const { back, token } = gap;
      depth = Math.max(0, depth + Number(back > 0 && token?.role === "closer") - Number(token?.role === "opener"));
      const isEnclosed = depth > 0;
      if (gap.byLayout && back >= NEAR_GAPS && parse.vocabulary.phrases.length > 0)
        this.#consider(bracketings(parse, gap, -1));
      if (gap.byLayout || !token)
        this.#later(this.scorer.hopeAt(gap) - MOST_LAYOUT_BITS, () => this.#consider(closingLines(parse, gap)));
      if (back < NEAR_GAPS) this.#consider(nearChanges(parse, gap));
      else this.#later(this.scorer.hopeAt(gap), () => this.#consider(farChanges(parse, gap, isEnclosed)));
    }
  }

  #visitFarBack(suspect: Suspect): void {
    const parse = this.#parse;
    const distance = this.#gap.offset - suspect.offset;
    const isCostly = distance > NEAR_CHARS && this.#gap.token !== undefined;
    if (distance > NEAR_CHARS && !mayEchoBracket(this.#gap)) return;
    if (isCostly && parse.farChars <= 0) return;
    this.#later(suspect.unclosed?.group.phrase ? -Infinity : this.scorer.hopeFarBack(suspect.offset), () => {
      if (isCostly) parse.farChars -= distance;
      const before = parse.machine.steps;
      const gaps = gapsAt(gapFarBack(parse, this.#failure.latest, suspect.offset), suspect);
      this.#lastStep += parse.machine.steps - before;
      for (const gap of gaps) this.#consider([...bracketings(parse, gap), ...closingLines(parse, gap)]);
    });
  }

  /** Each change goes through three steps, and after each waits its turn: its slip, its text, and its trial. */
  #consider(changes: readonly Change[], shorter?: Candidate): void {
    const { scorer } = this;
    for (const change of changes) {
      if (!this.isForced && isAbsurd(this.#parse, change, this.#foreign)) continue;
      this.#parse.machine.steps += STEPS_PER_CHANGE;
      const candidate = { changes: shorter ? [...shorter.changes, change] : [change] };
      this.#later(scorer.hopeFor(candidate, false), () =>
        this.#later(scorer.hopeFor(candidate, true), () => this.#try(candidate, shorter)),
      );
    }
  }

  #try(candidate: Candidate, shorter: Candidate | undefined, horizon = HORIZON_TOKENS): void {
    const parse = this.#parse;
    const [first, second] = candidate.changes as [Change, Change?];
    const mayRecur = first.kind === "indent" || (first.kind !== "replace" && nestingOf(first) !== 0);
    if (!second && horizon === HORIZON_TOKENS && mayRecur) {
      const key = JSON.stringify(first.patches.map(({ start, text, indentation }) => [start, text, indentation]));
      if (this.#triedOnce.has(key)) return;
      this.#triedOnce.add(key);
    }
    const before = parse.machine.steps;
    const trial = tryOut(parse, candidate, this.#gap.offset, horizon);
    // What it takes to get here from far back is the pool's to pay.
    const isFar = this.#gap.offset - trial.attempt.from.place.offset > NEAR_CHARS;
    if (isFar) this.#lastStep += parse.machine.steps - before;
    if (horizon === HORIZON_TOKENS) this.tried.push(candidate);
    if (trial.helps) {
      const { slip, text, layout, rest } = this.scorer.terms(candidate, trial);
      const bits = slip.bits + text.bits + layout.bits + rest.bits;
      this.repairs.push({ ...candidate, trial, bits, layoutBits: layout.bits, shorter });
      this.#rank();
    }
    if (trial.failure && !isFar) this.#extend(candidate, trial.failure, trial.passed);
  }

  #extend(candidate: Candidate, failure: Gap, passed: number): void {
    if (candidate.whole || candidate.changes.length >= MAX_EDITS) return;
    const hope = this.scorer.hopeFor(candidate, true);
    const { halves, others } = nextChanges(this.#parse, candidate, failure, passed);
    if (halves) this.#later(hope, () => this.#consider(halves(), candidate));
    if (others) this.#later(hope + NEXT_EDIT_BITS, () => this.#consider(others(), candidate));
  }

  /** Once a bracket has helped, the same bracket elsewhere is likely to help too, and waits no longer. */
  #tryOtherPlaces(): void {
    const [best, second] = this.repairs[0]?.changes ?? [];
    if (!best || second || best.kind === "replace" || nestingOf(best) === 0) return;
    const { pairs } = this.#parse.vocabulary;
    const pairOf = ({ added, removed }: Change): string | undefined =>
      pairs.get((added ?? removed)?.text ?? "") ?? (added ?? removed)?.text;
    this.#agenda.clear();
    this.#hasten(this.#gaps, nestingOf(best), (change) => pairOf(change) === pairOf(best));
    this.#work();
  }

  /** So is the closer of a group that began in the middle of an earlier line. */
  #hastenCloser(): void {
    const open = this.#parse.layout.inlineGroupAbove(this.#failure.latest.frame, this.#gap.offset);
    if (!open) return;
    const inside = this.#gaps.filter(({ back, offset }) => back >= NEAR_GAPS && offset > open.place.offset);
    this.#hasten(inside, -1, ({ added }) => added?.closes?.place === open.place);
  }

  #hasten(gaps: readonly Gap[], nesting: number, isLikely: (bracket: Change) => boolean): void {
    for (const change of gaps.flatMap((gap) => bracketings(this.#parse, gap, nesting)).filter(isLikely)) {
      const candidate = { changes: [change] };
      this.#later(this.scorer.hopeIfItHelps(candidate), () => this.#try(candidate, undefined));
    }
  }

  /** Rivals that reach the horizon may yet fail, and are tried further. If they leave different brackets open, one must. */
  #settle(): void {
    const nesting = ({ changes }: Candidate): number => changes.reduce((sum, change) => sum + nestingOf(change), 0);
    const horizons = new Map<readonly Change[], number>();
    const lastStep = this.#parse.machine.steps + SEARCH_STEPS;
    while (this.#parse.machine.steps < lastStep) {
      const open = this.repairs.filter(({ bits, trial }) => bits < this.#limit && !trial.failure);
      const last = open[0]?.changes.at(-1);
      const differ = new Set(open.map(nesting)).size > 1 || (last?.added?.role === "opener" && !last.gap.byLayout);
      const horizon = differ ? BRACKET_HORIZON_TOKENS : RIVAL_HORIZON_TOKENS;
      const next = open.find(
        ({ changes, trial }) => trial.ending === "horizon" && (horizons.get(changes) ?? 0) < horizon,
      );
      if (!next || !(differ || open.length > 1)) return;
      horizons.set(next.changes, horizon);
      this.repairs = this.repairs.filter((repair) => repair !== next);
      this.#rank();
      this.#try(next, next.shorter, horizon);
      this.#work();
    }
  }
}
