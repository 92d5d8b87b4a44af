import type { Source } from "@darn/errors";
import type { PlacedLabel } from "../resolve/entries.js";
import type { Place } from "../resolve/files.js";

/** A label of more lines than this is folded. It keeps its first three and its last two, but for blank ones. */
const MAX_UNFOLDED_LINES = 6;
const LINES_BEFORE_FOLD = 3;
const LINES_AFTER_FOLD = 2;

/** The indices of a first and a last line. */
interface Stretch {
  readonly first: number;
  readonly last: number;
}

export interface Extent extends Stretch {
  readonly label: PlacedLabel;
}

/** The lines of one source that a diagnostic shows. */
export interface Excerpt {
  readonly source: Source;
  readonly extents: readonly Extent[];
  readonly lineIndices: readonly number[];
}

export function selectLines(
  source: Source,
  labels: readonly PlacedLabel[],
  snippets: readonly Place[],
  contextLines: number,
): Excerpt {
  const extents = labels.map((label) => ({ label, ...linesOf(source, label) }));
  // The empty line after a final line break is no context.
  const lastOfText = source.lineIndexAt(source.text.length - 1);
  const widened = ({ first, last }: Stretch): Stretch => ({
    first: first - contextLines,
    last: Math.max(last, Math.min(last + contextLines, lastOfText)),
  });
  const stretches = [
    ...extents.flatMap((extent) =>
      isFolded(extent) ? [...endsOf(extent).map(widened), ...keptOf(source, extent)] : widened(extent),
    ),
    ...snippets.map((snippet) => linesOf(source, snippet)),
  ];
  const lineIndices: number[] = [];
  for (const { first, last } of stretches.sort((a, b) => a.first - b.first)) {
    const next = (lineIndices.at(-1) ?? -1) + 1;
    const wanted = Math.max(next, first);
    // A fold would take as much room as the one line that it hid.
    const start = lineIndices.length > 0 && wanted === next + 1 ? next : wanted;
    for (let lineIndex = start; lineIndex <= last; lineIndex++) lineIndices.push(lineIndex);
  }
  return { source, extents, lineIndices };
}

export function linesOf(source: Source, { start, end }: Place): Stretch {
  return { first: source.lineIndexAt(start), last: source.lineIndexAt(Math.max(start, end - 1)) };
}

function isFolded({ first, last }: Stretch): boolean {
  return last - first >= MAX_UNFOLDED_LINES;
}

function endsOf({ first, last }: Stretch): Stretch[] {
  return [first, last].map((lineIndex) => ({ first: lineIndex, last: lineIndex }));
}

/** The lines on each side of a fold. */
function keptOf(source: Source, { first, last }: Stretch): Stretch[] {
  const isBlank = (lineIndex: number): boolean => {
    const { start, end } = source.lineSpan(lineIndex);
    return !/\S/.test(source.text.slice(start, end));
  };
  let headEnd = first + LINES_BEFORE_FOLD - 1;
  while (headEnd > first && isBlank(headEnd)) headEnd--;
  let tailStart = last - LINES_AFTER_FOLD + 1;
  while (tailStart < last && isBlank(tailStart)) tailStart++;
  return [
    { first, last: headEnd },
    { first: tailStart, last },
  ];
}
