/** Packs the project, installs it outside the checkout in each supported way, and uses what was installed. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { consumers, type Names } from "./consumers.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const WHOLE: Names = {
  combinators: "darn",
  errors: "darn/errors",
  render: "darn/render",
  parjs: "darn/parjs",
  testing: "darn/testing",
};
const APART: Names = {
  combinators: "@darn/combinators",
  errors: "@darn/errors",
  render: "@darn/render",
  parjs: "@darn/combinators/parjs",
  testing: "@darn/combinators/testing",
};

const scratch = mkdtempSync(join(tmpdir(), "darn-install-"));

function run(folder: string, command: string, args: readonly string[], input?: string): string {
  return execFileSync(command, args, { cwd: folder, input, encoding: "utf8" });
}

function expectOutput(what: string, actual: string, expected: string): void {
  if (actual.trim() !== expected)
    throw new Error(`${what} printed ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

function pack(folder: string): string {
  const packed = run(join(ROOT, folder), "npm", ["pack", "--silent", "--pack-destination", scratch]);
  const tarball = join(scratch, packed.trim().split("\n").at(-1) ?? "");
  const tools = join(ROOT, "tools/package-check/node_modules/.bin");
  run(scratch, join(tools, "publint"), ["run", "--strict", tarball]);
  run(scratch, join(tools, "attw"), [tarball]);
  console.log(`packed and linted: ${folder}`);
  return tarball;
}

function install(title: string, specs: readonly string[], names: Names): string {
  const folder = join(scratch, title.replace(/\W/g, "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", ["install", "--no-audit", "--no-fund", ...specs]);
  const files = consumers(names);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  run(folder, join(ROOT, "node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "node16",
    "--target",
    "es2022",
    ...Object.keys(files),
  ]);
  for (const file of Object.keys(files)) {
    expectOutput(
      file,
      run(folder, process.execPath, ["--no-warnings", file.replace(/ts$/, "js")]),
      "<input>:1:3: error[syntax/missing-separator]: missing `,` between items",
    );
  }
  console.log(`installed, type-checked, imported and required: ${title}`);
  return folder;
}

function useCommands(folder: string): void {
  const bin = join(folder, "node_modules/.bin");
  expectOutput("darn-json", run(folder, join(bin, "darn-json"), ["--print"], "1e2"), "100");
  expectOutput("mini", run(folder, join(bin, "mini"), ["run"], "print 6 * 7;"), "42");
}

try {
  useCommands(install("tarball", [pack(".")], WHOLE));
  install(
    "packages",
    ["errors", "combinators", "render"].map((name) => pack(`packages/${name}`)),
    APART,
  );
  useCommands(install("git URL", [`git+${pathToFileURL(ROOT)}`], WHOLE));
} catch (error) {
  const { message, stdout = "" } = error as Error & { stdout?: string };
  console.error(`${message}\n${stdout}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
