import { type Failure, NEAR_CHARS } from "../../diagnosis/failure.js";
import { innermostGroup } from "../../diagnosis/open-groups.js";
import type { BrokenParse, Plan, PlanRecord, Strategy } from "../broken-parse.js";
import { MARGIN_BITS, NEAR_GAPS, OFFERED_SHARE, STATED_SHARE } from "../budget.js";
import type { Misfit } from "../layout/layout.js";
import { stepsOf } from "../write/steps.js";
import { allOf, attemptWith, regroups, slipKey } from "./change.js";
import { applicabilityOf, type Decision, decide, type Outcome, ownPart } from "./decide.js";
import { type Gap, gapAtFailure } from "./gaps.js";
import { LAWS } from "./laws.js";
import { PROPOSERS } from "./propose/all.js";
import { FITTED } from "./score/score.js";
import { Search, type Tuning } from "./search.js";

export const TUNING: Tuning = {
  weights: FITTED,
  proposers: PROPOSERS,
  laws: LAWS,
  marginBits: MARGIN_BITS,
  keepsFacts: false,
};

/** The `"repair"` strategy: propose, score, try, judge the harm, decide, write. `observe` is shown each decision. */
export function repairWith(
  tuning: Tuning,
  observe?: (parse: BrokenParse, search: Search, decision: Decision) => void,
): Strategy {
  return (parse, failure) => {
    const at = parse.pool > 0 || failure.start.offset >= parse.input.length ? gapAtFailure(parse, failure) : undefined;
    if (!at) return undefined;
    const before = parse.machine.steps;
    parse.habits.learnAround(failure.latest);
    const search = new Search(parse, { failure, at, closed: misfitsFor(parse, failure, at) }, tuning).run();
    const decision = decide(parse, search);
    parse.pool -= parse.machine.steps - before;
    observe?.(parse, search, decision);
    return planOf(parse, at, decision);
  };
}

export const repair: Strategy = /* @__PURE__ */ repairWith(TUNING);

/** Groups that closed far back count only where a bracket may be at fault, and the layout nearby says so too. */
function misfitsFor({ layout, log }: BrokenParse, { latest }: Failure, at: Gap): readonly Misfit[] {
  const floor = at.offset - NEAR_CHARS;
  const near = log.misfitsFrom(layout, floor);
  const open = layout.overruns(latest.frame, at.offset);
  const isUnmatched = at.token?.role === "closer" && !innermostGroup(latest.frame, true);
  const reachesFar = isUnmatched || [...near, ...open].some(({ opener }) => opener < floor);
  return reachesFar && at.mayEchoBracket ? log.misfits(layout) : near;
}

function planOf(parse: BrokenParse, at: Gap, { outcomes, offered, isSafe, isNamed }: Decision): Plan | undefined {
  const [first = outcomes[0], ...others] = offered;
  if (!first) return undefined;
  const { failure, passed } = first.repair.trial;
  // To follow what has no fix and gets nowhere would only add an error.
  if (offered.length === 0 && failure && passed === 0 && first.share < OFFERED_SHARE) return undefined;
  const changes = ownPart(parse, first.repair.candidate);
  const [change] = changes;
  const rivals = offered.map(({ repair }) => repair.candidate[0]);
  const readingOf = ({ repair: { candidate }, share, knowsKind }: Outcome) => {
    const own = ownPart(parse, candidate);
    return {
      steps: stepsOf(parse, allOf(own), knowsKind && !candidate[0].along, rivals),
      applicability: applicabilityOf(own, isSafe),
      confidence: Math.round(100 * share) / 100,
    };
  };
  const reading = readingOf(first);
  const record: PlanRecord = {
    ...reading,
    doubtful: !isNamed || (offered.length === 0 && change.move !== "give up number"),
    // No message says that a value is missing further back, so its fix cannot be stated.
    guessed:
      first.share < STATED_SHARE ||
      (change.move === "insert" && change.added?.role === "value" && change.gap.back >= NEAR_GAPS),
    separate: change.asides !== undefined,
    regroups: changes.some(regroups),
    ...(others.length > 0 && { alternatives: others.map(readingOf) }),
    ...(offered.length === 0 && { steps: reading.steps.map(({ edit, ...step }) => step) }),
  };
  if (isNamed) parse.habits.slips.add(slipKey(change));
  // Each closer that the indentation places is a mistake of its own.
  const records =
    change.along?.why === "no closers" && offered.length > 0
      ? allOf(changes).map((one) => ({
          ...record,
          steps: stepsOf(parse, [one]),
          alternatives: undefined,
          separate: true,
        }))
      : [record];
  // What has no fix, and does not even get through its line, is better skipped.
  const lastResort = offered.length === 0 && failure?.lineIndex === at.lineIndex;
  return { ...attemptWith(parse, changes), records, lastResort };
}
