import type { Settings } from "../resolve/settings.js";
import { textWidth } from "../text/graphemes.js";
import { append, type Piece, type Row, rowWidth, spaces } from "../text/row.js";
import type { Cells } from "../text/ruler.js";
import { wrap } from "../text/wrap.js";
import type { Glyphs } from "../theme/glyphs.js";

/** A message takes the first side that gives it this many cells, or all that it needs. */
const AMPLE_MESSAGE_CELLS = 40;
/** A message is not wrapped into a narrower place than this. */
export const MIN_MESSAGE_CELLS = 16;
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
interface Callout {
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
export function areLegible(marks: readonly Underline[], room: number, settings: Settings): boolean {
  if (marks.length <= 1) return true;
  if (marks.filter((mark) => mark.message.length > 0).length > MAX_CALLOUTS) return false;
  const owners = ownersOf(marks);
  if (marks.some((mark) => visibleStart(mark, owners) === undefined)) return false;
  return calloutsOf(marks, owners, room, settings).every(({ side }) => side !== "below");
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

/** Rightmost first, so that no connector crosses a message. */
function calloutsOf(
  marks: readonly Underline[],
  owners: readonly (Underline | undefined)[],
  room: number,
  settings: Settings,
): Callout[] {
  const stems = marks
    .filter((mark) => mark.message.length > 0)
    .map((mark) => ({ mark, stem: stemOf(mark, owners, settings) }))
    .sort((a, b) => b.stem - a.stem);
  return stems.map(({ mark, stem }, index) => {
    const alone = index === 0 && stems[1]?.stem !== stem && covers(owners.at(-1), mark);
    const neighbour = stems.find((other) => other.stem < stem)?.stem ?? -2;
    const sides: Callout[] = [
      { mark, stem, side: "inline", cells: alone ? room - mark.to - 1 : 0 },
      { mark, stem, side: "right", cells: room - stem - textWidth(settings.glyphs.turnRight) },
      { mark, stem, side: "left", cells: stem + 1 - textWidth(settings.glyphs.turnLeft) - (neighbour + 2) },
    ];
    const needed = Math.max(1, rowWidth(mark.message));
    const ample = sides.find(({ cells }) => cells >= Math.min(needed, AMPLE_MESSAGE_CELLS));
    const widest = sides.reduce((best, side) => (side.cells > best.cells ? side : best));
    return ample ?? (widest.cells >= MIN_MESSAGE_CELLS ? widest : { mark, stem, side: "below", cells: room });
  });
}

/** The rows under a line of code: the underlines, then the connectors and messages. */
export function drawUnderlines(marks: readonly Underline[], room: number, settings: Settings): Row[] {
  if (marks.length === 0) return [];
  const { glyphs } = settings;
  const owners = ownersOf(marks);
  const callouts = calloutsOf(marks, owners, room, settings);
  const hanging = callouts.filter(({ side }) => side === "left" || side === "right");
  const inline = callouts.find(({ side }) => side === "inline");
  const [first = [], ...rest] = inline ? wrap(inline.mark.message, inline.cells) : [];
  const rows: Row[] = [[...underlineRow(owners, hanging, glyphs), spaces(1), ...first]];
  for (const row of rest) rows.push([...connectors(hanging, owners.length + 1, glyphs), ...row]);
  // With no corner to show where a connector ends, it needs a row of its own.
  if (hanging.length > 0 && glyphs.turnRight === "") rows.push(connectors(hanging, owners.length, glyphs));
  return rows.concat(
    hanging.flatMap((callout, index) => drawCallout(callout, hanging.slice(index + 1), glyphs)),
    callouts.flatMap(({ mark, side }) => (side === "below" ? wrap(mark.message, room) : [])),
  );
}

function underlineRow(owners: readonly (Underline | undefined)[], hanging: readonly Callout[], glyphs: Glyphs): Row {
  const row: Piece[] = [];
  for (const [cell, mark] of owners.entries()) {
    const { caret, stem, underline } = mark?.primary ? glyphs.primary : glyphs.secondary;
    const line = hanging.some((callout) => callout.stem === cell) ? stem : underline;
    append(row, mark ? { text: mark.empty ? caret : line, style: mark.style } : { text: " " });
  }
  return row;
}

function drawCallout({ mark, stem, side, cells }: Callout, waiting: readonly Callout[], glyphs: Glyphs): Row[] {
  const forks = waiting[0]?.stem === stem;
  const message = wrap(mark.message, cells);
  if (side === "right") {
    const turn = { text: forks ? glyphs.forkRight : glyphs.turnRight, style: mark.style };
    const lead = [...connectors(waiting, stem, glyphs), turn];
    const indent = connectors(waiting, stem + textWidth(turn.text), glyphs);
    return message.map((row, index) => [...(index === 0 ? lead : indent), ...row]);
  }
  const turn = { text: forks ? glyphs.forkLeft : glyphs.turnLeft, style: mark.style };
  const width = Math.min(cells, widestOf(message));
  const start = stem + 1 - textWidth(turn.text) - width;
  const onward = forks ? [spaces(textWidth(turn.text) - 1), { text: glyphs.connector, style: mark.style }] : [];
  return message.map((row, index) => [
    ...connectors(waiting, start, glyphs),
    ...row,
    spaces(width - rowWidth(row)),
    ...(index === 0 ? [turn] : onward),
  ]);
}

function widestOf(rows: readonly Row[]): number {
  return rows.reduce((width, row) => Math.max(width, rowWidth(row)), 0);
}

/** A row of `width` cells, blank but for the connectors that pass through it. */
function connectors(callouts: readonly Callout[], width: number, glyphs: Glyphs): Row {
  const row: Piece[] = [];
  let cell = 0;
  for (const { stem, mark } of callouts.toSorted((a, b) => a.stem - b.stem)) {
    if (stem < cell || stem >= width) continue;
    row.push(spaces(stem - cell), { text: glyphs.connector, style: mark.style });
    cell = stem + 1;
  }
  return [...row, spaces(width - cell)];
}
