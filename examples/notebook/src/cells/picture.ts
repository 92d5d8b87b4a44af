import type { Diagnostic, Source } from "@darn/errors";
import { highlight } from "@darn/mini-language";
import { type Highlight, render } from "@darn/render";
import { MAX_SHOWN_DIAGNOSTICS } from "../limits.js";
import type { Cell } from "./cell.js";

/** The columns that fit in a cell, on the screen and on paper. */
const WIDTH = 80;

/** The same on a phone. */
const NARROW_WIDTH = 36;

/** The colours of the cells that some diagnostics point into. The prose round them has none. */
export function highlightCells(cells: readonly Cell[], diagnostics: readonly Diagnostic[]): Highlight[] {
  const spans = diagnostics.flatMap(({ labels = [] }) => labels.map(({ span }) => span));
  return cells
    .filter(({ range }) => spans.some(({ start }) => range.start <= start && start <= range.end))
    .flatMap(({ source, range }) => highlight(source, range));
}

/** Diagnostics as a cell shows them, or nothing if there are none. HTML has them twice, and the CSS shows what fits. */
export function pictureOf(
  diagnostics: readonly Diagnostic[],
  sources: readonly Source[],
  cells: readonly Cell[],
  format: "html" | "pretty",
): string {
  const shown = diagnostics.slice(0, MAX_SHOWN_DIAGNOSTICS);
  const draw = (width: number): string =>
    render(diagnostics, sources, {
      format,
      width,
      limit: MAX_SHOWN_DIAGNOSTICS,
      highlight: ({ name }) =>
        highlightCells(
          cells.filter(({ source }) => source.name === name),
          shown,
        ),
    });
  if (format === "pretty" || diagnostics.length === 0) return draw(WIDTH);
  return `<div class="nb-diagnostics">${draw(WIDTH)}<div class="nb-narrow" hidden>${draw(NARROW_WIDTH)}</div></div>`;
}
