/** What is tried in a project that has Darn installed. Each throws if it fails. */
import { join } from "node:path";
import {
  BUILT_PROGRAM,
  codeMirrorProgram,
  DIAGNOSTIC,
  GRAMMAR,
  jestTest,
  mixedProgram,
  mixedTypes,
  type Names,
  PEGGY_PROGRAM,
  PLUGIN_PROGRAM,
  typedProgram,
} from "./consumers.js";
import { expectOutput, run, writeFiles } from "./shell.js";
import { type Compiler, OLDEST_TYPESCRIPT } from "./toolchain.js";

const STRICT: readonly string[] = ["--strict", "--skipLibCheck", "false", "--target", "es2022"];

/** Without it, Node gives `require` the ES build too. */
const NO_REQUIRE_OF_ES = "--no-experimental-require-module";

function node(folder: string, ...args: readonly string[]): string {
  return run(folder, process.execPath, args);
}

export function useTypeScript(folder: string, names: Names, { script }: Compiler): void {
  const program = typedProgram(names);
  const files = { "imports.mts": program, "requires.cts": program, "mixes.mts": mixedTypes(names, "./requires.cjs") };
  writeFiles(folder, { ...files, "bundled.ts": program });
  node(folder, script, ...STRICT, "--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "bundled.ts");
  node(folder, script, ...STRICT, "--module", "node16", ...Object.keys(files));
  for (const args of [["imports.mjs"], ["requires.cjs"], [NO_REQUIRE_OF_ES, "requires.cjs"]]) {
    expectOutput(args.join(" "), node(folder, ...args), DIAGNOSTIC);
  }
}

export function useJest(folder: string, names: Names, jest: string): void {
  writeFiles(folder, { "darn.test.js": jestTest(names) });
  node(folder, jest, "--cacheDirectory", join(folder, ".jest"));
}

export function useBothBuilds(folder: string, names: Names): void {
  writeFiles(folder, { "copies.mjs": mixedProgram(names) });
  expectOutput("the count of copies", node(folder, "copies.mjs"), "1");
  expectOutput(`the count of copies with ${NO_REQUIRE_OF_ES}`, node(folder, NO_REQUIRE_OF_ES, "copies.mjs"), "2");
}

export function useCodeMirror(folder: string, { script }: Compiler): void {
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "codemirror@6"]);
  const files = { "mirror.mts": codeMirrorProgram(), "mirror.cts": codeMirrorProgram() };
  writeFiles(folder, files);
  for (const file of Object.keys(files)) node(folder, script, ...STRICT, "--module", "node16", file);
  for (const file of ["mirror.mjs", "mirror.cjs"]) expectOutput(file, node(folder, file), "[");
}

export function useCommands(folder: string): void {
  const bin = join(folder, "node_modules/.bin");
  expectOutput("darn-json", run(folder, join(bin, "darn-json"), ["--print"], "1e2"), "100");
  expectOutput("mini", run(folder, join(bin, "mini"), ["run"], "print 6 * 7;"), "42");
  writeFiles(folder, { "answer.mini": "print [6.0 * 7.0];" });
  run(folder, join(bin, "mini"), ["build", "answer.mini", "-o", "answer"]);
  expectOutput("what mini built", run(folder, join(folder, "answer"), []), "[42.0]");
}

/** `darn` and the plugin, first with no bundler installed and then with esbuild. What is built must run without Darn. */
export function useBuiltParsers(folder: string, compilers: readonly Compiler[]): void {
  const darn = join(folder, "node_modules/.bin/darn");
  writeFiles(folder, { "list.mjs": GRAMMAR, "plugin.mts": PLUGIN_PROGRAM });
  expectOutput("darn check", run(folder, darn, ["check", "list.mjs", "--fix"], "[1 2]"), "[1, 2]");
  for (const { script } of compilers) node(folder, script, ...STRICT, "--module", "node16", "plugin.mts");
  expectOutput("the plugin", node(folder, "plugin.mjs"), "darn");
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "esbuild", `typescript@${OLDEST_TYPESCRIPT}`]);
  const apart = `${folder}-built`;
  run(folder, darn, ["build", "list.mjs", "--out-dir", apart]);
  writeFiles(apart, { "use.ts": BUILT_PROGRAM });
  for (const { script } of compilers) node(apart, script, ...STRICT, "--module", "node16", "use.ts");
  expectOutput("what darn built", node(apart, "--disallow-code-generation-from-strings", "use.js"), "1,2");
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "peggy@5"]);
  writeFiles(folder, {
    "list.peggy": 'list = "[" _ @($[0-9]+)|.., _ "," _| _ "]"\n_ = " "*',
    "peggy.mts": PEGGY_PROGRAM,
  });
  expectOutput(
    "darn check of Peggy",
    run(folder, darn, ["check", "list.peggy", "--fix", "--unsafe"], "[1 2]"),
    "[1, 2]",
  );
  for (const { script } of compilers) node(folder, script, ...STRICT, "--module", "node16", "peggy.mts");
  expectOutput("fromPeggy", node(folder, "peggy.mjs"), "a");
}
