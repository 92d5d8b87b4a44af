import type { BrokenParse } from "../../broken-parse.js";
import { MAX_INDENTED_LINES, USUAL_INDENTATION } from "../../budget.js";
import type { Change } from "../change.js";
import type { Gap } from "../gaps.js";

/** Moves the line that starts after a gap to each level around it: alone, with its body, or with the lines like it. */
export function indentings({ lines, vocabulary }: BrokenParse, gap: Gap): Change[] {
  if (!vocabulary.readsIndentation || !gap.token || !lines.startsLine(gap.offset)) return [];
  const first = lines.indexAt(gap.offset);
  const own = lines.indentation(first);
  const run = [first];
  for (let next = lines.neighbour(first, 1); next !== undefined && run.length < MAX_INDENTED_LINES; ) {
    if (!lines.indentation(next).startsWith(own)) break;
    run.push(next);
    next = lines.neighbour(next, 1);
  }
  const until = (stops: (line: number) => boolean): number =>
    (run.findIndex((line) => line > first && stops(line)) + 1 || run.length + 1) - 1;
  const isLevel = (line: number): boolean => lines.indentation(line) === own;
  const counts = new Set([1, until(isLevel), until((line) => isLevel(line) && lines.isBlank(line - 1)), run.length]);
  return levelsAround(lines, first).flatMap((level) =>
    [...counts].map((count): Change => {
      const patches = run.slice(0, count).map((line) => ({
        start: lines.start(line),
        end: lines.textStart(line),
        indentation: level + lines.indentation(line).slice(own.length),
      }));
      return { kind: "indent", gap, patches };
    }),
  );
}

/** The indentations of the blocks that a line lies under, that of the line below, and one step in from the line above. */
function levelsAround(lines: BrokenParse["lines"], lineIndex: number): string[] {
  const outer: string[] = [];
  let above = lines.neighbour(lineIndex, -1);
  for (let count = 0; above !== undefined && outer.at(-1) !== "" && count < MAX_INDENTED_LINES; count++) {
    const indentation = lines.indentation(above);
    if (indentation.length < (outer.at(-1)?.length ?? Infinity)) outer.push(indentation);
    above = lines.neighbour(above, -1);
  }
  const [nearest = "", parent = ""] = outer;
  const below = lines.indentation(lines.neighbour(lineIndex, 1) ?? lineIndex);
  const inner = below.length > nearest.length ? below : nearest + (nearest.slice(parent.length) || USUAL_INDENTATION);
  return [...new Set([...outer, below, inner])].filter((level) => level !== lines.indentation(lineIndex));
}
