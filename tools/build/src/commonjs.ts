import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { write } from "./copy.js";
import { ROOT } from "./layout.js";
import { licencesOf } from "./licences.js";

/** Dependencies that come as ES modules only, and so are bundled. */
const ES_ONLY: readonly string[] = ["chalk", "string-width"];

/** Translates built ES modules, given by their paths in `dist`, to CommonJS files with the same paths in `target`. */
export async function translate(paths: readonly string[], dist: string, target: string): Promise<void> {
  const files = paths.map((path) => join(dist, path));
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: files,
    outbase: dist,
    outdir: target,
    bundle: true,
    format: "cjs",
    // For Node, chalk would bring in `node:*`.
    platform: "neutral",
    target: "es2023",
    banner: { js: '"use strict";' },
    plugins: [keepImportsOf(files)],
    metafile: true,
    logLevel: "warning",
  });
  const licences = licencesOf(Object.keys(metafile.inputs));
  if (licences !== "") write(join(target, "THIRD-PARTY-LICENSES.txt"), licences);
}

/** Leaves imports as calls of `require`, so that the entry points share their code as the ES modules do. */
function keepImportsOf(files: readonly string[]): Plugin {
  return {
    name: "keep-imports",
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ path, importer }) =>
        files.includes(importer) && !ES_ONLY.includes(path) ? { path, external: true } : undefined,
      ),
  };
}
