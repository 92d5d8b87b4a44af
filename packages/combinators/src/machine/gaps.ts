// How the machine runs a lexed grammar. Trivia is skipped after each token, so that diagnosis and recovery see the places
// that they know. The grammar's own white space then has to match it, so that nothing more is accepted:
//
//   a   /* b */  ,
//    ▲  ▲        ▲
//    │  │        ╰ offset
//    │  ╰ matched, after a gap that takes only spaces. No `,` can match until another has taken the rest.
//    ╰ previousEnd

import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import type { Op } from "../analysis/op.js";
import { type Matcher, matchPattern, NO_MATCH } from "../graph/match.js";
import type { ScanFailure } from "../graph/node.js";
import type { Run, Step } from "./run.js";
import { passDeletions } from "./terminals.js";

/** The failure of a miss that other white space would have mended. It expects nothing, so that messages leave it out. */
export const BAD_SPACING: ScanFailure = { ok: false, offset: 0, expected: [] };

export function enterGap(run: Run, op: Op, matcher: Matcher): Step {
  const patch = run.patchedUntil >= 0 ? passDeletions(run, op) : undefined;
  const { offset, previousEnd, patchIndex, state, matched } = run.place;
  run.touch();
  const start = matched ?? offset;
  const isNearRepair = patch !== undefined || matched === undefined;
  const limit = run.session.patches[patchIndex]?.start ?? Infinity;
  let end = matchPattern(matcher, run.input, start);
  if (end > limit) end = matchPattern(matcher, run.input.slice(0, Math.max(start, limit)), start);
  // A fix puts a space where one is needed.
  if (end === NO_MATCH && isNearRepair && matchPattern(matcher, " ", 0) !== NO_MATCH) end = start;
  if (end === NO_MATCH) return run.miss(op, run.place, undefined, BAD_SPACING);
  run.logValue(op, run.input.slice(start, end));
  if (end === matched) return true;
  const next = end > offset ? run.skipTrivia(op.scope, end) : offset;
  return run.arrive({ offset: next, previousEnd, patchIndex, state, matched: end }, op.scope);
}

/** Whether a terminal may be tried here. One that matches where the gaps have stopped takes the place back to there. */
export function mayStart(run: Run, op: Op): boolean {
  const { matched, offset } = run.place;
  if (matched === undefined || matched >= offset) return true;
  const takesSpace =
    op.kind === "custom" ||
    (op.kind !== "end" &&
      viability(op)[classAt(run.input, matched)] === 1 &&
      run.session.matchEnd(op, matched) !== NO_MATCH);
  if (takesSpace) run.place = { ...run.place, offset: matched };
  return takesSpace || (run.patchedUntil >= 0 && run.patch !== undefined);
}

export function missAfterSpace(run: Run, op: Op): false {
  run.touch();
  const { offset } = run.place;
  const isThere = run.diagnosing && run.session.matchEnd(op, offset) !== NO_MATCH;
  return run.miss(op, run.place, undefined, isThere ? BAD_SPACING : undefined);
}
