/** Builds the command and the script of the editable page. Darn is on no registry, so both carry it inside. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import { ROOT } from "../../../tools/build/src/layout.js";
import { licencesOf } from "../../../tools/build/src/licences.js";

const FOLDER = fileURLToPath(new URL("..", import.meta.url));

function bundle(entry: string, options: BuildOptions): { readonly code: string; readonly inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [join(FOLDER, entry)],
    tsconfig: join(FOLDER, "tsconfig.json"),
    bundle: true,
    target: "es2023",
    logLevel: "warning",
    ...options,
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return { code: outputFiles[0]?.text ?? "", inputs };
}

const { dependencies } = JSON.parse(readFileSync(join(FOLDER, "package.json"), "utf8"));
const command = bundle("src/main.ts", { platform: "node", format: "esm", external: Object.keys(dependencies) });
writeFileSync(join(FOLDER, "dist/main.js"), command.code, { mode: 0o755 });

const worker = bundle("src/editor/worker.ts", { minify: true });
const editor = bundle("src/editor/main.ts", { minify: true, define: { WORKER_CODE: JSON.stringify(worker.code) } });
// The licences go into the script itself, and so into each page that has it.
const script = `${editor.code}/*\n${licencesOf([...worker.inputs, ...editor.inputs]).replaceAll("*/", "* /")}*/\n`;
// Either tag could move the end of the element: an opening one does so after a `<!--`, which Darn has in a string.
if (/<\/?script/i.test(script)) throw new Error("The editor's script cannot stand inside a page.");
writeFileSync(join(FOLDER, "dist/editor.js"), script.replace(/\r\n?/g, "\n"));
