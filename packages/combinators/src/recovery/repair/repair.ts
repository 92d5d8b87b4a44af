import { type Failure, NEAR_CHARS } from "../../diagnosis/failure.js";
import { innermostGroup } from "../../diagnosis/open-groups.js";
import type { GroupLog } from "../brackets/group-log.js";
import type { Misfit } from "../brackets/layout.js";
import type { BrokenParse, Plan, PlanRecord } from "../broken-parse.js";
import { BACK_TOKENS, FAILED_SEARCH_PENALTY } from "../budget.js";
import { isProse } from "../foreign/prose.js";
import { stepsOf } from "../write/steps.js";
import { attemptWith, type Candidate } from "./candidate.js";
import { type Change, movesBracket, regroups, slipKey } from "./change.js";
import { type Decision, decide, type Outcome } from "./decide.js";
import { type Gap, gapAtFailure, mayEchoBracket } from "./gaps.js";
import { endings } from "./propose/ending.js";
import { insertions } from "./propose/tokens.js";
import { applicabilityOf } from "./safety.js";
import { Search } from "./search.js";
import { closeRunaway, closeUnclosed } from "./unclosed.js";

/** Is shown how each repair was chosen. */
export interface Inspector {
  /** Look at candidates this many bits behind the best, in place of the usual margin. */
  readonly margin?: number;
  decided(parse: BrokenParse, failure: Failure, search: Search, decision: Decision): void;
}

/** The `"repair"` strategy: proposes edits, scores them, and follows the likeliest. */
export class Repairer {
  readonly #parse: BrokenParse;
  readonly #log: GroupLog;
  readonly #inspector: Inspector | undefined;
  /** The last repair, if it put in a separator. */
  #separated: { readonly change: Change; readonly record: PlanRecord } | undefined;

  constructor(parse: BrokenParse, log: GroupLog, inspector: Inspector | undefined) {
    this.#parse = parse;
    this.#log = log;
    this.#inspector = inspector;
  }

