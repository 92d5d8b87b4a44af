import type { Span } from "@darn/errors";
import type { Snapshot } from "../../../machine/state.js";
import { Break } from "../../../statistics/reader.js";
import type { Misfit } from "../../brackets/layout.js";
import type { BrokenParse } from "../../broken-parse.js";
import type { Candidate, Trial } from "../candidate.js";
import type { Gap } from "../gaps.js";
import type { Bill } from "./bill.js";

/** How surprising it is that groups disagree so with the indentation. With `times` of -1, it takes them back. */
export function billMisfits(bill: Bill, { habits }: BrokenParse, misfits: readonly Misfit[], times = 1): Bill {
  for (const { kind, shape, group } of misfits) {
    if (group.phrase) bill.add("phrase", "misfit", times);
    else bill.add(kind, shape, times).add("misfit in tidy text", kind, times * habits.tidiness);
  }
  return bill;
}

/** A closer that stands neatly under the lines that it ends was most likely meant, and so was an opener above them. */
export function billBlocks(bill: Bill, { lines, habits }: BrokenParse, { changes }: Candidate): Bill {
  for (const { gap, removed, added, patches } of changes) {
    const opensBlock =
      added?.role === "opener" &&
      gap.byLayout &&
      (patches[0]?.end ?? 0) < gap.offset &&
      gap.ahead(0).break === Break.Deeper;
    bill.add("misfit in tidy text", "unopened", opensBlock && changes.length === 1 ? -habits.tidiness : 0);
    if (removed?.role !== "closer" || added || !lines.startsLine(removed.start)) continue;
    const line = lines.indexAt(removed.start);
    if (lines.depth(lines.neighbour(line, -1) ?? line) <= lines.depth(line)) continue;
    bill.add("layout", "drops a closer under a block").add("misfit in tidy text", "dropped", habits.tidiness);
  }
  return bill;
}

/** An operator that the parse took for two on its way to a failure, as it may take `&&` for `&` and `&`. */
export function splitOperatorIn({ vocabulary }: BrokenParse, gaps: readonly Gap[]): Span | undefined {
  for (let back = 2; back < gaps.length; back++) {
    const [first, second] = [gaps[back]?.token, gaps[back - 1]?.token];
    const isSplit =
      first && first.end === second?.start && vocabulary.literal(first.text + second.text)?.role === "operator";
    if (isSplit) return { start: first.start, end: second.end };
  }
  return undefined;
}

export function isWholeIn({ latest }: Trial, operator: Span | undefined): boolean {
  for (let at: Snapshot | undefined = latest; operator && at && at.start >= operator.start; at = at.previous) {
    if (at.terminal && at.start === operator.start && at.place.previousEnd === operator.end) return true;
  }
  return false;
}

export const billJoined = (bill: Bill, isJoined: boolean): Bill =>
  bill.add("spacing", "joins a split operator", isJoined);
