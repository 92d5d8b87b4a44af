import { type Piece, type Row, rowWidth, spaces } from "../text/row.js";
import { wrap } from "../text/wrap.js";
import type { LabelGlyphs } from "../theme/glyphs.js";
import type { Extent } from "./lines.js";
import { MIN_MESSAGE_CELLS } from "./underlines.js";

/** Each rail and the gap after it. */
export const RAIL_CELLS = 2;

/** The line in the margin beside a label of several lines. */
export interface Rail {
  readonly column: number;
  readonly style: string | undefined;
  readonly glyphs: LabelGlyphs;
}

/** Gives labels of several lines a column each, the outer ones on the left, until all `most` columns are busy. */
export function railColumns(extents: readonly Extent[], most: number): Map<Extent, number> {
  const columns = new Map<Extent, number>();
  const busyUntil: number[] = [];
  const outerFirst = extents
    .filter(({ first, last }) => first < last)
    .sort((a, b) => a.label.start - b.label.start || b.label.end - a.label.end);
  for (const extent of outerFirst) {
    const free = busyUntil.findIndex((lineIndex) => lineIndex < extent.first);
    const column = free < 0 ? busyUntil.length : free;
    if (column >= most) continue;
    busyUntil[column] = extent.last;
    columns.set(extent, column);
  }
  return columns;
}

/**
 * The margin between the gutter and the code. It is drawn from top to bottom, and knows which rails are under way.
 *
 *   1 │   let x = f(
 *     │ ┏━━━━━━━━━┛      open
 *   2 │ ┃   y)           pass
 *     │ ┗━━━━┛ message   close
 */
export class Margin {
  readonly #rails: (Rail | undefined)[];

  constructor(columns: number) {
    this.#rails = Array.from({ length: columns }, () => undefined);
  }

  pass(): Row {
    return this.#rails.flatMap((rail) => [upright(rail) ?? spaces(1), spaces(1)]);
  }

  /** The margin of a line of code on which `rail` begins, with no row of its own. */
  start(rail: Rail): Row {
    const row = this.pass().with(rail.column * RAIL_CELLS, { text: rail.glyphs.railStart, style: rail.style });
    this.#rails[rail.column] = rail;
    return row;
  }

  open(rail: Rail, cell: number): Row {
    const row = this.#arm(rail, rail.glyphs.railTop, cell, rail.glyphs.railFirst);
    this.#rails[rail.column] = rail;
    return row;
  }

  close(rail: Rail, cell: number, message: Row, room: number): Row[] {
    const arm = this.#arm(rail, rail.glyphs.railBottom, cell, rail.glyphs.railLast);
    this.#rails[rail.column] = undefined;
    if (message.length === 0) return [arm];
    const needed = rowWidth(message);
    const beside = room - cell - 2;
    if (beside < Math.min(needed, MIN_MESSAGE_CELLS)) {
      return [arm, ...wrap(message, room).map((row) => [...this.pass(), spaces(room - needed), ...row])];
    }
    return wrap(message, beside).map((row, index) =>
      index === 0 ? [...arm, spaces(1), ...row] : [...this.pass(), spaces(cell + 2), ...row],
    );
  }

  #arm(rail: Rail, corner: string, cell: number, tip: string): Row {
    const { style, glyphs } = rail;
    const arm = { text: glyphs.railArm, style };
    const margin = this.#rails.flatMap((other, column) => {
      if (column === rail.column) return [{ text: corner, style }, arm];
      const filler = column < rail.column ? spaces(1) : arm;
      return [upright(other) ?? filler, filler];
    });
    return [...margin, { text: glyphs.railArm.repeat(cell) + tip, style }];
  }
}

function upright(rail: Rail | undefined): Piece | undefined {
  return rail && { text: rail.glyphs.rail, style: rail.style };
}
