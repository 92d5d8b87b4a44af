import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const main = fileURLToPath(new URL("../../../examples/json/dist/main.js", import.meta.url));

/** A module that makes the command send itself `signal` after each byte that it writes to the file `name`. */
const interrupter = (signal: string, name: string): string => `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const { writeSync } = fs;
  fs.writeSync = (descriptor, bytes, offset, length, position) => {
    const isWatched = fs.fstatSync(descriptor).ino === fs.statSync("${name}", { throwIfNoEntry: false })?.ino;
    const count = writeSync(descriptor, bytes, offset, isWatched ? 1 : length, position);
    if (isWatched) process.kill(process.pid, "${signal}");
    return count;
  };
  syncBuiltinESMExports();`;

test.skipIf(process.platform === "win32").each([
  ["SIGINT", "a.json", "a.json"],
  ["SIGTERM", "a.jsonl", "a.jsonl"],
  ["SIGHUP", "a.json", "a.json"],
  ["SIGINT", "a.json", ".a.json.darn-partial"],
])("%s stops the command once %s is whole, if it comes in writing %s", (signal, name, watched) => {
  const cwd = fs.mkdtempSync(join(tmpdir(), "darn-cli-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  for (const file of [name, "next.json"]) fs.writeFileSync(join(cwd, file), "[1 2]");
  // A file with another hard link is overwritten in place.
  if (watched === name) fs.linkSync(join(cwd, name), join(cwd, "twin"));
  const preload = `data:text/javascript,${encodeURIComponent(interrupter(signal, watched))}`;
  const ended = spawnSync(process.execPath, ["--import", preload, main, "--fix", name, "next.json"], { cwd });
  fs.rmSync(join(cwd, "twin"), { force: true });
  const files = fs.readdirSync(cwd).map((file) => [file, fs.readFileSync(join(cwd, file), "utf8")]);
  expect([ended.signal, Object.fromEntries(files)]).toEqual([signal, { [name]: "[1, 2]", "next.json": "[1 2]" }]);
});
