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
}

export interface Reply {
  /** What stands under the code. */
  readonly html: string;
  readonly hasErrors: boolean;
}

/** In the page each cell is a source of its own, so that diagnostics count lines as its editor does. */
export function cellOf(data: CellData): Cell {
  const source = new Source(data.code, { name: data.name || "this cell" });
  return { ...data, source, range: { start: 0, end: data.code.length } };
}
