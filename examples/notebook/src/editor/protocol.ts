import { Source } from "@darn/errors";
import type { Cell } from "../cells/cell.js";

/** A cell as the page carries it. */
export type CellData = Pick<Cell, "name" | "code" | "shows" | "fails">;

export interface PageData {
  readonly cells: readonly CellData[];
  readonly maxSteps: number;
}

/** Asks the worker to run one cell. `cells` have the reader's edits. */
export interface Request extends PageData {
  readonly index: number;
  /** Whether it runs because a cell that it imports has. Its diagnostics are then shown in that cell too. */
  readonly isImporter: boolean;
}

export interface Reply {
  /** What stands under the code. */
  readonly html: string;
  /** The diagnostics alone. */
  readonly picture: string;
  readonly hasErrors: boolean;
}

/** In the page each cell is a source of its own, so that diagnostics count lines as its editor does. */
export function cellOf(data: CellData, ifUnnamed = "this cell"): Cell {
  const source = new Source(data.code, { name: data.name || ifUnnamed });
  return { ...data, source, range: { start: 0, end: data.code.length } };
}
