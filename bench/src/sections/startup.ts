import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import peggy from "peggy";
import { json } from "../contenders.js";
import { measure, scratchFile } from "../harness/measure.js";
import { kilobytes, milliseconds, table } from "../harness/table.js";
import { grammar } from "../json/peggy.js";

export const PROCESSES = 21;
export const SAMPLE = '{"name": "darn", "sizes": [1, 2.5, -3e2], "ready": true, "next": null}';

/** A module and all it imports as one minified file. The empty tsconfig keeps `paths` from redirecting to sources. */
function bundle(module: string, external: string[] = []): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(module)],
    bundle: true,
    minify: true,
    format: "esm",
    tsconfigRaw: {},
    external,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export const gzipped = (code: string): string => kilobytes(gzipSync(code, { level: 9 }).length);
export const scratchModule = (name: string, code: string): string =>
  pathToFileURL(scratchFile(`${name}.mjs`, code)).href;

function medianStartup(module: string): string {
  const file = scratchFile("sample", SAMPLE);
  const totals = Array.from({ length: PROCESSES }, () => {
    const { importMs, ms } = measure(module, file, { sampleMs: 0 });
    return importMs + ms;
  });
  return milliseconds(totals.sort((a, b) => a - b)[PROCESSES >> 1] ?? Number.NaN);
}

export function startup(): string {
  const generated = scratchModule("peggy", peggy.generate(grammar, { output: "source", format: "es" }));
  const contenders = [
    json.darn,
    json.parseThat,
    json.jsonc,
    json.chevrotain,
    { name: "Peggy, generated ahead of time", module: generated },
    json.parjs,
    json.parsimmon,
  ];
  return table(
    ["The JSON grammar", "Import and first parse", "The same, bundled", "Bundle, gzipped"],
    contenders.map(({ name, module }) => {
      const code = bundle(module);
      return [name, medianStartup(module), medianStartup(scratchModule("bundle", code)), gzipped(code)];
    }),
  );
}

export function bundleSize(): string {
  const entry = import.meta.resolve("@darn/combinators");
  // The build has no folders to leave out, so the parts are weighed in the sources.
  const sources = new URL("../src/index.ts", entry).href;
  const without = (...folders: string[]): string =>
    bundle(sources, ["@darn/errors", ...folders.map((folder) => fileURLToPath(new URL(`${folder}/*`, sources)))]);
  const bundles = {
    "Every export of `darn`": bundle(entry),
    "The same, without what it imports from `darn/errors`": bundle(entry, ["@darn/errors"]),
    "Of that, all but recovery": without("recovery"),
    "Of that, only the combinators, their analysis and the two engines": without("recovery", "diagnosis", "tools"),
  };
  return table(
    ["Bundle", "Minified", "Gzipped"],
    Object.entries(bundles).map(([name, code]) => [name, kilobytes(Buffer.byteLength(code)), gzipped(code)]),
  );
}
