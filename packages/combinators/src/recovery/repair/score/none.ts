import type { Failure } from "../../../diagnosis/failure.js";
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_REREAD_TOKENS } from "../../budget.js";
import type { Trial } from "../candidate.js";
import type { Gap } from "../gaps.js";
import { mistakesAt } from "../known-mistakes.js";
import { type Bill, bandOf, fewness } from "./bill.js";

/** What the author may have done, if no candidate is right: made a slip that was not proposed, or written something else. */
export type None = "another slip" | "no slip";

/** How surprising it is that none of the candidates is right. `furthest` is the trial that got furthest. */
export function billNone(
  bill: Bill,
  parse: BrokenParse,
  row: None,
  failure: Failure,
  gap: Gap,
  furthest: Trial | undefined,
): Bill {
  let [odd, words, count] = [0, 0, 0];
  for (
    let token = gap.ahead(0);
    count < MAX_REREAD_TOKENS && (count === 0 || token.break === Break.None);
    token = gap.ahead(++count)
  ) {
    if (count > 0 && token.run === 0) odd++;
    if (token.name !== undefined && token.previous?.name !== undefined && token.break === Break.None) words++;
  }
  const again = furthest?.failure;
  const reach =
    again?.ahead(0).row.lineIndex === gap.ahead(0).row.lineIndex ? "fails on this line" : "fails on a later line";
  const isMended = furthest !== undefined && (!again || reach !== "fails on this line");
  return bill
    .add(row, "base")
    .add("shape", "a known mistake, so no other", mistakesAt(parse, gap.offset).length > 0)
    .add(row, gap.token?.role ?? "end")
    .add(row, "odd pairs in the line", isMended ? 0 : Math.log2(1 + odd))
    .add(row, isMended ? "words in a row, mended" : "words in a row", Math.log2(1 + words))
    .add(row, "starts a line", gap.ahead(0).break !== Break.None)
    .add(row, "follows a line's first token", gap.before.break !== Break.None)
    .add(row, "possible pair", gap.ahead(0).prior > 0)
    .add(
      row,
      "text was complete",
      failure.misses.every(({ op }) => op.kind === "end"),
    )
    .add(row, reach, again !== undefined)
    .add(row, "fails at once", again !== undefined && bandOf(furthest?.passed ?? 0) < 3)
    .add(row, isMended && !again ? "small grammar, mended" : "small grammar", fewness(parse))
    .add(row, "one option", gap.options.length === 1)
    .add(row, "few options", 1 / (1 + gap.options.length));
}
