import { forEachGrapheme, graphemeWidth, isPrintableAscii } from "../text/graphemes.js";
import type { Piece, Row } from "../text/row.js";
import { escapeMarkup } from "../text/safe.js";
import { stylesOf, type Theme } from "../theme/theme.js";
import { classOf, colorRules, FONT_SIZE, MONOSPACE } from "./css.js";
import { CELL_HEIGHT } from "./strokes.js";

/** The blocks that Unicode keeps for right-to-left scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const BOX_CHARACTERS = /[\u2500-\u257f]+/g;

/** The content of a `pre` element. */
export function paintHtml(rows: readonly Row[]): string {
  return rows.map((row) => row.map(paintPiece).join("")).join("\n");
}

function paintPiece({ text, style, link }: Piece): string {
  // Left to itself, a browser would swap two right-to-left words, and each would stand over the other's mark.
  const content = RIGHT_TO_LEFT.test(text) ? `<bdi dir="ltr">${onTheGrid(text)}</bdi>` : onTheGrid(text);
  const attribute = style === undefined ? "" : ` class="${classOf(style)}"`;
  if (link) return `<a${attribute} href="${escapeMarkup(link)}">${content}</a>`;
  return attribute ? `<span${attribute}>${content}</span>` : content;
}

// A wide character comes from another font, where it is seldom twice as wide as a letter, so it gets a box that is.
function onTheGrid(text: string): string {
  if (isPrintableAscii(text)) return escapeMarkup(text);
  let html = "";
  forEachGrapheme(text, (grapheme) => {
    const escaped = escapeMarkup(grapheme);
    html += graphemeWidth(grapheme) === 2 ? `<span class="darn-wide">${escaped}</span>` : escaped;
  });
  return html.replace(BOX_CHARACTERS, '<span class="darn-box">$&</span>');
}

/**
 * The CSS for the `html` format. It is light or dark as the reader's system prefers; the class `darn-light` or
 * `darn-dark` on an enclosing element decides instead.
 *
 * @example `<style>${htmlStylesheet()}</style>${render(diagnostics, source, { format: "html" })}`
 */
export function htmlStylesheet(theme?: Theme): string {
  return [
    `pre.darn { font: ${FONT_SIZE}px/${CELL_HEIGHT}px ${MONOSPACE}; font-variant-ligatures: none; direction: ltr; text-align: left; }`,
    "pre.darn { color: var(--darn-text); background: var(--darn-background); border: 1px solid var(--darn-border); }",
    "pre.darn { border-radius: 8px; padding: 16px 20px; overflow-x: auto; white-space: pre; }",
    `pre.darn .darn-wide { display: inline-block; width: 2ch; height: ${CELL_HEIGHT}px; vertical-align: top; text-align: center; }`,
    // A font draws box characters for its own line height, about 1.2, so they are stretched until they join up.
    "pre.darn .darn-box { display: inline-block; transform: scaleY(1.25); }",
    ":where(pre.darn a) { color: inherit; }",
    ...colorRules("pre.darn", stylesOf(theme)),
  ].join("\n");
}
