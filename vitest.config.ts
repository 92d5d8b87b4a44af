import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "./tsconfig.base.json" with { type: "json" };

// Tests import the packages' sources, by the same names as the compiler resolves.
const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path ?? "", import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,examples,tools}/*/test/**/*.test.ts", "{bench/test,test}/**/*.test.ts"],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    // Loading the sources again for each file takes as long as the tests. So a test must undo what it stubs.
    isolate: false,
    testTimeout: 60_000,
    typecheck: { include: ["packages/*/test/**/*.test-d.ts"], tsconfig: "tsconfig.type-tests.json" },
  },
});
