import { basename, extname, resolve } from "node:path";
import { plainText } from "@darn/errors";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { build } from "../build/build.js";
import { Refusal, readablePath } from "../load/refusal.js";

/** What the plugin builds, and how. */
export interface PluginOptions {
  /** The modules that export parsers, and the Peggy grammars, by their paths from the working directory. */
  readonly grammars: readonly string[];
  /** Puts repair in from the start, so that `parse` gives what the library gives on any text. */
  readonly withRepair?: boolean;
}

/** As little of each bundler's own type as it takes, so that none of them has to be installed. */
interface Plugins {
  vite(options: PluginOptions): { name: string };
  rollup(options: PluginOptions): { name: string };
  webpack(options: PluginOptions): { apply(compiler: unknown): void };
  esbuild(options: PluginOptions): { name: string; setup(build: unknown): void };
}

/** A module of repair is named by the index of its grammar, and by its hash, so that a changed one is a new module. */
const REPAIR = /^\0?darn-repair\/(\d+)\/(\w+)\/[\w.-]+$/;

const slashed = (path: string): string => path.replaceAll("\\", "/");
const exactly = (path: string): RegExp =>
  new RegExp(
    `^${slashed(path)
      .replace(/[$()*+.?[\]^{|}]/g, "\\$&")
      .replaceAll("/", "[\\\\/]")}$`,
  );

function pluginOf(options: PluginOptions): UnpluginOptions {
  const { grammars, withRepair = false } = options ?? {};
  if (!Array.isArray(grammars) || grammars.length === 0 || !grammars.every((path) => typeof path === "string"))
    throw new TypeError('The plugin takes the paths of the grammars, as in darn.vite({ grammars: ["src/json.ts"] }).');
  const files = grammars.map(readablePath);
  const repairs = new Map<string, string | undefined>();

  async function buildAt(index: number): ReturnType<typeof build> {
    const file = files[index] as string;
    const name = basename(file, extname(file)).replace(/[^\w.-]/g, "_");
    const specifierOf = (hash: string): string => `darn-repair/${index}/${hash}/${name}.repair.js`;
    const built = await build(file, file, { withRepair, isForBundler: true, specifierOf });
    if (built.repair) repairs.set(built.repair.hash, built.repair.text);
    return built;
  }

  return {
    name: "darn",
    enforce: "pre",
    esbuild: { loader: "js" },
    resolveId: { filter: { id: REPAIR }, handler: (id) => (id.startsWith("\0") ? id : `\0${id}`) },
    load: {
      filter: { id: [REPAIR, ...files.map(exactly)] },
      async handler(id) {
        const [, grammar, hash = ""] = REPAIR.exec(id) ?? [];
        // A bundler with a cache on the disk may ask for repair and not for its grammar.
        if (grammar !== undefined) return repairs.get(hash) ?? (await buildAt(Number(grammar))).repair?.text;
        try {
          const { entry, inputs, notes } = await buildAt(files.findIndex((file) => slashed(file) === slashed(id)));
          for (const input of inputs) this.addWatchFile(input);
          for (const { message } of notes.diagnostics) this.warn(plainText(message));
          return { code: entry.text, map: JSON.parse(entry.map) };
        } catch (thrown) {
          if (thrown instanceof Refusal) for (const { name = id } of thrown.sources) this.addWatchFile(resolve(name));
          throw thrown;
        }
      },
    },
  };
}

/**
 * Has a bundler build grammars ahead of time, as `darn build` does. It needs esbuild, whichever the bundler is.
 *
 * @example export default { plugins: [darn.vite({ grammars: ["src/json.ts"] })] };
 */
export const darn: Plugins = /* @__PURE__ */ createUnplugin<PluginOptions, false>(pluginOf) as unknown as Plugins;
