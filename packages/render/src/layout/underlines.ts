import type { Settings } from "../resolve/settings.js";
import { textWidth } from "../text/graphemes.js";
import { append, type Piece, type Row, rowWidth, spaces } from "../text/row.js";
import { wrap } from "../text/wrap.js";
import type { Glyphs } from "../theme/glyphs.js";
import { AMPLE_MESSAGE_CELLS, type Callout, calloutsOf, ownersOf, suits, type Underline } from "./callouts.js";
import type { Margin, Rail } from "./rails.js";

/** Where a label of several lines begins or ends. */
export interface RailEnd {
  readonly role: "open" | "close";
  readonly rail: Rail;
  readonly stem: number;
  readonly message: Row;
}

/** What hangs from a cell of the code by a stem, down to a row of its own. */
type Hanger = Callout | RailEnd;

/** The rows under a line of code, with their margin: the underlines, then the messages and the ends of rails. */
export function drawMarks(
  marks: readonly Underline[],
  ends: readonly RailEnd[],
  margin: Margin,
  room: number,
  settings: Settings,
): Row[] {
  const { glyphs } = settings;
  const owners = ownersOf(marks);
  const callouts = calloutsOf(
    marks,
    owners,
    ends.map(({ stem }) => stem),
    room,
    settings,
  );
  const hanging = callouts.filter(({ side }) => side === "left" || side === "right");
  const hangers = inDrawingOrder(hanging, ends);
  const passing = (rows: readonly Row[]): Row[] => rows.map((row) => [...margin.pass(), ...row]);
  const width = hangers.reduce((cells, { stem }) => Math.max(cells, stem + 1), owners.length);
  const inline = callouts.find(({ side }) => side === "inline");
  const [first = [], ...rest] = inline ? wrap(inline.mark.message, inline.cells) : [];
  const top = [
    ...(marks.length > 0 ? [[...underlineRow(owners, hangers, width, glyphs), spaces(1), ...first]] : []),
    ...rest.map((row) => [...stems(hangers, width + 1, glyphs), ...row]),
    // With no corner to show where a connector ends, it needs a row of its own.
    ...(hangers[0] && "mark" in hangers[0] && glyphs.turnRight === "" ? [stems(hangers, width, glyphs)] : []),
  ];
  return [
    ...passing(top),
    ...hangers.flatMap((hanger, index) => {
      const waiting = hangers.slice(index + 1);
      return "mark" in hanger
        ? passing(drawCallout(hanger, waiting, glyphs))
        : drawEnd(hanger, waiting, margin, room, glyphs);
    }),
    ...passing(callouts.flatMap(({ mark, side }) => (side === "below" ? wrap(mark.message, room) : []))),
  ];
}

/**
 * A message waits for every stem on its right, which would run through it. Else the inner rails close first, and the
 * outer ones open first, so that few cross.
 */
function inDrawingOrder(callouts: readonly Callout[], ends: readonly RailEnd[]): Hanger[] {
  const rank = ({ role, rail }: RailEnd): number => (role === "close" ? -1 - rail.column : rail.column);
  const natural = ends.toSorted((a, b) => rank(a) - rank(b));
  const spoken = [...callouts, ...natural.filter(({ message }) => message.length > 0)].sort((a, b) => b.stem - a.stem);
  const silent = natural.filter(({ message }) => message.length === 0);
  const order = spoken.flatMap((hanger) => [...silent.filter(({ stem }) => stem > hanger.stem), hanger]);
  return [...new Set([...order, ...silent])];
}

function underlineRow(
  owners: readonly (Underline | undefined)[],
  hangers: readonly Hanger[],
  width: number,
  glyphs: Glyphs,
): Row {
  const row: Piece[] = [];
  for (let cell = 0; cell < width; cell++) {
    const mark = owners[cell];
    const hanger = hangers.find(({ stem }) => stem === cell);
    const { caret, stem, underline } = mark?.primary ? glyphs.primary : glyphs.secondary;
    if (mark) append(row, { text: mark.empty ? caret : hanger ? stem : underline, style: mark.style });
    else append(row, hanger ? stemOf(hanger, glyphs) : spaces(1));
  }
  return row;
}

