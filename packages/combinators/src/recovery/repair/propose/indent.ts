import type { BrokenParse } from "../../broken-parse.js";
import { MAX_LINES } from "../../budget.js";
import { Indents } from "../../layout/indents.js";
import type { Change, Splice } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Proposer } from "./proposer.js";

/** Moves the line that starts after a gap to each level around it: alone, with its body, or with the lines like it. */
export const indent: Proposer = (parse, gap) => {
  const { lines, vocabulary } = parse;
  if (!vocabulary.readsIndentation || !gap.token || !gap.startsLine || gap.token.role === "line break") return [];
  const first = gap.lineIndex;
  if (/^\s/.test(gap.token.text)) return [withPlainSpaces(parse, gap)];
  const own = lines.indentation(first);
  const run = [first];
  for (let next = lines.neighbour(first, 1); next !== undefined && run.length < MAX_LINES; ) {
    if (!lines.indentation(next).startsWith(own)) break;
    run.push(next);
    next = lines.neighbour(next, 1);
  }
  const until = (stops: (line: number) => boolean): number =>
    (run.findIndex((line) => line > first && stops(line)) + 1 || run.length + 1) - 1;
  const isLevel = (line: number): boolean => lines.indentation(line) === own;
  const counts = new Set([1, until(isLevel), until((line) => isLevel(line) && lines.isBlank(line - 1)), run.length]);
  return [...new Set(levelsAround(parse, first))].flatMap((level) =>
    [...(level === own ? [] : counts)].map((count) => {
      const splices = run.slice(0, count).map((line) => {
        const text = level + lines.indentation(line).slice(own.length);
        return { start: lines.start(line), end: lines.textStart(line), text };
      });
      return indenting(gap, splices);
    }),
  );
};

function indenting(gap: Gap, splices: readonly Splice[]): Change {
  return {
    move: "indent",
    gap,
    splices,
    patches: splices.map(({ start, end, text }) => ({ start, end, indentation: text })),
  };
}

/** Text that was copied from a page is often indented with no-break spaces. */
function withPlainSpaces({ input, lines }: BrokenParse, gap: Gap): Change {
  const start = lines.start(gap.lineIndex);
  const text = input.slice(start, lines.end(Math.min(lines.count - 1, gap.lineIndex + MAX_LINES)));
  const splices = Array.from(text.matchAll(/^[ \t]*[^\S \t\r\n][^\S\r\n]*/gm), ({ 0: own, index }) => ({
    start: start + index,
    end: start + index + own.length,
    text: own.replace(/[^\t]/g, " "),
  }));
  return indenting(gap, splices);
}

/** The indentations of the blocks that a line lies under, that of the line below, and one step in from the line above. */
function levelsAround({ lines, input }: BrokenParse, lineIndex: number): string[] {
  const previous = lines.neighbour(lineIndex, -1);
  if (previous === undefined) return [""];
  const outer: string[] = [];
  for (let line = previous; line >= Math.max(0, lineIndex - MAX_LINES) && outer.at(-1) !== ""; line--) {
    const isOuter = !lines.isBlank(line) && lines.indentation(line).length < (outer.at(-1)?.length ?? Infinity);
    if (isOuter) outer.push(lines.indentation(line));
  }
  const below = lines.indentation(lines.neighbour(lineIndex, 1) ?? lineIndex);
  const { unit } = new Indents(lines, lineIndex);
  // A block may open in mid-line, after a bullet.
  const bullet = /^[ \t]*[-*+] +/.exec(input.slice(lines.start(previous), lines.end(previous))) ?? [];
  return [...outer, ...bullet.map((text) => text.replace(/\S/, " ")), below, outer[0] + unit, below.slice(unit.length)];
}
