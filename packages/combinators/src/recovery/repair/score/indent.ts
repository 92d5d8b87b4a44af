import { Indents } from "../../brackets/indents.js";
import type { BrokenParse } from "../../broken-parse.js";
import { REGULAR_STEPS, USUAL_INDENTATION } from "../../budget.js";
import type { ChangeOf } from "../change.js";
import type { Bill } from "./bill.js";

/** The part of the slip term for lines that move in or out. */
export function billIndenting(bill: Bill, { lines }: BrokenParse, { gap, patches }: ChangeOf<"indent">): void {
  const columnsOf = (indentation: string): number => indentation.replaceAll("\t", USUAL_INDENTATION).length;
  const moved = Math.abs(columnsOf(patches[0]?.indentation ?? "") - columnsOf(lines.indentation(gap.lineIndex)));
  bill.add("edit", "indent").add("edit", "indent more lines", Math.log2(patches.length));
  bill.add("edit", "indent further", Math.log2(1 + moved));
  bill.add("indent", "several lines", patches.length > 1);
  const indents = new Indents(lines, gap.lineIndex);
  const after = indents.oddLines(
    new Map(patches.map(({ start, indentation = "" }) => [lines.indexAt(start), indentation])),
  );
  const more = after.length - indents.oddLines().length;
  const isRegular = Math.min(1, Math.max(0, indents.count - 1) / REGULAR_STEPS);
  bill.add("regular text", "odd lines", Math.max(-1, Math.min(2, more)));
  bill.add("regular text", "more lines move", isRegular * Math.log2(patches.length));
  bill.add("regular text", "one line moves", patches.length === 1 && more <= 0 ? isRegular : 0);
}
