import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";

/** The `dist` folder of the package `darn`. The command is bundled into a folder directly under it. */
export const DIST: string = dirname(dirname(fileURLToPath(import.meta.url)));

/** The library again, with a file for each module of its sources, so that a bundle can leave out or replace any one. */
const MODULES = join(DIST, "modules");

/** The file of a module, such as `built/run/runner`. */
export const moduleFile = (name: string): string => join(MODULES, `${name}.js`);

/** Darn's entry points, by any of their names. */
export const DARN: RegExp =
  /^(?:darn(?:\/(?:errors|render|testing|parjs|generate|editor|lsp|codemirror))?|@darn\/(?:combinators|errors|render|editor)(?:\/(?:testing|parjs|generate|internal|lsp|codemirror))?|@darn\/peggy\/runtime)$/;

/** The file of a Peggy grammar. */
export const PEGGY: RegExp = /\.(?:peggy|pegjs)$/;

/** The package of an entry point that is not its `index`. */
const HOMES: Readonly<Record<string, string>> = {
  darn: "combinators",
  testing: "combinators",
  parjs: "combinators",
  generate: "combinators",
  lsp: "editor",
  codemirror: "editor",
};

/** The package and the entry that a specifier of `DARN` stands for, such as `combinators/testing`. */
export function entryOf(specifier: string): string {
  const [first = "", second = first, third = "index"] = specifier.split("/");
  if (first === "@darn") return `${second}/${third}`;
  const home = HOMES[second];
  return home ? `${home}/${second === "darn" ? "index" : second}` : `${second}/index`;
}

/** What stands in for a module, where another imports it. The importer is the name of one of Darn's, or else a path. */
export type Replace = (name: string, importer: string) => string | undefined;

const nameOf = (file: string): string => relative(MODULES, file).replaceAll(sep, "/").replace(/\.js$/, "");

/**
 * Takes Darn from its modules, whatever copy of it lies beside the grammar. Generated code imports any one as `darn:NAME`.
 * `replace` may give the name of another module to take, and `texts` has the code of those that are not to be read.
 */
export function darnModules(replace: Replace = () => undefined, texts: Readonly<Record<string, string>> = {}): Plugin {
  const resolved = (name: string, importer: string) => {
    const taken = replace(name, importer) ?? name;
    return Object.hasOwn(texts, taken)
      ? { path: taken, namespace: "darn" }
      : { path: moduleFile(taken), sideEffects: false };
  };
  return {
    name: "darn-modules",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: DARN }, ({ path, importer }) =>
        resolved(entryOf(path).replace(/^combinators\/(parjs|generate)$/, "$1/index"), importer),
      );
      onResolve({ filter: /^darn:/ }, ({ path }) => resolved(path.slice("darn:".length), ""));
      onResolve({ filter: /^\./, namespace: "file" }, ({ path, importer, resolveDir }) =>
        importer.startsWith(MODULES + sep) ? resolved(nameOf(join(resolveDir, path)), nameOf(importer)) : undefined,
      );
      onLoad({ filter: /./, namespace: "darn" }, ({ path }) => ({
        contents: texts[path] as string,
        resolveDir: MODULES,
      }));
    },
  };
}

/** Leaves Node's own modules to Node. An ES module has no `require`, so code that calls that gets them another way. */
export const nodeModules: Plugin = {
  name: "node-modules",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) => {
      if (!isBuiltin(path)) return undefined;
      return kind === "require-call" ? { path, namespace: "builtin" } : { path, external: true };
    });
    onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});`,
    }));
  },
};
