/** The server of `mini lsp`, which also tells its parent how much of the heap it holds. */
import { serve } from "@darn/editor/lsp";
import { language } from "@darn/mini-language";

process.on("message", () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage().heapUsed);
});
serve(language);
