import { highlight } from "@darn/mini-language";
import type { Outputs } from "../cells/book.js";
import { visible } from "../cells/cell.js";

/** Text for an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

/** Code in the colours of the grammar's own tokens, also where it is broken. */
export function codeHtml(code: string): string {
  const textOf = (start: number, end?: number): string => escapeHtml(visible(code.slice(start, end)));
  let html = "";
  let done = 0;
  for (const { span, style } of highlight(code)) {
    if (style === "name" || style === "punctuation") continue;
    html += `${textOf(done, span.start)}<span class="darn-${style}">${textOf(span.start, span.end)}</span>`;
    done = span.end;
  }
  return `<pre class="nb-code"><code class="language-mini">${html}${textOf(done)}</code></pre>`;
}

/** What stands under a cell's code. `picture` is HTML already. */
export function outputsHtml({ output, result, drawing }: Outputs, picture: string): string {
  return [
    output === undefined ? "" : `<pre class="nb-output"><samp>${escapeHtml(output)}</samp></pre>`,
    result === undefined ? "" : `<pre class="nb-result"><samp>${escapeHtml(result)}</samp></pre>`,
    drawing === undefined ? "" : `<div class="nb-drawing">${drawing}</div>`,
    picture,
  ].join("");
}
