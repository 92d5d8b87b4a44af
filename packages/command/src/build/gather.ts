import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { Clues } from "@darn/built";
import type { Metafile, Plugin } from "esbuild";
import type { Bundle, Bundler } from "../load/bundler.js";
import { DARN, nodeModules } from "../load/modules.js";

/** The author's modules as one, which still imports Darn. The probe and the built parser are both made of this text. */
export interface Gathered {
  readonly text: string;
  readonly map: string;
  /** Where it counts as lying. */
  readonly file: string;
  /** The files that the grammar is made of. */
  readonly inputs: readonly string[];
  /** Every word in them. */
  readonly words: ReadonlySet<string>;
  readonly clues: Clues;
  /** The names that may be variables of its top level. */
  readonly variables: readonly string[];
}

const LOCALS = "__darnLocals";

/** What comes before `.parse` and its kin: a variable and its properties, or the end of any other expression. */
const RECEIVER =
  /(?:(?<![\w$.])([A-Za-z_$][\w$]*(?:\??\.[\w$]+)*?)|[)\]](?:\??\.[\w$]+)*?)\??\.parse(?:OrThrow|Prefix|Async)?\b/g;

/** Code that can tell what a class or a function is called. */
const READS_NAMES = /\bclass\b|\.name\b/;

/**
 * With `sharesModules`, a module that leads to no import of Darn stays an import, so that the grammar and the rest of an
 * application have one copy of it.
 */
export async function gather(bundler: Bundler, file: string, sharesModules: boolean): Promise<Gathered> {
  const run = (keepNames: boolean, ...more: Plugin[]): Promise<Bundle> =>
    bundler.bundle(file, {
      entryPoints: [bundler.grammar],
      sourcemap: "external",
      keepNames,
      plugins: [darnApart, nodeModules, ...more, bundler.ownPlaces(file)],
    });
  const whole = await run(false);
  const keepsNames = READS_NAMES.test(whole.text);
  const { text, map } = sharesModules
    ? await run(keepsNames, sharing(whole.metafile, file))
    : keepsNames
      ? await run(true)
      : whole;
  const paths = new Set(Array.from(text.matchAll(RECEIVER), ([, path = ""]) => path.replaceAll("?", "")));
  const receivers = [...paths].map((path) => (path ? path.split(".") : []));
  const declared = Array.from(text.matchAll(/^var ([\w$]+)/gm), ([, name]) => name as string);
  const inputs = Object.keys(whole.metafile.inputs).flatMap((input) => (/^\w{2,}:/.test(input) ? [] : resolve(input)));
  return {
    text,
    map,
    file,
    inputs: [...new Set([...inputs, ...bundler.peggyFiles])],
    words: new Set(whole.text.match(/[\w$]+/g)),
    clues: { locals: LOCALS, receivers },
    variables: [...new Set([...declared, ...receivers.flatMap(([name]) => name ?? [])])].filter(
      (name) => !RESERVED.has(name),
    ),
  };
}

/** A match inside a string can be any word. */
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static super switch
  this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Gives the gathered text as `darn-grammar`, with one more export that reaches some of its `variables`. */
export function gatheredModule({ text, map, file }: Gathered, variables: readonly string[]): Plugin {
  const getters = variables.map((name) => `get ${name}(){return ${name}}`);
  const mapping = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  const contents = `${text}\nexport const ${LOCALS}={${getters}};\n${mapping}\n`;
  const path = `${file}.gathered.mjs`;
  return {
    name: "gathered",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^darn-grammar$/ }, () => ({ path, sideEffects: true }));
      onLoad({ filter: /\.gathered\.mjs$/ }, (asked) =>
        asked.path === path ? { contents, resolveDir: dirname(file) } : undefined,
      );
    },
  };
}

/** Leaves Darn to the next step. A `require` of it becomes an import, which that step can see. */
const darnApart: Plugin = {
  name: "darn-apart",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(?:darn|@darn\/combinators)\/peggy$/ }, () => ({
      errors: [{ text: "`fromPeggy` generates code, which a built parser never does: import the .peggy file itself" }],
    }));
    onResolve({ filter: DARN }, ({ path, kind }) =>
      kind === "require-call" ? { path, namespace: "required" } : { path, external: true },
    );
    onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `export * from ${JSON.stringify(path)};`,
    }));
  },
};

function sharing({ inputs }: Metafile, file: string): Plugin {
  const users = new Map<string, string[]>();
  const own = new Set<string>();
  for (const [input, { imports }] of Object.entries(inputs)) {
    for (const { path, external } of imports) {
      if (external && DARN.test(path)) own.add(input);
      else users.set(path, [...(users.get(path) ?? []), input]);
    }
  }
  for (const input of own) for (const user of users.get(input) ?? []) own.add(user);
  const byFile = new Map(Object.entries(inputs).map(([input, { imports }]) => [resolve(input), imports]));
  return {
    name: "sharing",
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ path, importer, kind }) => {
        const target = byFile.get(importer)?.find(({ original }) => original === path)?.path;
        if (kind === "require-call" || target === undefined || own.has(target)) return undefined;
        // The bundler may want another build of a package, so it gets the name wherever that means the same.
        const isPackage =
          /^[^.]/.test(path) &&
          !isAbsolute(path) &&
          target.includes("node_modules/") &&
          dirname(importer).startsWith(dirname(file)) &&
          !importer.slice(dirname(file).length).includes("node_modules");
        const way = relative(dirname(file), resolve(target)).replaceAll(sep, "/");
        return { path: isPackage ? path : way.startsWith("../") ? way : `./${way}`, external: true };
      }),
  };
}
