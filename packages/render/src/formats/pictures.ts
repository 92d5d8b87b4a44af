import { layOut } from "../layout/picture.js";
import { paintHtml } from "../paint/html.js";
import { paintSvg } from "../paint/svg.js";
import { paintForTerminal } from "../paint/terminal.js";
import type { Batch } from "../resolve/batch.js";

export function pretty(batch: Batch): string {
  return layOut(batch, (rows) => paintForTerminal(rows, batch.settings)).join("\n\n");
}

export function html(batch: Batch): string {
  const blocks = layOut(batch, paintHtml);
  return blocks.length > 0 ? `<pre class="darn">${blocks.join("\n\n")}</pre>` : "";
}

export function svg(batch: Batch): string {
  const rows = layOut(batch, (block) => [[], ...block]).flat();
  return paintSvg(rows.slice(1), batch.settings.styles);
}
