import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { GUESTS, ROOT } from "./layout.js";

/**
 * Builds the entry points of a package into a few files, since Node takes longer to load a hundred small modules than
 * Darn takes to compile a grammar. Entry points share their common code, so there is one `Parser` class.
 */
export async function bundle(name: string, entries: readonly string[]): Promise<void> {
  const folder = join(ROOT, "packages", name);
  const sourceOf = (entry: string): string => (GUESTS.includes(entry) ? `../${entry}/src/index.ts` : `src/${entry}.ts`);
  rmSync(join(folder, "dist/shared"), { recursive: true, force: true });
  await build({
    absWorkingDir: folder,
    entryPoints: Object.fromEntries(entries.map((entry) => [entry, sourceOf(entry)])),
    outdir: "dist",
    chunkNames: "shared/[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2023",
    packages: "external",
    external: ["@darn/*"],
    plugins: [ownSources(name, folder)],
    logLevel: "warning",
  });
}

/** A guest imports its host by name, and gets the host's own sources. */
function ownSources(name: string, folder: string): Plugin {
  return {
    name: "own-sources",
    setup: ({ onResolve }) =>
      onResolve({ filter: new RegExp(`^@darn/${name}(/|$)`) }, ({ path }) => ({
        path: join(folder, "src", `${path.split("/")[2] ?? "index"}.ts`),
        sideEffects: false,
      })),
  };
}
