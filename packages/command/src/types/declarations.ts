import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, parse, relative } from "node:path";
import { type Plan, stringLiteral } from "@darn/built";
import type { Diagnostic } from "@darn/errors";
import { PEGGY } from "../load/modules.js";
import { findPeer } from "../load/peers.js";
import { withScratch } from "../load/scratch.js";
import { darnTypes, declarationAt } from "./files.js";
import { selfContained } from "./self-contained.js";

/** A build waits so long for the type checker. */
const MAX_CHECKER_MS = 120_000;

/** A grammar's actions have no types, so its value is `any`, as in the declarations that Peggy writes. */
const PEGGY_EXPORTS = `import type { Parser } from "darn";
export interface Position { readonly offset: number; readonly line: number; readonly column: number }
export interface Location { readonly source: any; readonly start: Position; readonly end: Position }
export declare class SyntaxError extends globalThis.SyntaxError {
  readonly location: Location;
  readonly expected: readonly { readonly type: string; readonly [field: string]: unknown }[] | null;
  readonly found: string | null;
  format(sources: readonly { readonly source: unknown; readonly text: string }[]): string;
}
export declare const parser: Parser<any>;
export declare const StartRules: readonly string[];
export declare function parse(input: string, options?: { readonly startRule?: string; readonly [own: string]: unknown }): any;
`;

export interface Declarations {
  /** By their paths in the output folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly notes: readonly Diagnostic[];
}

/** `NAME.d.ts`, and in `NAME.types/` all that it imports from the grammar's modules and from Darn. */
export function declarationsOf(grammar: string, name: string, plan: Plan): Promise<Declarations> {
  return withScratch(async (folder) => {
    if (PEGGY.test(grammar)) {
      const file = join(folder, "peggy.d.ts");
      writeFileSync(file, PEGGY_EXPORTS);
      return { files: selfContained(file, name, join(folder, "out")), notes: [] };
    }
    const checker = checkerFor(grammar);
    const entry = checker && emit(checker, grammar, folder);
    if (entry) {
      writeFileSync(entry, withoutAny(readFileSync(entry, "utf8"), plan));
      return { files: selfContained(entry, name, join(folder, "out")), notes: [] };
    }
    const file = join(folder, "untyped.d.ts");
    writeFileSync(file, untyped(plan));
    const note: Diagnostic = {
      severity: "note",
      code: "build/untyped",
      message: `the declarations give each value the type \`unknown\`, because TypeScript ${checker ? "could not write the grammar's own" : "is not installed"}`,
      help: [checker ? "`tsc --declaration` says why" : "install it with `npm install --save-dev typescript`"],
    };
    return { files: selfContained(file, name, join(folder, "out")), notes: [note] };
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

/** In JavaScript, TypeScript infers nothing for a recursive rule. It is still known to be a parser. */
function withoutAny(text: string, { paths }: Plan): string {
  const isParser = (name: string): boolean => paths.some((path) => path.length === 1 && path[0] === name);
  const isDefault = (name: string): boolean => text.includes(`export default ${name};`);
  return text.replace(/\bconst ([\w$]+): any;/g, (whole, name: string) =>
    isParser(name) || (isDefault(name) && isParser("default"))
      ? `const ${name}: import("darn").Parser<unknown>;`
      : whole,
  );
}

function untyped({ exports, paths }: Plan): string {
  const parsers = new Set(paths.flatMap((path) => (path.length === 1 ? path : [])));
  const lines = exports.map((name, index) => {
    const exported = /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
    return `declare const _${index}: ${parsers.has(name) ? "Parser<unknown>" : "unknown"};\nexport { _${index} as ${exported} };`;
  });
  return `import type { Parser } from "darn";\n${lines.join("\n")}\n`;
}
