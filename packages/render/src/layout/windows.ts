import { textWidth } from "../text/graphemes.js";
import { append, type Piece, type Row } from "../text/row.js";
import type { Cells, Ruler, Shown } from "../text/ruler.js";

/** Marks share a row only if each keeps this many cells of its surroundings. */
const MIN_CONTEXT = 6;

/** The cells that a line of code may take, and what stands where it is cut. */
export interface Room {
  readonly cells: number;
  readonly ellipsis: string;
}

/** One row's view of a line, with the marks that it shows, in the row's own cells. */
export interface Strip<Mark extends Cells> {
  readonly windows: readonly Cells[];
  readonly marks: readonly Mark[];
}

/**
 * Fits a line to the room. Marks that cannot share a row, or that `accepts` refuses, are dealt out over several.
 *
 *   …0,0,[1,2,3,…,8,9],0,0…     two windows
 *        ━━━━━━━━━━━━━          one mark
 */
export function stripsOf<Mark extends Cells>(
  ruler: Ruler,
  marks: readonly Mark[],
  room: Room,
  accepts: (marks: readonly Mark[]) => boolean = () => true,
): Strip<Mark>[] {
  const windows = windowsRound(ruler, marks, room) ?? (marks.length > 1 ? undefined : [lastResort(ruler, marks, room)]);
  if (windows) {
    const whole = windows.map((window) => betweenGraphemes(ruler, window));
    const moved = marks.map((mark) => moveInto(whole, mark, textWidth(room.ellipsis)));
    if (marks.length <= 1 || accepts(moved)) return [{ windows: whole, marks: moved }];
  }
  const ordered = marks.toSorted((a, b) => a.from - b.from);
  const half = ordered.length >> 1;
  return [ordered.slice(0, half), ordered.slice(half)].flatMap((part) => stripsOf(ruler, part, room, accepts));
}

/** Keeps the marks whole if it can, else their ends, and spends the rest of the room on what surrounds them. */
function windowsRound(ruler: Ruler, marks: readonly Cells[], room: Room): Cells[] | undefined {
  const extent = marks.reduce((cells, mark) => Math.max(cells, mark.to), ruler.width);
  if (extent <= room.cells) return [{ from: 0, to: extent }];
  if (marks.length === 0) return undefined;
  const ellipsis = textWidth(room.ellipsis);
  const least = marks.length > 1 ? MIN_CONTEXT : 0;
  for (const kept of [marks, marks.flatMap((mark) => endsOf(ruler, mark))]) {
    const ordered = kept.toSorted((a, b) => a.from - b.from);
    // Half of the room at most goes before a mark, which leaves its message a place after it.
    const grow = (context: number): Cells[] =>
      surround(ordered, { before: Math.min(context, room.cells >> 1), after: context, extent, ellipsis });
    const fits = (context: number): boolean => cost(grow(context), ruler.width, ellipsis) <= room.cells;
    if (fits(least)) return grow(largest(least, room.cells, fits));
  }
  return undefined;
}

function endsOf(ruler: Ruler, mark: Cells): Cells[] {
  return mark.to > ruler.width ? [mark] : [ruler.shownAt(mark.from), ruler.shownAt(mark.to - 1)];
}

/** No gap is left that is narrower than the ellipsis which would stand for it. */
function surround(
  ordered: readonly Cells[],
  { before, after, extent, ellipsis }: Record<"before" | "after" | "extent" | "ellipsis", number>,
): Cells[] {
  const windows: { from: number; to: number }[] = [];
  for (const cells of ordered) {
    const from = cells.from - before <= ellipsis ? 0 : cells.from - before;
    const to = cells.to + after >= extent - ellipsis ? extent : cells.to + after;
    const last = windows.at(-1);
    if (last && from <= last.to + ellipsis) last.to = Math.max(last.to, to);
    else windows.push({ from, to });
  }
  return windows;
}

function cost(windows: readonly Cells[], lineWidth: number, ellipsis: number): number {
  const tail = (windows.at(-1)?.to ?? 0) < lineWidth ? ellipsis : 0;
  return windows.reduce((cells, { from, to }) => cells + to - from + (from > 0 ? ellipsis : 0), tail);
}

function largest(least: number, most: number, fits: (value: number) => boolean): number {
  let low = least;
  let high = most;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** As much as fits, from the start of the only mark or of the line. */
function lastResort(ruler: Ruler, marks: readonly Cells[], room: Room): Cells {
  const from = marks[0]?.from ?? 0;
  const cells = room.cells - textWidth(room.ellipsis) * (from > 0 ? 2 : 1);
  return { from, to: Math.min(from + cells, Math.max(ruler.width, from + 1)) };
}

/** Narrows a window to whole graphemes, if that leaves any. */
function betweenGraphemes(ruler: Ruler, window: Cells): Cells {
  const first = window.from < ruler.width ? ruler.shownAt(window.from) : window;
  const from = first.from < window.from ? first.to : window.from;
  const to = window.to < ruler.width ? ruler.shownAt(window.to).from : window.to;
  return from < to ? { from, to } : window;
}

function moveInto<Mark extends Cells>(windows: readonly Cells[], mark: Mark, ellipsis: number): Mark {
  const move = (cell: number): number => {
    let origin = 0;
    for (const { from, to } of windows) {
      if (from > 0) origin += ellipsis;
      if (cell < to) return origin + Math.max(0, cell - from);
      origin += to - from;
    }
    return origin - 1;
  };
  return { ...mark, from: move(mark.from), to: move(mark.to - 1) + 1 };
}

/** The text in the windows. `styleAt` is given each grapheme's offset in the line and its cell in the row. */
export function drawWindows(
  ruler: Ruler,
  windows: readonly Cells[],
  room: Room,
  styleAt: (offset: number, cell: number) => string | undefined,
): Row {
  const row: Piece[] = [];
  const ellipsis = { text: room.ellipsis, style: "frame" };
  let origin = 0;
  for (const window of windows) {
    if (window.from > 0) {
      append(row, ellipsis);
      origin += textWidth(room.ellipsis);
    }
    for (let cell = window.from; cell < Math.min(window.to, ruler.width); ) {
      const shown = ruler.shownAt(cell);
      const style = styleAt(shown.start, origin + cell - window.from);
      append(row, { text: clip(shown, window), style: style ?? (shown.kind === "stand-in" ? "stand-in" : undefined) });
      cell = shown.to;
    }
    origin += window.to - window.from;
  }
  if ((windows.at(-1)?.to ?? 0) < ruler.width) append(row, ellipsis);
  return row;
}

function clip(shown: Shown, window: Cells): string {
  const from = Math.max(shown.from, window.from);
  const to = Math.min(shown.to, window.to);
  if (to - from === shown.to - shown.from) return shown.text;
  return shown.kind === "text" ? " ".repeat(to - from) : shown.text.slice(from - shown.from, to - shown.from);
}
