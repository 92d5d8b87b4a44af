/**
 * What orders the search. Each function gives the odds, in bits, against one step of it leading to the repair that was
 * meant. `before` is the same for the step that it comes from. None of this is part of a repair's score.
 */
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { NEAR_GAPS } from "../../budget.js";
import { type Candidate, type Change, linkOf, movesBracket, nestingOf } from "../change.js";
import type { Gap } from "../gaps.js";
import type { ProposerName } from "../propose/all.js";
import type { Trial } from "../trial.js";
import { bandOf, FACT, type Score, sortOf } from "./score.js";
import { removedSort } from "./slip.js";

const ESTIMATE = FACT.estimate;

/** Whether two failures lie between the same kinds of token. */
const isAlike = (first: Gap, second: Gap): boolean =>
  first.ahead(0).kind === second.ahead(0).kind && first.before.kind === second.before.kind;

/** A failure between two words on a line may lie well inside a remark. */
const isAmidWords = (at: Gap): boolean =>
  at.before.name !== undefined && at.ahead(0).name !== undefined && at.ahead(0).break === Break.None;

/** That the change lies at a gap. `at` is the failure, and `earlier` the change that led to it, if one did. */
export function estimateGap(score: Score, gap: Gap, at: Gap, earlier: Change | undefined, before?: number): Score {
  const facts = ESTIMATE.gap;
  score.add(earlier ? facts.beforeNext : facts.before, before ?? 0);
  score.add(facts.atSuspect, before !== undefined && !earlier);
  score.add(facts.inBracketsFromAbove, gap.lineIndex === at.openAbove);
  const isFar = gap.back >= NEAR_GAPS || gap.offset < at.before.start;
  score.add((earlier ? ESTIMATE.nextBack : ESTIMATE.back)[bandOf(gap.back)]);
  score.add(facts.byLayout, gap.byLayout && isFar);
  score.add(facts.onEarlierLine, gap.lineIndex < at.before.row.lineIndex);
  score.add(facts.startsLine, gap.startsLine && isFar);
  score.add(
    facts.amidWords,
    isFar && isAmidWords(at) && gap.lineIndex === at.lineIndex && gap.ahead(0).name === undefined,
  );
  score.add(facts.enclosed, gap.isEnclosed);
  score.add(facts.pairStaysImpossible, isFar && at.ahead(0).prior === 0);
  score.add(facts.valuesTouch, gap.valuesTouch);
  return score.add(facts.failedAtCloser, isFar && (!at.token || at.token.role === "closer"));
}

/** That it lies at a suspect which is too far back to have a gap yet. */
export const estimateSuspect = (score: Score, parse: BrokenParse, at: Gap): Score =>
  score
    .add(ESTIMATE.suspect.any)
    .add(ESTIMATE.suspect.tidiness, parse.habits.tidiness)
    .add(ESTIMATE.suspect.pairIsImpossible, at.ahead(0).prior === 0);

/** That one proposer has it. */
export function estimateProposer(
  score: Score,
  parse: BrokenParse,
  name: ProposerName,
  gap: Gap,
  at: Gap,
  before: number,
): Score {
  const facts = ESTIMATE.proposer[name];
  const next = gap.ahead(0);
  score.add(facts.before, before);
  score.add(facts.inBracketsFromAbove, gap.lineIndex === at.openAbove);
  const isFar = gap.offset < at.before.start;
  score.add(isFar ? facts.far : facts.near);
  score.add(ESTIMATE.proposerAt[name][gap.token ? removedSort(parse, gap.token) : "edge"]);
  score.add(facts.startsLine, next.break !== Break.None);
  score.add(facts.byLayout, gap.byLayout);
  score.add(facts.atEnd, !at.token);
  score.add(facts.onEarlierLine, gap.lineIndex < at.before.row.lineIndex);
  score.add(facts.enclosed, gap.isEnclosed);
  score.add(facts.valuesTouch, gap.valuesTouch);
  score.add(facts.amidWords, isAmidWords(at) && gap.lineIndex === at.lineIndex);
  score.add(facts.tagIsDue, parse.vocabulary.phrases.length > 0 && at.isTagDue);
  score.add(
    facts.valuesInRow,
    next.break === Break.None && gap.before.kind.role === "value" && next.kind.role === "value",
  );
  return score.add(facts.pairIsImpossible, isFar && at.ahead(0).prior === 0);
}