function drawCallout({ mark, stem, side, cells }: Callout, waiting: readonly Hanger[], glyphs: Glyphs): Row[] {
  const forks = waiting.some((other) => other.stem === stem);
  const message = wrap(mark.message, cells);
  if (side === "right") {
    const turn = { text: forks ? glyphs.forkRight : glyphs.turnRight, style: mark.style };
    const lead = [...stems(waiting, stem, glyphs), turn];
    const indent = stems(waiting, stem + textWidth(turn.text), glyphs);
    return message.map((row, index) => [...(index === 0 ? lead : indent), ...row]);
  }
  const turn = { text: forks ? glyphs.forkLeft : glyphs.turnLeft, style: mark.style };
  const width = Math.min(cells, widestOf(message));
  const start = stem + 1 - textWidth(turn.text) - width;
  const onward = forks ? [spaces(textWidth(turn.text) - 1), { text: glyphs.connector, style: mark.style }] : [];
  return message.map((row, index) => [
    ...stems(waiting, start, glyphs),
    ...row,
    spaces(width - rowWidth(row)),
    ...(index === 0 ? [turn] : onward),
  ]);
}

/** A message that is cramped beside the rail's end goes under it, clear of the stems that wait if it can. */
function drawEnd(end: RailEnd, waiting: readonly Hanger[], margin: Margin, room: number, glyphs: Glyphs): Row[] {
  const { role, rail, stem, message } = end;
  const { style } = rail;
  const tip = { text: role === "open" ? rail.glyphs.railFirst : rail.glyphs.railLast, style };
  const reach = stems(waiting, stem, glyphs, { text: rail.glyphs.railArm, style });
  const arm = [...margin[role](rail), ...reach, tip];
  const past = waiting.reduce((cells, other) => Math.max(cells, other.stem + 1), 0);
  if (message.length === 0) return [[...arm, ...stems(waiting, past, glyphs, spaces(1), stem + 1)]];
  const under = (rows: readonly Row[], indent: number): Row[] =>
    rows.map((row) => [...margin.pass(), ...stems(waiting, indent, glyphs), ...row]);
  const beside = room - stem - 2;
  const left = past > 0 ? past + 1 : 0;
  if (suits(message, beside, Math.min(AMPLE_MESSAGE_CELLS, (room - left) / 2), room)) {
    const [first = [], ...rest] = wrap(message, beside);
    return [[...arm, spaces(1), ...first], ...under(rest, stem + 2)];
  }
  const rows = wrap(message, suits(message, room - left, room / 2, room) ? room - left : room);
  const width = widestOf(rows);
  return [arm, ...under(rows, Math.max(0, Math.min(room - width, Math.max(left, stem + 1 - width))))];
}

function widestOf(rows: readonly Row[]): number {
  return rows.reduce((width, row) => Math.max(width, rowWidth(row)), 0);
}

function stemOf(hanger: Hanger, glyphs: Glyphs): Piece {
  if ("mark" in hanger) return { text: glyphs.connector, style: hanger.mark.style };
  return { text: hanger.rail.glyphs.rail, style: hanger.rail.style };
}

/** The cells from `start` up to `end`, of `filler` but for the stems that pass through them. */
function stems(hangers: readonly Hanger[], end: number, glyphs: Glyphs, filler = spaces(1), start = 0): Row {
  const row: Piece[] = [];
  let cell = start;
  const fill = (to: number): Piece => ({ ...filler, text: filler.text.repeat(Math.max(0, to - cell)) });
  for (const hanger of hangers.toSorted((a, b) => a.stem - b.stem)) {
    if (hanger.stem < cell || hanger.stem >= end) continue;
    row.push(fill(hanger.stem), stemOf(hanger, glyphs));
    cell = hanger.stem + 1;
  }
  return [...row, fill(end)];
}
