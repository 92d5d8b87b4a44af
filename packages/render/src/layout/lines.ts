import type { Source } from "@darn/errors";
import type { PlacedLabel } from "../resolve/entries.js";

/** A label of more lines than this is folded to its ends. */
const MAX_UNFOLDED_LINES = 6;

/** The indices of the first and last line of a label. */
export interface Extent {
  readonly label: PlacedLabel;
  readonly first: number;
  readonly last: number;
}

/** The lines of one source that a diagnostic shows. */
export interface Excerpt {
  readonly source: Source;
  readonly extents: readonly Extent[];
  readonly lineIndices: readonly number[];
}

export function selectLines(source: Source, labels: readonly PlacedLabel[], contextLines: number): Excerpt {
  const extents = labels.map((label) => ({
    label,
    first: source.lineIndexAt(label.start),
    last: source.lineIndexAt(Math.max(label.start, label.end - 1)),
  }));
  const stretches = extents.flatMap(stretchesOf).sort((a, b) => a.first - b.first);
  // The empty line after a final line break is no context.
  const lastOfText = source.lineIndexAt(source.text.length - 1);
  const lineIndices: number[] = [];
  for (const { first, last } of stretches) {
    const next = (lineIndices.at(-1) ?? -1) + 1;
    const wanted = Math.max(next, first - contextLines);
    // A fold would take as much room as the one line that it hid.
    const start = lineIndices.length > 0 && wanted === next + 1 ? next : wanted;
    const end = Math.max(last, Math.min(last + contextLines, lastOfText));
    for (let lineIndex = start; lineIndex <= end; lineIndex++) lineIndices.push(lineIndex);
  }
  return { source, extents, lineIndices };
}

function stretchesOf({ first, last }: Extent): { first: number; last: number }[] {
  if (last - first < MAX_UNFOLDED_LINES) return [{ first, last }];
  return [
    { first, last: first },
    { first: last, last },
  ];
}
