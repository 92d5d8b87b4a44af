import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checked, useCompiler } from "./both-ways.js";
import { MAIN, scratch, start } from "./scratch.js";

const { compile } = useCompiler();

const PRINTS_THEN_SPINS = 'print "ready"; while true {}';

describe.concurrent("the command", () => {
  test("builds a program that needs neither its source nor Node.js, under awkward names", async (context) => {
    const { cwd, save, list, leftovers, mini } = scratch(context);
    save("-a b.mini", "print 6 * 7;");
    save("-x y", "the last build");
    expect(await mini(["build", "-o", "-x y", "--", "-a b.mini"])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect([list(), leftovers()]).toEqual([["-a b.mini", "-x y"], []]);
    expect(await start(join(cwd, "-x y"), [], { cwd: "/", env: {} })).toEqual({
      status: 0,
      stdout: "42\n",
      stderr: "",
    });
    expect((await start(join(cwd, "-x y"), ["--help"])).status).toBe(64);
  });

  test.for(["--color=always", "--format=sarif"])("run --native %s says just what run says", async (option, context) => {
    const { save, leftovers, mini } = scratch(context);
    save("lib.mini", "fn last(all: [string]) -> string { return all[len(all)]; }");
    const input = 'import "lib.mini"; let unused = 1; print "é"; print last(["\\u001b\\ud83d"]);';
    const [native, interpreted] = await Promise.all([
      mini(["run", "--native", option], { input }),
      mini(["run", option], { input }),
    ]);
    expect([native.status, native, leftovers()]).toEqual([70, interpreted, []]);
  });

  test("Ctrl-C ends run --native and its program, and leaves no file", async (context) => {
    const { cwd, env, save, leftovers } = scratch(context);
    save("a.mini", PRINTS_THEN_SPINS);
    const child = spawn(process.execPath, [MAIN, "run", "--native", "a.mini"], { cwd, env });
    await once(child.stdout, "data");
    child.kill("SIGINT");
    // The program has the same standard output, which closes only when both have ended.
    const [ending, noise] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    expect([ending, noise, leftovers()]).toEqual([[null, "SIGINT"], [], []]);
  });
});

describe.concurrent("a compiled program", () => {
  const inShell = async (line, text) => start("/bin/sh", ["-c", line, await compile(checked(text))]);

  test("gives its reader a line while it goes on computing", async () => {
    const child = spawn(await compile(checked(PRINTS_THEN_SPINS)));
    const [line] = await once(child.stdout, "data");
    child.kill();
    expect(`${line}`).toBe("ready\n");
  });

  test("ends quietly when its reader goes", async () => {
    const child = spawn(await compile(checked("while true { print 1; }")));
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([once(child, "close"), child.stderr.toArray()])).toEqual([[0, null], []]);
  });

  test("prints all its lines before its error", async () => {
    expect((await inShell('"$0" 2>&1', "print 1; print 1 / 0;")).stdout).toMatch(/^1\nerror\[E0401\]/);
  });

  test.runIf(existsSync("/dev/full"))("says so when the disk is full", async () => {
    const stderr = "error[io/write]: cannot write to standard output: no space left on device\n";
    expect(await inShell('"$0" > /dev/full', "print 1;")).toMatchObject({ status: 70, stderr });
  });

  test("recurses to the limit whatever stack its shell gives it", async () => {
    const { stderr } = await inShell('ulimit -s 256; "$0"', "fn main() { main(); }");
    expect(stderr).toContain("100,000 calls are under way already");
  });

  test.runIf(process.platform === "linux").each([
    [
      "stack",
      `fn f(${Array.from({ length: 90 }, (_, n) => `a${n}: int`)}) { f(${Array(90).fill(1)}); } f(${Array(90).fill(1)});`,
      "E0403",
    ],
    ["memory", "let a = [0]; while true { push(a, 0); }", "E0406"],
  ])("fails with a diagnostic when the system has too little %s", async (_, text, code) => {
    const stderr = expect.stringMatching(new RegExp(`^error\\[${code}\\].*main\\.mini:1:`, "s"));
    expect(await inShell('ulimit -v 50000; "$0"', text)).toMatchObject({ status: 70, stderr });
  });
});
