import type { BrokenParse } from "../../broken-parse.js";
import { BACK_TOKENS, NEAR_GAPS, SAME_MISTAKE_TOKENS } from "../../budget.js";
import type { Candidate } from "../candidate.js";
import { type Change, movesBracket } from "../change.js";
import type { Gap } from "../gaps.js";
import { linkOf } from "../score/slip.js";
import { nearChanges, secondHalves } from "./all.js";

/** What may be added to a candidate, each found on demand. */
interface Next {
  /** The other end of a pair. */
  readonly halves: (() => Change[]) | false;
  /** Any change, where the failure is near enough to be the same mistake. */
  readonly others: (() => Change[]) | false;
}

/** The changes that may go with a candidate after which the parse fails again, `passed` tokens on. */
export function nextChanges(parse: BrokenParse, { changes }: Candidate, failure: Gap, passed: number): Next {
  const last = changes.at(-1) as Change;
  const isOnLine =
    parse.lines.sameLine(last.gap.previousEnd, passed > 1 ? failure.offset : failure.previousEnd) ||
    last.gap.lineIndex === failure.lineIndex;
  const isNear =
    passed > 0
      ? passed < SAME_MISTAKE_TOKENS && isOnLine
      : last.gap.back === 0 || (last.kind === "delete" && last.gap.back === 1);
  const mayPair =
    changes.length === 1
      ? movesBracket(last) || (last.kind === "replace" && passed === 0 && last.likeness !== undefined)
      : movesBracket(last) && passed === 0;
  const within = (reach: number, propose: (gap: Gap) => Change[]) => (): Change[] => {
    const gaps: Gap[] = [];
    for (let gap: Gap | undefined = failure; gap && gap.back < reach; gap = gap.earlier()) gaps.push(gap);
    return gaps.flatMap(propose).filter((change) => mayFollow(parse, last, change, passed));
  };
  const isHalf = (change: Change): boolean => mayPair && linkOf(parse, last, change) !== undefined;
  return {
    halves:
      mayPair && within(last.removed ? BACK_TOKENS : NEAR_GAPS, (gap) => secondHalves(parse, gap, last).filter(isHalf)),
    others: isNear && within(NEAR_GAPS, (gap) => nearChanges(parse, gap).filter((change) => !isHalf(change))),
  };
}

function mayFollow(parse: BrokenParse, last: Change, change: Change, passed: number): boolean {
  // A deletion and an insertion at one place are a replacement, which is proposed as such.
  const isReplacement =
    change.gap.back === 0 && ["insert delete", "delete insert"].includes(`${last.kind} ${change.kind}`);
  if (passed === 0 && last.gap.back === 0 && isReplacement) return false;
  // A line is not indented twice, nor after it is joined to the one above.
  if (last.kind === "indent" && change.gap.offset <= (last.patches.at(-1)?.end ?? 0)) return false;
  if (last.removed?.role === "line break" && change.kind === "indent") return false;
  // A slip that is made again further on is another mistake.
  return linkOf(parse, last, change) !== "again" || (passed === 0 && change.gap.lineIndex - last.gap.lineIndex <= 1);
}
