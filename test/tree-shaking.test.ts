import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./support/project.js";

/** A bundle of a program that uses the built package. */
function bundled(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

test("a bundle has only the classes that it uses", () => {
  const classesWith = (name: string): string[] =>
    Array.from(bundled(`export { ${name} } from "darn/errors";`).matchAll(/"darn\/(\w+)"/g), ([, id]) => id);
  expect(classesWith("isError")).toEqual([]);
  expect(classesWith("Source")).toEqual(["Source"]);
});

test("a bundle has no tool that it does not use", () => {
  expect(bundled('export { traceRepair } from "darn";')).toContain("function traceRepair");
  expect(bundled('export { integer } from "darn";')).not.toContain("function traceRepair");
});

test("a bundle has no parser of the library's that it does not use", () => {
  expect(bundled('export { block } from "darn";')).toContain("indented block");
  expect(bundled('export { integer } from "darn";')).not.toContain('label: "indented block"');
});

test("a bundle that imports and requires has one copy", () => {
  const both = bundled('export { Source } from "darn/errors"; console.log(require("darn/errors"));');
  expect(both.match(/"darn\/Source"/g)).toHaveLength(1);
});

test("a JSON parser, bundled and gzipped, stays under 110 kB", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, "bench/src/json/darn.ts")],
    bundle: true,
    minify: true,
    format: "esm",
    tsconfigRaw: {},
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThan(110_000);
});