  /** `isNear` says that the failure comes just after the last recovery. */
  plan(failure: Failure, isNear: boolean): Plan | undefined {
    const parse = this.#parse;
    const closed = failure.unclosed && closeUnclosed(parse, failure, failure.unclosed);
    if (closed) return closed;
    if (parse.pool <= 0 && !(isNear && this.#separated) && failure.start.offset < parse.input.length) return undefined;
    const gap = gapAtFailure(parse, failure);
    const again = gap && isNear ? this.#separateAgain(gap) : undefined;
    if (again || !gap) return again;
    this.#separated = undefined;
    if (parse.pool <= 0) return gap.token ? undefined : this.#finish(gap);
    const before = parse.machine.steps;
    const gaps: Gap[] = [];
    for (let at: Gap | undefined = gap; at && at.back <= BACK_TOKENS; at = at.earlier()) gaps.push(at);
    const ended = closeRunaway(parse, failure, gaps);
    if (ended) return ended;
    parse.habits.learnAround(failure.latest);
    const search = new Search(parse, failure, gaps, this.#misfitsFor(failure, gap), this.#inspector?.margin).run();
    const decision = decide(parse, search);
    parse.pool -= (parse.machine.steps - before) * (decision.offered.length > 0 ? 1 : FAILED_SEARCH_PENALTY);
    this.#inspector?.decided(parse, failure, search, decision);
    return this.#follow(failure, decision);
  }

  /** Groups that closed far back count only where a bracket may be at fault, and the layout nearby says so too. */
  #misfitsFor({ latest }: Failure, gap: Gap): readonly Misfit[] {
    const { layout } = this.#parse;
    const floor = gap.offset - NEAR_CHARS;
    const near = this.#log.misfitsFrom(layout, floor);
    const open = layout.overruns(latest.frame, gap.offset);
    const isUnmatched = gap.token?.role === "closer" && !innermostGroup(latest.frame, true);
    const reachesFar = isUnmatched || [...near, ...open].some(({ opener }) => opener < floor);
    return reachesFar && mayEchoBracket(gap) ? this.#log.misfits(layout) : near;
  }

  #follow(failure: Failure, { outcomes: [best], offered, isNamed }: Decision): Plan | undefined {
    const parse = this.#parse;
    if (!best) return undefined;
    const { changes, whole, trial } = best.repair;
    const readingOf = ({ repair, share, applicability, knowsKind }: Outcome) => ({
      steps: stepsOf(parse, repair.changes, knowsKind && !repair.whole),
      applicability,
      confidence: Math.round(100 * share) / 100,
    });
    const reading = readingOf(best);
    const line = parse.lines.indexAt(failure.start.offset);
    const isPatchwork =
      trial.failure?.lineIndex === line || (changes.length > 1 && !isNamed && !changes.every(movesBracket));
    if (offered.length === 0 || (isPatchwork && !whole && isProse(parse, line, true))) {
      const steps = reading.steps.map(({ edit, ...step }) => step);
      return { ...trial.attempt, records: [{ ...reading, steps, doubtful: true, regroups: true }], lastResort: true };
    }
    const [first] = changes as [Change];
    const isRegrouping = changes.some(regroups);
    if (whole === "closers left out") {
      const records = byPlace(changes).map((together) => ({
        ...reading,
        steps: stepsOf(parse, together),
        separate: true,
        regroups: true,
      }));
      return { ...trial.attempt, records };
    }
    const record: PlanRecord = {
      ...reading,
      ...(!isNamed && { doubtful: true }),
      ...(offered.length > 1 && { alternatives: offered.slice(1).map(readingOf) }),
      separate: first.gap.byLayout && first.gap.back > 0 && movesBracket(first),
      regroups: isRegrouping,
    };
    if (isNamed) parse.habits.slips.add(slipKey(first));
    if (changes.length === 1 && first.kind === "insert" && first.added.role === "separator")
      this.#separated = { change: first, record };
    return { ...trial.attempt, records: [record] };
  }

  /** A list that lacks one separator after another needs no search for each. */
  #separateAgain(gap: Gap): Plan | undefined {
    const parse = this.#parse;
    if (!this.#separated) return undefined;
    const { change: last, record } = this.#separated;
    const isAlike = gap.token?.op?.node === last.gap.token?.op?.node && gap.before.kind === last.gap.before.kind;
    const options = gap.options.filter(
      ({ text, role }) => isAlike && role === "separator" && text === last.added?.text,
    );
    const changes = insertions(parse, gap, options);
    const attempt = attemptWith(parse, gap.attempt, changes);
    if (changes.length === 0 || parse.trial(attempt, gap.offset, 1).outcome !== "paused") return undefined;
    const { alternatives, ...same } = record;
    return {
      ...attempt,
      records: [
        {
          ...same,
          steps: stepsOf(parse, changes),
          applicability: applicabilityOf(parse, { changes }, Number(record.applicability === "safe")),
        },
      ],
    };
  }

  /** With no steps left for a search, a text that ends early is still finished. */
  #finish(gap: Gap): Plan | undefined {
    const parse = this.#parse;
    const [changes] = endings(parse, gap);
    if (!changes?.[0]) return undefined;
    const candidate: Candidate = { changes, whole: "cut off" };
    const record = { steps: stepsOf(parse, changes), applicability: applicabilityOf(parse, candidate, 0) };
    return { ...attemptWith(parse, changes[0].gap.attempt, changes), records: [record] };
  }
}

function byPlace(changes: readonly Change[]): Change[][] {
  const places = new Map<number, Change[]>();
  for (const change of changes) {
    if (!places.has(change.gap.offset)) places.set(change.gap.offset, []);
    places.get(change.gap.offset)?.push(change);
  }
  return [...places.values()];
}
