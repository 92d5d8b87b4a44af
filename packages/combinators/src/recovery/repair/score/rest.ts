import type { BrokenParse } from "../../broken-parse.js";
import { HORIZON_TOKENS } from "../../budget.js";
import type { Candidate, Trial } from "../candidate.js";
import { isOfPhrase, nestingOf } from "../change.js";
import type { Gap } from "../gaps.js";
import { type Bill, bandOf } from "./bill.js";

/** The price of one more mistake, if the parse fails again after the failure at `first`. */
export function billRest(bill: Bill, parse: BrokenParse, first: Gap, { changes }: Candidate, trial: Trial): Bill {
  const { failure, passed, ending } = trial;
  if (!failure) return bill.add("fails again", "by stopping short", ending === "stopped short");
  if (changes.every((change) => isOfPhrase(parse, change))) return bill.add("phrase", "fails again");
  const { lines } = parse;
  const [found, earlier] = [failure.ahead(0), first.ahead(0)];
  const isAlike =
    found.kind === earlier.kind && failure.before.kind === first.before.kind && changes[0]?.removed?.role !== "value";
  const row = lines.sameLine(first.offset, failure.offset) ? "fails on this line" : "fails on a later line";
  const isAtBracket = !failure.token || failure.token.role === "closer";
  if (isAlike) bill.add("fails as it did here", row);
  else bill.add(row, bandOf(Math.max(passed, 1))).add("caution", "a second diagnostic", passed < HORIZON_TOKENS);
  return bill
    .add("fails again", "at the same token", !isAlike && found.kind === earlier.kind)
    .add(
      "fails again",
      "in brackets from a line above",
      parse.layout.inlineGroupAbove(failure.after.frame, first.offset) !== undefined,
    )
    .add("fails again", "at the end", !failure.token)
    .add("fails again", "at a closer", failure.token?.role === "closer")
    .add("fails again", "on brackets that it moved", isAtBracket && changes.some((change) => nestingOf(change) !== 0))
    .add(
      "fails again",
      "with its opener unclosed",
      changes.at(-1)?.kind === "insert" && changes.at(-1)?.added?.role === "opener",
    )
    .add("fails again", "whatever is done here", !isAlike && passed > 0 && found.prior === 0);
}
