/**
 * What a search tries whatever its odds. A law can only weigh the readings that were found, and the odds know least of
 * slips that are rare but plain to see. This adds candidates, and has no say in their scores.
 */
import type { BrokenParse } from "../broken-parse.js";
import { NEAR_GAPS, SAME_MISTAKE_TOKENS } from "../budget.js";
import type { Change } from "./change.js";
import type { Gap } from "./gaps.js";
import { fillsHole, onlyRereads } from "./laws.js";
import type { ProposerName } from "./propose/all.js";

/** The proposers that are asked for the first change at a gap. `at` is the failure. */
export function proposersDue(gap: Gap, at: Gap): ProposerName[] {
  const due: ProposerName[] = gap === at ? ["insert"] : [];
  if (gap === at && gap.token?.role === "unknown") due.push("replace");
  if (gap.back < NEAR_GAPS && gap.aheadFrom(gap.token?.end ?? 0).start >= at.previousEnd)
    due.push("remove", "respell", "fence", "aside");
  if (gap.startsLine && gap.lineIndex === at.lineIndex) due.push("aside");
  const opensString = gap.token?.role === "opener" && /^["'`]/.test(gap.token.text);
  if (gap.back <= SAME_MISTAKE_TOKENS && (gap.valuesTouch || opensString)) due.push("fence");
  if (mayLackCloser(gap, at) || mayLackOpener(gap, at) || (gap === at && at.isTagDue)) due.push("pair");
  return due;
}

/** The first changes that are tried. */
export const isDue = (parse: BrokenParse, change: Change, at: Gap): boolean =>
  onlyRereads(parse, change) ||
  fillsHole(change) ||
  (change.asides !== undefined && change.move !== "junk") ||
  change.move === "give up number" ||
  (change.added?.phrase !== undefined && change.likeness !== undefined) ||
  (change.gap === at && change.removed?.role === "unknown" && change.added?.role === "value") ||
  (change.move === "insert" && change.added?.role === "opener" && mayLackOpener(change.gap, at)) ||
  (change.move === "close quote" && change.gap.token?.role === "opener") ||
  (change.added?.closes !== undefined && mayLackCloser(change.gap, at));

const mayLackOpener = (gap: Gap, at: Gap): boolean =>
  at.token?.role === "closer" && gap.back <= SAME_MISTAKE_TOKENS && at.misses.every(({ op }) => op.kind === "end");

const mayLackCloser = (gap: Gap, at: Gap): boolean => gap.byLayout || gap.lineIndex === at.openAbove;