/** That one proposer has the change that follows `earlier`. */
export function estimateNextProposer(
  score: Score,
  name: ProposerName,
  gap: Gap,
  earlier: Change,
  before: number,
): Score {
  const facts = ESTIMATE.nextProposer[name];
  score.add(facts.any);
  score.add(facts.before, before);
  score.add(facts.back, gap.back > 0);
  score.add(facts.afterBracket, movesBracket(earlier));
  return score.add(facts.atUnknown, gap.token?.role === "unknown");
}

/** That it is this very change, whose slip term is `slip`. */
export function estimateChange(
  score: Score,
  parse: BrokenParse,
  change: Change,
  slip: number,
  earlier: Change | undefined,
  before = 0,
): Score {
  const { gap, move, added, removed } = change;
  const place = gap.back < NEAR_GAPS && !gap.byLayout ? "near" : "far";
  const facts = ESTIMATE.change;
  score.add(facts.tag, added?.phrase !== undefined);
  score.add(earlier ? facts.beforeNext : facts.before, before);
  score.add(earlier ? facts.slipOfNext : facts.slip, slip);
  score.add(ESTIMATE.move[move]);
  score.add(facts.along, change.along !== undefined);
  if (earlier) score.add(linkOf(parse, earlier, change) ? facts.linked : facts.unlinked);
  if (change.splices) return score;
  if (added) score.add(ESTIMATE.added[place][sortOf(added.kind, added.role)]);
  if (removed) score.add(ESTIMATE.removed[place][removedSort(parse, removed)]);
  const { successors } = parse.habits.reader;
  const [left, right] = [gap.before.kind.id, (removed ? gap.aheadFrom(removed.end) : gap.ahead(0)).kind.id];
  const chance = successors.probability(added ? added.kind.id : left, right, true);
  return chance === 0 ? score.add(facts.leavesImpossiblePair) : score.add(facts.pair, -Math.log2(chance));
}

/** A candidate whose trial has failed again. `isBeaten` says that another is known which does not. */
interface Tried {
  readonly candidate: Candidate;
  readonly trial: Trial;
  readonly slip: number;
  readonly before: number;
  readonly isBeaten: boolean;
}

/** That the repair has one more change than a candidate; or with `repeats`, the same change again. */
export function estimateMore(score: Score, parse: BrokenParse, tried: Tried, at: Gap, repeats: boolean): Score {
  const { candidate, trial, slip, before, isBeaten } = tried;
  const { failure = at, passed } = trial;
  const last = candidate.at(-1) as Change;
  const facts = repeats ? ESTIMATE.repeat : ESTIMATE.more;
  score.add(facts.before, before);
  score.add(facts.slip, slip);
  score.add(facts.beaten, isBeaten);
  score.add(facts.changes, candidate.length);
  score.add(facts.any);
  score.add(facts.passed, Math.log2(1 + passed));
  score.add(facts.helps, trial.helps);
  score.add(facts.alike, isAlike(at, failure));
  score.add(facts.onLaterLine, !parse.lines.sameLine(last.gap.previousEnd, failure.previousEnd));
  score.add(facts.atEndOfLine, failure.ahead(0).break !== Break.None);
  score.add(facts.atCloser, failure.token?.role === "closer");
  score.add(facts.atUnknown, failure.token?.role === "unknown");
  score.add(facts.endsLineAbove, at.startsLine && last.gap === at && (last.patches[0]?.start ?? 0) < at.offset);
  score.add(facts.whateverIsDoneHere, failure.before.start >= at.offset && failure.ahead(0).prior === 0);
  score.add(facts.makesUpValue, last.added?.role === "value" && !last.splices);
  score.add(facts.deletes, last.move === "delete");
  score.add(facts.opens, nestingOf(last) > 0);
  score.add(facts.closes, nestingOf(last) < 0);
  return score.add(facts.fromFar, last.gap.back >= NEAR_GAPS);
}
