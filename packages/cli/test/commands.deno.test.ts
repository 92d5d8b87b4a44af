import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const DIST = fileURLToPath(new URL("../../../dist/", import.meta.url));

test.each([
  ["json", "--fix --format short", "[1 2]", 0],
  ["json", "--dialect jsonl --print --format short", "[1]\n[2 3]\n", 65],
  ["json", `--format short ${"a".repeat(300)}`, "", 66],
  ["mini-language", "run --format short", "print 6 * 7; print 1 / 0;", 70],
])("%s %s does under Deno what it does under Node", (command, line, input, status) => {
  const under = (runtime: string, ...flags: string[]) => {
    const args = [...flags, `${DIST}${command}/main.js`, ...line.split(" ")];
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1" };
    const { status, stdout, stderr } = spawnSync(runtime, args, { input, env, encoding: "utf8" });
    return { status, stdout, stderr };
  };
  expect(under("deno", "run", "--allow-all")).toEqual({ ...under(process.execPath), status });
});
