import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, parse, relative, resolve } from "node:path";
import { type Plan, stringLiteral } from "@darn/built";
import type { Diagnostic } from "@darn/errors";
import { DARN, DIST, entryOf } from "../load/modules.js";
import { findPeer } from "../load/peers.js";
import { withScratch } from "../load/scratch.js";
import { BANNER } from "./assemble.js";

/** A build waits so long for the type checker. */
const MAX_CHECKER_MS = 120_000;

const SPECIFIER = /(\bfrom |\bimport\(|^import )(["'])([^"'\n]+)\2/gm;
const RE_EXPORT = /^export (?:type )?\{([^}]*)\} from "[^"]+";\n/gm;

export interface Declarations {
  /** By their paths in the output folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly notes: readonly Diagnostic[];
}

const darnTypes = (specifier: string): string => join(DIST, "require", `${entryOf(specifier)}.d.ts`);

/** `NAME.d.ts`, and in `NAME.types/` all that it imports from the grammar's modules and from Darn. */
export function declarationsOf(grammar: string, name: string, plan: Plan): Promise<Declarations> {
  return withScratch(async (folder) => {
    const checker = checkerFor(grammar);
    const entry = checker && emit(checker, grammar, folder);
    if (entry) return { files: withImports(entry, name, folder), notes: [] };
    const file = join(folder, "untyped.d.ts");
    writeFileSync(file, untyped(plan));
    const note: Diagnostic = {
      severity: "note",
      code: "build/untyped",
      message: `the declarations give each value the type \`unknown\`, because TypeScript ${checker ? "could not write the grammar's own" : "is not installed"}`,
      help: [checker ? "`tsc --declaration` says why" : "install it with `npm install --save-dev typescript`"],
    };
    return { files: withImports(file, name, folder), notes: [note] };
  });
}

function checkerFor(grammar: string): string | undefined {
  const manifest = findPeer("typescript/package.json", grammar);
  return (
    manifest &&
    join(dirname(manifest), (JSON.parse(readFileSync(manifest, "utf8")) as { bin: { tsc: string } }).bin.tsc)
  );
}

/** Has the author's TypeScript write declarations under `folder`, with the author's settings. Errors of types do not stop it. */
function emit(checker: string, grammar: string, folder: string): string | undefined {
  const { root } = parse(grammar);
  const folders = [dirname(grammar)];
  for (const item of folders) if (item !== root) folders.push(dirname(item));
  const settings = folders.map((item) => join(item, "tsconfig.json")).find(existsSync);
  const hasDarn = findPeer("darn", grammar, false) ?? findPeer("@darn/combinators", grammar, false);
  const compilerOptions = {
    ...(!settings && { strict: true, target: "es2022", esModuleInterop: true }),
    ...(!hasDarn && { paths: { darn: [darnTypes("darn")], "darn/errors": [darnTypes("darn/errors")] } }),
    // These resolve an import as esbuild does, with or without its extension.
    module: "preserve",
    moduleResolution: "bundler",
    resolveJsonModule: true,
    typeRoots: folders.map((item) => join(item, "node_modules/@types")),
    allowJs: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    ...Object.fromEntries(
      ["noEmit", "noEmitOnError", "composite", "incremental", "declarationMap", "isolatedDeclarations"].map(
        (option) => [option, false],
      ),
    ),
    tsBuildInfoFile: null,
    outFile: null,
    rootDir: root,
    outDir: join(folder, "out"),
    declarationDir: join(folder, "out"),
  };
  const project = join(folder, "tsconfig.json");
  writeFileSync(project, JSON.stringify({ extends: settings, compilerOptions, files: [grammar], include: [] }));
  spawnSync(process.execPath, [checker, "-p", project], { stdio: "ignore", timeout: MAX_CHECKER_MS });
  return declarationAt(join(folder, "out", relative(root, grammar)));
}

/** The declarations of a module, whose path may lack its extension. */
function declarationAt(path: string): string | undefined {
  const [, stem = path, kind = ""] = /^(.*)\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  return [`${stem}.d.${kind}ts`, `${path}.d.ts`, join(path, "index.d.ts")].find(existsSync);
}

function untyped({ exports, paths }: Plan): string {
  const parsers = new Set(paths.flatMap((path) => (path.length === 1 ? path : [])));
  const lines = exports.map((name, index) => {
    const exported = /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
    return `declare const _${index}: ${parsers.has(name) ? "Parser<unknown>" : "unknown"};\nexport { _${index} as ${exported} };`;
  });
  return `import type { Parser } from "darn";\n${lines.join("\n")}\n`;
}

/** Copies declarations with all that they import, but for other packages, so that whoever uses them needs no Darn. */
function withImports(entry: string, name: string, folder: string): Map<string, string> {
  const out = join(folder, "out");
  const places = new Map([[entry, name]]);
  const texts = new Map<string, string>();
  const taken = new Set<string>();
  const placeOf = (file: string): string => {
    const stem = basename(file)
      .replace(/\.d\.[cm]?ts$/, "")
      .replace(/[^\w-]/g, "_")
      .toLowerCase();
    let own = stem;
    for (let count = 2; !places.has(file) && taken.has(own); count++) own = `${stem}-${count}`;
    if (!places.has(file)) places.set(file, `${name}.types/${own}`);
    taken.add(own);
    return places.get(file) as string;
  };
  const target = (specifier: string, file: string): string | undefined => {
    if (DARN.test(specifier)) return darnTypes(specifier);
    if (!specifier.startsWith(".")) return undefined;
    const original = file.startsWith(out) ? resolve(parse(out).root, relative(out, file)) : file;
    return declarationAt(resolve(dirname(file), specifier)) ?? declarationAt(resolve(dirname(original), specifier));
  };
  const words = new Set<string>();
  // The author's files go first, since Darn's entry points keep only the names that those mention.
  const isIndex = (file: string): boolean => file === darnTypes("darn");
  for (let pending = [entry]; pending.length > 0; pending = [...places.keys()].filter((file) => !texts.has(file))) {
    const file = pending.find((item) => !isIndex(item)) ?? (pending[0] as string);
    let text = readFileSync(file, "utf8");
    if (isIndex(file))
      text = text.replace(RE_EXPORT, (line, names: string) =>
        names.match(/\w+/g)?.some((word) => word !== "type" && words.has(word)) ? line : "",
      );
    else for (const [word] of text.matchAll(/\w+/g)) words.add(word);
    // With its private fields, a copy of `Source` would not take the real one.
    if (file.startsWith(DIST)) text = text.replace(/^ *#private;\n/gm, "");
    const linked = text.replace(SPECIFIER, (whole, before: string, _quote, specifier: string) => {
      const imported = target(specifier, file);
      if (!imported) return whole;
      const place = placeOf(imported);
      const way = file === entry ? `./${place}` : imported === entry ? `../${place}` : `./${basename(place)}`;
      return before + JSON.stringify(`${way}.js`);
    });
    texts.set(file, `${BANNER}\n${linked.replace(/^#!.*\n/, "")}`);
  }
  return new Map([...texts].map(([file, text]) => [`${places.get(file)}.d.ts`, text]));
}
