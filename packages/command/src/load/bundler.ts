import { readFileSync } from "node:fs";
import { basename, dirname, extname, relative, sep } from "node:path";
import { stringLiteral } from "@darn/built";
import type { BuildFailure, BuildOptions, Loader, Metafile, Plugin } from "esbuild";
import { DIST, PEGGY } from "./modules.js";
import { type Esbuild, esbuildFor } from "./peers.js";
import { Places } from "./places.js";
import { Refusal } from "./refusal.js";

export interface Bundle {
  readonly text: string;
  /** Empty, unless `sourcemap` asked for it. */
  readonly map: string;
  readonly metafile: Metafile;
}

const LOADERS: Readonly<Record<string, Loader>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
  ".jsx": "jsx",
};

/** How a module asks where its own file is. */
export const OWN_PLACE: RegExp = /\bimport\.meta\.(?:url|dirname|filename)\b/;

const NO_PLACES = `//# sourceMappingURL=data:application/json;base64,${btoa('{"version":3,"sources":["peggy"],"mappings":"AAAA"}')}`;

/** esbuild, set up for one grammar. */
export class Bundler {
  readonly grammar: string;
  /** The Peggy grammars that it has read. Those that others import are no inputs of a bundle. */
  readonly peggyFiles: Set<string> = new Set();
  readonly #esbuild: Esbuild;
  readonly #peggyModules = new Map<string, string>();

  /** `purpose` is for the message where esbuild is missing. */
  constructor(grammar: string, purpose: string) {
    this.grammar = grammar;
    this.#esbuild = esbuildFor(grammar, purpose);
  }

  /** One ES module, as it would be at `outfile`. Nothing is written. A fault in a file is a `Refusal`. */
  async bundle(outfile: string, options: BuildOptions): Promise<Bundle> {
    try {
      const { outputFiles, metafile } = await this.#esbuild.build({
        absWorkingDir: process.cwd(),
        format: "esm",
        platform: "neutral",
        mainFields: ["module", "main"],
        target: "es2023",
        supported: { "import-attributes": true },
        logLevel: "silent",
        ...options,
        plugins: [...(options.plugins ?? []), this.#peggy()],
        outfile,
        bundle: true,
        write: false,
        metafile: true,
      });
      const textOf = (isMap: boolean): string =>
        outputFiles.find(({ path }) => path === outfile + (isMap ? ".map" : ""))?.text ?? "";
      return { text: textOf(false), map: textOf(true), metafile };
    } catch (thrown) {
      const { errors } = thrown as Partial<BuildFailure>;
      if (!errors?.length) throw thrown;
      const refusal = errors.find(({ detail }) => detail instanceof Refusal);
      if (refusal) throw refusal.detail;
      const places = new Places(this.grammar);
      const placed = errors.map((error) =>
        PEGGY.test(error.location?.file ?? "") ? { ...error, location: null, notes: [] } : error,
      );
      throw new Refusal(places.remarks(placed.map((message) => places.ofMessage(message))));
    }
  }

  #peggy(): Plugin {
    const setup: Plugin["setup"] = ({ onLoad }) =>
      onLoad({ filter: PEGGY, namespace: "file" }, async ({ path }) => {
        if (!this.#peggyModules.has(path)) {
          const { text, inputs } = (await import("./peggy.js")).peggyModule(path);
          this.#peggyModules.set(path, text);
          for (const input of inputs) this.peggyFiles.add(input);
        }
        // A place in the module is no place in the grammar, so an empty map keeps a fault from pointing at one.
        return { contents: `${this.#peggyModules.get(path)}${NO_PLACES}`, loader: "js" };
      });
    return { name: "peggy", setup };
  }

  /** Has `import.meta.url` in each of the author's modules go on naming that module's own file, as seen from `outfile`. */
  ownPlaces(outfile: string): Plugin {
    const setup: Plugin["setup"] = ({ onLoad }) =>
      onLoad({ filter: /\.m?[jt]sx?$/, namespace: "file" }, async ({ path }) => {
        const text = path === outfile || path.startsWith(DIST + sep) ? "" : readFileSync(path, "utf8");
        if (!OWN_PLACE.test(text)) return undefined;
        const way = relative(dirname(outfile), path).split(sep).map(encodeURIComponent).join("/");
        const paths =
          'import{fileURLToPath as __darnPath}from"node:url";const __darnFile=__darnPath(__darnUrl),__darnFolder=__darnPath(new URL(".",__darnUrl)).slice(0,-1);';
        const transformed = await this.#esbuild
          .transform(text, {
            loader: LOADERS[extname(path)] ?? "js",
            sourcefile: basename(path),
            sourcemap: "inline",
            define: {
              "import.meta.url": "__darnUrl",
              "import.meta.filename": "__darnFile",
              "import.meta.dirname": "__darnFolder",
            },
            banner: `const __darnUrl=new URL(${stringLiteral(`./${way}`)},import.meta.url).href;${/\.meta\.(?:dir|file)name/.test(text) ? paths : ""}`,
          })
          // The bundler then meets the same fault, and says where it is.
          .catch(() => undefined);
        return transformed && { contents: transformed.code };
      });
    return { name: "own-places", setup };
  }
}
