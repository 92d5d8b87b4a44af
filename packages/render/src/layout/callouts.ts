import type { Settings } from "../resolve/settings.js";
import { textWidth } from "../text/graphemes.js";
import { type Row, rowWidth } from "../text/row.js";
import type { Cells } from "../text/ruler.js";
import { widestWord } from "../text/wrap.js";

/** A message takes the first side that gives it this many cells, or all that it needs. */
export const AMPLE_MESSAGE_CELLS = 40;
/** A message is not wrapped into a narrower place than this. */
const MIN_MESSAGE_CELLS = 16;
/** More connectors than this under one row cannot be followed, so the line is shown again for the rest. */
const MAX_CALLOUTS = 8;

/** A label's part of one line. */
export interface Underline extends Cells {
  readonly style: string | undefined;
  readonly primary: boolean;
  readonly empty: boolean;
  readonly message: Row;
}

/**
 * Where a message goes, and the cells that it has there.
 *
 *            add(x, y)
 *                ┬  ─ inline
 *          left ─┤
 *                ╰─ right
 */
export interface Callout {
  readonly mark: Underline;
  readonly stem: number;
  readonly side: "inline" | "right" | "left" | "below";
  readonly cells: number;
}

/** For each cell, the mark that shows there: the shortest, and of equals the primary. */
export function ownersOf(marks: readonly Underline[]): (Underline | undefined)[] {
  const owners = new Array<Underline | undefined>(marks.reduce((end, mark) => Math.max(end, mark.to), 0));
  const bottomFirst = marks
    .toReversed()
    .sort((a, b) => b.to - b.from - (a.to - a.from) || Number(a.primary) - Number(b.primary));
  owners.fill(undefined);
  for (const mark of bottomFirst) owners.fill(mark, mark.from, mark.to);
  return owners;
}

/** Whether the marks can be read under one row: none is hidden, and each message has a place. */
export function areLegible(
  marks: readonly Underline[],
  rails: readonly number[],
  room: number,
  settings: Settings,
): boolean {
  if (marks.length <= 1) return true;
  if (marks.filter((mark) => mark.message.length > 0).length > MAX_CALLOUTS) return false;
  const owners = ownersOf(marks);
  if (marks.some((mark) => visibleStart(mark, owners) === undefined)) return false;
  return calloutsOf(marks, owners, rails, room, settings).every(({ side }) => side !== "below");
}

function covers(owner: Underline | undefined, mark: Underline): boolean {
  return owner?.from === mark.from && owner.to === mark.to;
}

function visibleStart(mark: Underline, owners: readonly (Underline | undefined)[]): number | undefined {
  for (let cell = mark.from; cell < mark.to; cell++) if (covers(owners[cell], mark)) return cell;
  return undefined;
}

/** A connector hangs from the first stretch where its mark shows: from its start as in rustc, or from its middle. */
function stemOf(mark: Underline, owners: readonly (Underline | undefined)[], { charset }: Settings): number {
  const start = visibleStart(mark, owners) ?? mark.from;
  let last = start;
  while (charset === "unicode" && covers(owners[last + 1], mark)) last++;
  return (start + last) >> 1;
}

/** Rightmost first, so that no connector crosses a message. `rails` are the cells at which rails end. */
export function calloutsOf(
  marks: readonly Underline[],
  owners: readonly (Underline | undefined)[],
  rails: readonly number[],
  room: number,
  settings: Settings,
): Callout[] {
  const stems = marks
    .filter((mark) => mark.message.length > 0)
    .map((mark) => ({ mark, stem: stemOf(mark, owners, settings) }))
    .sort((a, b) => b.stem - a.stem);
  return stems.map(({ mark, stem }, index) => {
    // After a caret, a message in the same row would make one mark of the two.
    const followsCaret = !mark.empty && owners[(visibleStart(mark, owners) ?? 0) - 1]?.empty;
    const isLast = index === 0 && stems[1]?.stem !== stem && covers(owners.at(-1), mark);
    const alone = isLast && !followsCaret && rails.every((cell) => cell < mark.to);
    const neighbour = Math.max(
      stems.find((other) => other.stem < stem)?.stem ?? -2,
      ...rails.filter((cell) => cell < stem),
    );
    const sides: Callout[] = [
      { mark, stem, side: "inline", cells: alone ? room - mark.to - 1 : 0 },
      { mark, stem, side: "right", cells: room - stem - textWidth(settings.glyphs.turnRight) },
      { mark, stem, side: "left", cells: stem + 1 - textWidth(settings.glyphs.turnLeft) - (neighbour + 2) },
    ];
    const first = (order: readonly Callout[], least: number): Callout | undefined =>
      order.find(({ cells }) => suits(mark.message, cells, least, room));
    const widestFirst = sides.toSorted((a, b) => b.cells - a.cells);
    return (
      first(sides, AMPLE_MESSAGE_CELLS) ??
      first(widestFirst, MIN_MESSAGE_CELLS) ?? { mark, stem, side: "below", cells: room }
    );
  });
}

/** Whether `cells` hold `least` of a message, or all of it, and break no word that the whole `room` would keep. */
export function suits(message: Row, cells: number, least: number, room: number): boolean {
  if (cells >= Math.max(1, rowWidth(message))) return true;
  const word = widestWord(message);
  return cells >= least && (word <= cells || word > room);
}
