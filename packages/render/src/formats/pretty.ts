import { layOut } from "../layout/picture.js";
import { paintForTerminal } from "../paint/terminal.js";
import type { Batch } from "../resolve/batch.js";

export function pretty(batch: Batch): string {
  return layOut(batch, (rows) => paintForTerminal(rows, batch.settings)).join("\n\n");
}
