import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { BACK_TOKENS } from "../../budget.js";
import type { Candidate } from "../candidate.js";
import { type Change, isBracket, isOfPhrase, movesBracket, slipKey } from "../change.js";
import type { Gap } from "../gaps.js";
import { partnerOf } from "../likeness.js";
import { type Bill, bandOf } from "./bill.js";
import { billChange, isAtUnfinishedEnd, isWordy } from "./edit.js";

/** How surprising it is that a person made the slips which a candidate undoes. No fact here belongs to one language. */
export function billSlips(bill: Bill, parse: BrokenParse, { changes, whole }: Candidate): Bill {
  if (changes.every((change) => isOfPhrase(parse, change))) return billPhrases(bill, changes);
  if (whole) {
    const invents = changes.some(({ added }) => added?.role === "value");
    return bill
      .add("whole", whole)
      .add("unfinished line", "finished", whole === "unfinished line" && isAtUnfinishedEnd(changes[0] as Change))
      .add("whole", "invents a value", invents && whole !== "unfinished line")
      .add("whole", "drops", changes[0]?.kind === "delete");
  }
  for (const [index, change] of changes.entries()) {
    const before = changes[index - 1];
    const link = before && linkOf(parse, before, change);
    if (link !== "replace pair") billChange(bill, parse, change);
    if (before?.kind === "insert" && change.kind === "insert" && isBracket(before.added.role)) {
      bill.add(
        "pair",
        "opens after a line's first token",
        before.gap.before.break !== Break.None && before.gap.before.kind.role === "value",
      );
      bill.add("pair", "closes a line", change.gap.ahead(0).break !== Break.None);
      bill.add(
        "pair",
        "opens in a space after a value",
        before.gap.before.kind.role === "value" && before.gap.before.end < before.gap.offset,
      );
    }
    if (before?.removed?.role === "opener" && change.kind === "delete")
      bill.add("pair", "drops those of a list", holdsList(before.gap, change.gap.offset));
    if (before) bill.add("next edit", link ?? "unrelated").add("next edit back", Math.min(2, change.gap.back));
    else billDistance(bill, change);
  }
  const [first] = changes;
  const { slips } = parse.habits;
  return bill.add("edit", "made before", slips.size > 0 && first !== undefined && slips.has(slipKey(first)));
}

/** A closer that says what it closes is all but proof, where it gets the parse on. */
function billPhrases(bill: Bill, changes: readonly Change[]): Bill {
  for (const [index, change] of changes.entries()) {
    const { back, byLayout } = change.gap;
    const isMend = change.kind === "replace" && change.likeness !== undefined;
    bill.add("phrase", index > 0 ? "one more" : isMend ? "mend" : change.kind);
    bill.add("phrase", "further back", !isMend && !byLayout && back > 0);
  }
  return bill;
}

/** Whether the group that opens after a gap has a separator of its own before `end`. */
function holdsList(gap: Gap, end: number): boolean {
  for (let index = 1, depth = 0; index < BACK_TOKENS && gap.ahead(index).start < end; index++) {
    const { role } = gap.ahead(index).kind;
    depth += Number(role === "opener") - Number(role === "closer");
    if (role === "separator" && depth === 0) return true;
  }
  return false;
}

function billDistance(bill: Bill, change: Change): Bill {
  const { byLayout, back } = change.gap;
  if (movesBracket(change)) return bill.add("bracket back", byLayout && back > 0 ? "by layout" : bandOf(back));
  const isInWord =
    change.kind === "mend" || (change.kind === "replace" && change.likeness && isWordy(change.added.text));
  return bill.add(isInWord ? "word back" : "back", bandOf(back));
}

/** Why two changes are one slip, if they are. */
export function linkOf({ vocabulary }: BrokenParse, first: Change, second: Change): string | undefined {
  const pairs = (a: string | undefined, b: string | undefined): boolean =>
    a === undefined ? b === undefined : b !== undefined && partnerOf(vocabulary, a) === b;
  if (first.kind === "mend" && second.kind === "mend" && first.how === second.how) return "again";
  if (first.kind === "mend" || second.kind === "mend" || first.kind === "indent" || second.kind === "indent")
    return undefined;
  const [out, into] = [first.removed?.text, first.added?.text];
  if (
    first.kind === second.kind &&
    (out ?? into) &&
    pairs(out, second.removed?.text) &&
    pairs(into, second.added?.text)
  )
    return `${first.kind} pair`;
  const isMove =
    first.kind === "delete"
      ? second.kind === "insert" && second.added.text === out
      : first.kind === "insert" && second.kind === "delete" && second.removed.text === into;
  if (isMove) return movesBracket(first) ? "move bracket" : "move";
  if (out === second.removed?.text && into === second.added?.text) return "again";
  return first.kind === "delete" && second.kind === "delete" && first.removed.end === second.removed.start
    ? "touching"
    : undefined;
}
