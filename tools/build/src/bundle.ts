import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "./layout.js";

/**
 * Builds the entry points of a package into a few files, since Node takes longer to load a hundred small modules than
 * Darn takes to compile a grammar. Entry points share their common code, so there is one `Parser` class.
 */
export function bundle(name: string, entries: readonly string[]): void {
  const folder = join(ROOT, "packages", name);
  rmSync(join(folder, "dist/shared"), { recursive: true, force: true });
  buildSync({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => `src/${entry}.ts`),
    outdir: "dist",
    chunkNames: "shared/[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2023",
    packages: "external",
    external: ["@darn/*"],
    logLevel: "warning",
  });
}
