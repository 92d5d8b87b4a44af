import { type Diagnostic, plainText, type Source } from "@darn/errors";
import { type Highlight, render } from "@darn/render";
import { MAX_PICTURE_LENGTH } from "../limits.js";
import { THEME } from "../theme.js";
import { clip } from "./clip.js";

/** One diagnostic as HTML, in which `render` has escaped all text. */
export function pictureOf(diagnostic: Diagnostic, source: Source, width: number, highlights: Highlight[] = []): string {
  const draw = (shown: Diagnostic): string =>
    render(shown, source, { format: "html", width, theme: THEME, highlight: () => highlights });
  const html = draw(diagnostic);
  if (html.length <= MAX_PICTURE_LENGTH) return html;
  return draw({
    severity: diagnostic.severity,
    message: clip(plainText(diagnostic.message)),
    labels: diagnostic.labels?.slice(0, 1).map(({ span }) => ({ span })),
    notes: ["this diagnostic is too large to draw in full"],
  });
}
