import { type Piece, type Row, spaces } from "../text/row.js";
import type { LabelGlyphs } from "../theme/glyphs.js";
import type { Extent } from "./lines.js";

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

  /** The margin of the row in which `rail` begins, with its arm as far as the code. */
  open(rail: Rail): Row {
    const row = this.#arm(rail, rail.glyphs.railTop);
    this.#rails[rail.column] = rail;
    return row;
  }

  close(rail: Rail): Row {
    const row = this.#arm(rail, rail.glyphs.railBottom);
    this.#rails[rail.column] = undefined;
    return row;
  }

  #arm(rail: Rail, corner: string): Row {
    const { style, glyphs } = rail;
    const arm = { text: glyphs.railArm, style };
    return this.#rails.flatMap((other, column) => {
      if (column === rail.column) return [{ text: corner, style }, arm];
      const filler = column < rail.column ? spaces(1) : arm;
      return [upright(other) ?? filler, filler];
    });
  }
}

function upright(rail: Rail | undefined): Piece | undefined {
  return rail && { text: rail.glyphs.rail, style: rail.style };
}
