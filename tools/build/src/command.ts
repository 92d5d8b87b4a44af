import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { GUESTS, PACKAGES, ROOT } from "./layout.js";

/** Bundles the command and the plugin. The few internals that they use come with them, and the rest stays imported. */
export async function bundleCommand(): Promise<void> {
  const folder = join(ROOT, "packages/command");
  for (const file of readdirSync(join(folder, "dist"))) if (file.endsWith(".js")) rmSync(join(folder, "dist", file));
  await build({
    absWorkingDir: folder,
    entryPoints: ["src/main.ts", "src/plugin.ts"],
    // The chunks lie beside the entries, since the command finds `dist` from the place of one.
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2023",
    plugins: [importsButInternals],
    logLevel: "warning",
  });
}

const importsButInternals: Plugin = {
  name: "imports-but-internals",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === "entry-point" || /^@darn\/(?:built|\w+\/internal)$/.test(path)
        ? undefined
        : { path, external: true, sideEffects: false },
    ),
};

/** Writes each module of the library as a file of its own, for `darn build` to bundle only what a grammar needs. */
export async function writeModules(target: string): Promise<void> {
  for (const name of [...Object.keys(PACKAGES), ...GUESTS, "built"]) {
    const sources = join(ROOT, "packages", name, "src");
    const files = readdirSync(sources, { recursive: true, encoding: "utf8" }).filter((file) =>
      /(?<!\.d)\.ts$/.test(file),
    );
    await build({
      entryPoints: files.map((file) => join(sources, file)),
      outbase: sources,
      outdir: join(target, name),
      format: "esm",
      target: "es2023",
      logLevel: "warning",
    });
  }
}
