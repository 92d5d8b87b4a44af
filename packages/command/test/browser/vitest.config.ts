import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// These files do not end in .test.ts, so that `npm test` needs no browser.
export default defineConfig({
  test: {
    root: fileURLToPath(new URL(".", import.meta.url)),
    include: ["*.browser.ts"],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
