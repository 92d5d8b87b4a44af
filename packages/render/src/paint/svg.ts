import { forEachGrapheme, graphemeWidth } from "../text/graphemes.js";
import { type Piece, type Row, rowWidth } from "../text/row.js";
import { escapeMarkup } from "../text/safe.js";
import type { Styles } from "../theme/theme.js";
import { classOf, colorRules, FONT_SIZE, MONOSPACE } from "./css.js";
import { CELL_HEIGHT, CELL_WIDTH, STROKES } from "./strokes.js";

const PADDING = 20;
const BASELINE = 15.5;

/** Graphemes in a row that are drawn alike: as box strokes, or as text of one width. */
interface Stretch {
  readonly kind: "strokes" | "narrow" | "wide";
  readonly cell: number;
  cells: number;
  text: string;
}

/** A whole SVG image, which needs nothing from outside itself. */
export function paintSvg(rows: readonly Row[], styles: Styles): string {
  const width = rows.reduce((cells, row) => Math.max(cells, rowWidth(row)), 0) * CELL_WIDTH + 2 * PADDING;
  const height = rows.length * CELL_HEIGHT + 2 * PADDING;
  const used = new Set(rows.flatMap((row) => row.map(({ style }) => style)));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="darn" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    "<style>",
    `svg.darn { font: ${FONT_SIZE}px ${MONOSPACE}; font-variant-ligatures: none; color: var(--darn-text); }`,
    "svg.darn rect { fill: var(--darn-background); stroke: var(--darn-border); }",
    "svg.darn text { fill: currentColor; white-space: pre; }",
    "svg.darn path { fill: none; stroke: currentColor; stroke-linejoin: round; }",
    "svg.darn .thick { stroke-width: 2.5; }",
    "svg.darn .solid { fill: currentColor; }",
    ...colorRules("svg.darn", new Map([...styles].filter(([name]) => used.has(name)))),
    "</style>",
    // The attributes are for viewers that know no CSS variables.
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#fff"/>`,
    ...rows.map((row, index) => paintRow(row, PADDING + index * CELL_HEIGHT)).filter(Boolean),
    "</svg>",
  ].join("\n");
}

function paintRow(row: Row, top: number): string {
  let cell = 0;
  let svg = "";
  for (const piece of row) {
    svg += paintPiece(piece, cell, top);
    cell += rowWidth([piece]);
  }
  return svg;
}

function paintPiece({ text, style, link }: Piece, cell: number, top: number): string {
  const shapes = stretchesOf(text, cell)
    .map((stretch) => (stretch.kind === "strokes" ? paintStrokes(stretch, top) : paintText(stretch, top)))
    .join("");
  const styled = style === undefined || shapes === "" ? shapes : `<g class="${classOf(style)}">${shapes}</g>`;
  return link ? `<a href="${escapeMarkup(link)}">${styled}</a>` : styled;
}

function stretchesOf(text: string, firstCell: number): Stretch[] {
  const stretches: Stretch[] = [];
  let cell = firstCell;
  forEachGrapheme(text, (grapheme) => {
    const cells = graphemeWidth(grapheme);
    const kind = STROKES.has(grapheme) ? "strokes" : cells > 1 ? "wide" : "narrow";
    const last = stretches.at(-1);
    if (last?.kind === kind) {
      last.text += grapheme;
      last.cells += cells;
    } else if (grapheme !== " ") {
      stretches.push({ kind, cell, cells, text: grapheme });
    }
    cell += cells;
  });
  return stretches;
}

// `textLength` holds text to the grid, whatever font the viewer has.
function paintText({ kind, cell, cells, text }: Stretch, top: number): string {
  const inset = kind === "wide" ? 1 : 0;
  const place = `x="${PADDING + cell * CELL_WIDTH + inset}" y="${top + BASELINE}"`;
  return `<text ${place} textLength="${cells * CELL_WIDTH - 2 * inset}">${escapeMarkup(text)}</text>`;
}

function paintStrokes({ cell, text }: Stretch, top: number): string {
  const paths = new Map<string, string>();
  for (const [index, character] of [...text].entries()) {
    for (const { pen, path } of STROKES.get(character) ?? []) {
      paths.set(pen, `${paths.get(pen) ?? ""}M${PADDING + (cell + index) * CELL_WIDTH} ${top}${path}`);
    }
  }
  return [...paths].map(([pen, path]) => `<path class="${pen}" d="${path}"/>`).join("");
}
