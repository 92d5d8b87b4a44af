import type { BrokenParse } from "../../broken-parse.js";
import { INDENTATION_LINES, USUAL_INDENTATION } from "../../budget.js";
import type { ChangeOf } from "../change.js";
import type { Bill } from "./bill.js";

/** The part of the slip term for lines that move in or out. */
export function billIndenting(bill: Bill, { lines }: BrokenParse, { gap, patches }: ChangeOf<"indent">): void {
  const columnsOf = (indentation: string): number => indentation.replaceAll("\t", USUAL_INDENTATION).length;
  const moved = Math.abs(columnsOf(patches[0]?.indentation ?? "") - columnsOf(lines.indentation(gap.lineIndex)));
  bill.add("edit", "indent").add("edit", "indent more lines", Math.log2(patches.length));
  bill.add("edit", "indent further", Math.log2(1 + moved));
  // How many of the lines around, but for those that move, have each indentation.
  const own = new Set(patches.map(({ start }) => lines.indexAt(start)));
  const counts = new Map<string | undefined, number>();
  const last = Math.min(lines.count - 1, gap.lineIndex + INDENTATION_LINES);
  for (let line = Math.max(0, gap.lineIndex - INDENTATION_LINES); line <= last; line++) {
    if (!own.has(line) && !lines.isBlank(line))
      counts.set(lines.indentation(line), (counts.get(lines.indentation(line)) ?? 0) + 1);
  }
  const isOdd = (indentation = ""): boolean =>
    !counts.has(indentation) && columnsOf(indentation) % USUAL_INDENTATION.length > 0;
  const old = patches.map(({ start }) => lines.indentation(lines.indexAt(start)));
  bill.add("indent", "from an odd width", isOdd(old[0]) && old.filter((text) => text === old[0]).length === 1);
  bill.add(
    "indent",
    "to an odd width",
    patches.some(({ indentation }) => isOdd(indentation)),
  );
  bill.add("indent", "several lines", patches.length > 1);
}
