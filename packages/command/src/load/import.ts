import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { Bundler } from "./bundler.js";
import { darnModules, nodeModules } from "./modules.js";
import { findPeer } from "./peers.js";
import { type Mapped, Places } from "./places.js";
import { Refusal } from "./refusal.js";
import { withScratch } from "./scratch.js";

/** What Node says of a module that it cannot even begin to run. */
const CANNOT_LOAD =
  /^ERR_(?:MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT|IMPORT_ATTRIBUTE_MISSING|IMPORT_ASSERTION_TYPE_MISSING)$/;

/**
 * Runs a grammar's module in this process, and gives its exports. Node loads JavaScript by itself. TypeScript, and whatever
 * Node cannot load, goes through esbuild, and `onBundle` gets the source map before the module runs.
 */
export async function importGrammar(grammar: string, onBundle: (mapped: Mapped) => void): Promise<object> {
  if (/\.[cm]?js$/.test(grammar)) {
    try {
      return await settled(import(pathToFileURL(grammar).href));
    } catch (thrown) {
      // A `SyntaxError` with a frame in a file was thrown by running code, as by `JSON.parse`.
      const isSyntax =
        thrown instanceof SyntaxError &&
        !/^ {4}at .*(?:file:\/|\(\/)/m.test(thrown.stack?.replace(/^ {4}at async.*/gm, "") ?? "");
      if (!isSyntax && !CANNOT_LOAD.test(String(Reflect.get(Object(thrown), "code")))) throw thrown;
      if (!findPeer("esbuild", grammar)) throw (isSyntax && syntaxFault(grammar)) || thrown;
    }
  }
  const bundler = new Bundler(grammar, "a grammar in TypeScript");
  return withScratch(async (folder) => {
    const file = join(folder, "grammar.mjs");
    const { text, map } = await bundler.bundle(file, {
      entryPoints: [grammar],
      platform: "node",
      mainFields: ["main"],
      conditions: [],
      keepNames: true,
      sourcemap: "external",
      plugins: [darnModules(), nodeModules, packagesInPlace, bundler.ownPlaces(file)],
    });
    writeFileSync(file, text);
    onBundle({ file, map });
    return settled(import(pathToFileURL(file).href));
  });
}

/** Leaves installed packages for Node to load, since not all of them can be bundled. */
const packagesInPlace: Plugin = {
  name: "packages-in-place",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
      if (pluginData || kind !== "import-statement" || isAbsolute(path)) return undefined;
      const found = await resolve(path, { kind, resolveDir, importer, pluginData: true });
      return /[\\/]node_modules[\\/].*\.[cm]?js$/.test(found.path)
        ? { path: pathToFileURL(found.path).href, external: true }
        : undefined;
    });
  },
};

/** Node would end in silence where a module awaits a promise that nothing is left to settle. */
function settled(loading: Promise<object>): Promise<object> {
  return new Promise((resolve, reject) => {
    const stalled = (): void => reject(new Error("the module awaits a promise that never settles"));
    process.once("beforeExit", stalled);
    loading.then(resolve, reject).finally(() => process.off("beforeExit", stalled));
  });
}

/** The `SyntaxError` of an ES module has no place, but `node --check` prints it. */
function syntaxFault(grammar: string): Refusal | undefined {
  const { stderr } = spawnSync(process.execPath, ["--check", grammar], { encoding: "utf8" });
  const [, line, indent = "", marks = "", message] =
    /:(\d+)\r?\n.*\r?\n([ \t]*)(\^*)\s+SyntaxError: (.*)/.exec(stderr) ?? [];
  const places = new Places(grammar);
  const label = message && places.at({ file: grammar, line: Number(line), column: indent.length }, marks.length);
  return label
    ? new Refusal(places.remarks([{ severity: "error", code: "grammar/unreadable", message, labels: [label] }]))
    : undefined;
}
