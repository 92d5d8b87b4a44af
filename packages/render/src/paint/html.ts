import { forEachGrapheme, graphemeWidth, isPrintableAscii } from "../text/graphemes.js";
import type { Piece, Row } from "../text/row.js";
import { escapeMarkup } from "../text/safe.js";
import { stylesOf, type Theme } from "../theme/theme.js";
import { classOf, colorRules, MONOSPACE } from "./css.js";

/** The content of a `pre` element. */
export function paintHtml(rows: readonly Row[]): string {
  return rows.map((row) => row.map(paintPiece).join("")).join("\n");
}

function paintPiece({ text, style, link }: Piece): string {
  const content = onTheGrid(text);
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
  return html;
}

/**
 * The CSS for the `html` format. It is light or dark as the reader's system prefers; the class `darn-light` or
 * `darn-dark` on an enclosing element decides instead.
 *
 * @example `<style>${htmlStylesheet()}</style>${render(diagnostics, source, { format: "html" })}`
 */
export function htmlStylesheet(theme?: Theme): string {
  return [
    // Box characters join up only if the lines are no further apart than their font has them.
    `pre.darn { font: 14px/16px ${MONOSPACE}; font-variant-ligatures: none; direction: ltr; text-align: left; }`,
    "pre.darn { color: var(--darn-text); background: var(--darn-background); border: 1px solid var(--darn-border); }",
    "pre.darn { border-radius: 8px; padding: 16px 20px; overflow-x: auto; white-space: pre; }",
    "pre.darn .darn-wide { display: inline-block; width: 2ch; height: 16px; vertical-align: top; text-align: center; }",
    ":where(pre.darn a) { color: inherit; }",
    ...colorRules("pre.darn", stylesOf(theme)),
  ].join("\n");
}
