import type { Diagnostic, Source } from "@darn/errors";
import { highlight } from "@darn/mini-language";
import { type Highlight, render } from "@darn/render";
import { MAX_SHOWN_DIAGNOSTICS } from "../limits.js";
import type { Cell } from "./cell.js";

/** The columns that fit in a cell, on the screen and on paper. */
const WIDTH = 80;

/** The colours of the cells that some diagnostics point into. The prose round them has none. */
export function highlightCells(cells: readonly Cell[], diagnostics: readonly Diagnostic[]): Highlight[] {
  const spans = diagnostics.flatMap(({ labels = [] }) => labels.map(({ span }) => span));
  return cells
    .filter(({ range }) => spans.some(({ start }) => range.start <= start && start <= range.end))
    .flatMap(({ source, range }) => highlight(source, range));
}

/** Diagnostics as a cell shows them, or nothing if there are none. */
export function pictureOf(
  diagnostics: readonly Diagnostic[],
  sources: readonly Source[],
  cells: readonly Cell[],
  format: "html" | "pretty",
): string {
  const shown = diagnostics.slice(0, MAX_SHOWN_DIAGNOSTICS);
  return render(diagnostics, sources, {
    format,
    width: WIDTH,
    limit: MAX_SHOWN_DIAGNOSTICS,
    highlight: ({ name }) =>
      highlightCells(
        cells.filter(({ source }) => source.name === name),
        shown,
      ),
  });
}
