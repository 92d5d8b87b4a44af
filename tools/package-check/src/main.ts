/** Packs the project, installs it outside the checkout in each supported way, and uses what was installed. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { useBothBuilds, useBuiltParsers, useCodeMirror, useCommands, useJest, useTypeScript } from "./checks.js";
import type { Names } from "./consumers.js";
import { createProject, ROOT, run } from "./shell.js";
import { type Compiler, installToolchain, type Toolchain } from "./toolchain.js";

const WHOLE: Names = {
  combinators: "darn",
  errors: "darn/errors",
  render: "darn/render",
  parjs: "darn/parjs",
  testing: "darn/testing",
  generate: "darn/generate",
  editor: "darn/editor",
  lsp: "darn/lsp",
};
const APART: Names = {
  combinators: "@darn/combinators",
  errors: "@darn/errors",
  render: "@darn/render",
  parjs: "@darn/combinators/parjs",
  testing: "@darn/combinators/testing",
  generate: "@darn/combinators/generate",
  editor: "@darn/editor",
  lsp: "@darn/editor/lsp",
};

const scratch = mkdtempSync(join(tmpdir(), "darn-install-"));

function pack(folder: string): string {
  const packed = run(join(ROOT, folder), "npm", ["pack", "--silent", "--pack-destination", scratch]);
  const tarball = join(scratch, packed.trim().split("\n").at(-1) ?? "");
  const tools = join(ROOT, "tools/package-check/node_modules/.bin");
  run(scratch, join(tools, "publint"), ["run", "--strict", tarball]);
  run(scratch, join(tools, "attw"), [tarball]);
  console.log(`packed and linted: ${folder}`);
  return tarball;
}

function install(title: string, specs: readonly string[], names: Names, { compilers, jest }: Toolchain): string {
  const folder = join(scratch, title.replace(/\W/g, "-"));
  createProject(folder, specs);
  console.log(`installed: ${title}`);
  for (const compiler of compilers) {
    useTypeScript(folder, names, compiler);
    console.log(`  type-checked, imported and required with TypeScript ${compiler.version}`);
  }
  useJest(folder, names, jest);
  console.log("  required by Jest");
  useBothBuilds(folder, names);
  console.log("  imported and required in one program");
  return folder;
}

try {
  const toolchain = installToolchain(join(scratch, "toolchain"));
  const tarball = install("tarball", [pack(".")], WHOLE, toolchain);
  useCommands(tarball);
  useCodeMirror(tarball, toolchain.compilers.at(-1) as Compiler);
  useBuiltParsers(tarball, toolchain.compilers);
  const packages = ["errors", "combinators", "render", "editor"].map((name) => pack(`packages/${name}`));
  install("packages", packages, APART, toolchain);
  useCommands(install("git URL", [`git+${pathToFileURL(ROOT)}`], WHOLE, toolchain));
} catch (error) {
  const { message, stdout = "" } = error as Error & { stdout?: string };
  console.error(`${message}\n${stdout}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
