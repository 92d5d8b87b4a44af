import type { Failure } from "../../../diagnosis/failure.js";
import { Indents } from "../../brackets/indents.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_INDENTED_LINES, MAX_SUSPECTS, USUAL_INDENTATION } from "../../budget.js";
import type { Change } from "../change.js";
import { type Gap, gapFarBack } from "../gaps.js";

/** Moves the line that starts after a gap to each level around it: alone, with its body, or with the lines like it. */
export function indentings(parse: BrokenParse, gap: Gap): Change[] {
  const { lines, vocabulary } = parse;
  if (!vocabulary.readsIndentation || !gap.token || !lines.startsLine(gap.offset)) return [];
  const first = lines.indexAt(gap.offset);
  const own = lines.indentation(first);
  if (own === "" && lines.neighbour(first, -1) === undefined) return [];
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
  return levelsAround(parse, first).flatMap((level) =>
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

/**
 * A line that is indented wrongly often parses, and one below it then fails. So at a failure that starts a line, each of
 * the last odd lines, and each line just above one, is moved alone.
 */
export function movedLines(parse: BrokenParse, failure: Failure, gaps: readonly Gap[]): Change[] {
  const { lines, vocabulary } = parse;
  const [gap] = gaps as [Gap];
  if (!vocabulary.readsIndentation || !gap.token || !gap.startsLine) return [];
  const indents = new Indents(lines, gap.lineIndex);
  const odd = indents.oddLines();
  const suspects = [...odd.filter((line) => line <= (lines.neighbour(gap.lineIndex, 1) ?? 0)), gap.lineIndex]
    .slice(-MAX_SUSPECTS)
    .flatMap((line) => [line, lines.neighbour(line, -1) ?? line]);
  return [...new Set(suspects)].flatMap((line) => {
    const offset = lines.textStart(line);
    const at =
      gaps.find((near) => near.offset === offset) ??
      (offset < gap.offset && offset >= parse.start && gapFarBack(parse, failure.latest, offset));
    const isRegular = ({ patches: [patch, next] }: Change): boolean =>
      !next && indents.oddLines(new Map([[line, patch?.indentation ?? ""]])).length <= odd.length;
    return at ? indentings(parse, at).filter(isRegular) : [];
  });
}

/** The indentations of the blocks that a line lies under, that of the line below, and one step in from the line above. */
function levelsAround({ lines, input }: BrokenParse, lineIndex: number): string[] {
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
  const { unit } = new Indents(lines, lineIndex);
  // A block may open in mid-line, after a bullet.
  const previous = lines.neighbour(lineIndex, -1) ?? lineIndex;
  const bullet = /^[ \t]*[-*+] +/.exec(input.slice(lines.start(previous), lines.end(previous))) ?? [];
  return [
    ...new Set([
      ...outer,
      ...bullet.map((text) => text.replace(/\S/, " ")),
      below,
      inner,
      nearest + unit,
      below.slice(unit.length),
    ]),
  ].filter((level) => level !== lines.indentation(lineIndex));
}
