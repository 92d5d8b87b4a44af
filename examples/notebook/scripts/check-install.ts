/** Packs the notebook, installs the tarball in an empty project, and uses the command there. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("..", import.meta.url));
const SAMPLE = "node_modules/@darn/notebook/samples/introduction.dj";

const project = mkdtempSync(join(tmpdir(), "darn-notebook-"));

function run(command: string, args: readonly string[], cwd = project): string {
  return execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 26,
    stdio: ["ignore", "pipe", "inherit"],
  });
}

try {
  run("npm", ["pack", "--silent", "--pack-destination", project], FOLDER);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run("npm", ["install", "--silent", "--no-audit", "--no-fund", `./${tarball}`]);
  const installed = join(project, "node_modules/.bin/darn-notebook");
  for (const options of [[], ["--editable"], ["--to", "djot"]]) {
    const built = run(installed, ["build", ...options, SAMPLE]);
    assert.match(built, /21\/24 = 7\/8/);
    const here = run(process.execPath, ["dist/main.js", "build", ...options, "samples/introduction.dj"], FOLDER);
    assert.ok(built === here, `the installed command builds something else with [${options.join(" ")}]`);
  }
  console.log(`darn-notebook runs from ${tarball}.`);
} finally {
  rmSync(project, { recursive: true, force: true });
}
