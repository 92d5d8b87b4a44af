import { continuesWord } from "../../../graph/match.js";
import type { Candidate } from "../candidate.js";
import type { Change } from "../change.js";
import type { Gap } from "../gaps.js";
import { type Bill, bandOf } from "./bill.js";

const BY_KIND = { insert: "wait to insert", delete: "wait to delete", replace: "wait to replace" } as const;
const BY_KIND_FAR = {
  insert: "wait to insert far",
  delete: "wait to delete far",
  replace: "wait to replace far",
} as const;

/** How unlikely it is that a change at a gap gets the parse past the failure at `first`. This orders the search alone. */
export function billWaitAt(bill: Bill, first: Gap, gap: Gap): Bill {
  const { back, byLayout, token } = gap;
  if (back < 2) return bill;
  // Two tokens that the grammar never has side by side stay so, unless a quote before them is amiss.
  const mayBeQuoted = token?.role === "value" && !continuesWord(token.text, 0);
  const isOnLine = gap.lineIndex >= first.before.row.lineIndex;
  return bill
    .add("wait", byLayout ? "by layout" : bandOf(back))
    .add("wait", "on an earlier line", !isOnLine && !byLayout)
    .add("wait", "in mid-line", !gap.startsLine)
    .add("wait", "the pair stays impossible", first.ahead(0).prior === 0 && !mayBeQuoted);
}

export function billWait(bill: Bill, first: Gap, { changes }: Candidate): Bill {
  const { kind, gap, added, removed } = changes[0] as Change;
  const role = (added ?? removed)?.role ?? "value";
  if (kind === "insert" || kind === "delete" || kind === "replace")
    bill.add((gap.back > 0 ? BY_KIND_FAR : BY_KIND)[kind], role);
  else bill.add("wait", kind);
  return billWaitAt(bill, first, gap).add("wait", "more changes", changes.length - 1);
}
