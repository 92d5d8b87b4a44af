import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { inProcess } from "../../../packages/cli/test/in-process.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const clean = '{\n  "é": [1, 2],\n  "b": 3\n}\n';
const broken = clean.replace("],", "]");
let cwd = "";

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "darn-json-"));
  save("clean.json", clean);
  save("broken.json", broken);
});

afterEach(() => fs.rmSync(cwd, { recursive: true }));

const save = (name, content) => fs.writeFileSync(join(cwd, name), content);
const load = (name) => fs.readFileSync(join(cwd, name));

const command = inProcess(new URL("../dist/command/program.js", import.meta.url), "jsonProgram");
const run = (line, input = "", options = {}) => command(line, { cwd, input, ...options });

const savedForms = [
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE with a mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
];

describe("checking", () => {
  test("is silent about valid input", () => {
    expect(run("clean.json -", "[]")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test.each(savedForms)("points at the mistake in %s, and writes nothing", (_, encode) => {
    save("a.json", encode(broken));
    const { status, stdout, stderr } = run("a.json --format short");
    expect([status, stdout]).toEqual([65, ""]);
    expect(stderr).toMatch(/^a\.json:2:14: error.*missing `,`.*\n$/);
    expect(load("a.json")).toEqual(encode(broken));
  });

  test("a warning does not fail", () => {
    expect(run("", '{"a": 1, "a": 2}')).toMatchObject({ status: 0, stderr: expect.stringContaining("duplicate") });
  });

  test("goes on after a file that cannot be read", () => {
    const { status, stderr } = run("gone.json . broken.json --format short");
    expect(status).toBe(66);
    expect(stderr).toMatch(/`gone.json`: there is no such file\n.*it is a folder.*\nbroken.json:2:14/);
  });

  test("names a legacy encoding, and does not fix such a file", () => {
    save("a.json", Buffer.from(broken, "latin1"));
    const { status, stderr } = run("a.json --fix --format short");
    expect(status).toBe(65);
    expect(stderr).toMatch(/^a\.json:2:4: .*Windows-1252/);
    expect(load("a.json")).toEqual(Buffer.from(broken, "latin1"));
  });

  test.each([
    ["none", 1],
    ["declared,repair", 2],
  ])("--recovery %s finds %d of two mistakes", (recovery, count) => {
    const { stderr } = run(`--format short --recovery ${recovery}`, "[1 2, 3, 4, 5, 6, 7 8]");
    expect(stderr.match(/: error/g)).toHaveLength(count);
  });

  test("uses colour only where it is wanted", () => {
    const isColoured = (flags, env) => run(`broken.json ${flags}`, "", { env }).stderr.includes("\x1b[");
    expect([isColoured("", {}), isColoured("--color never", { FORCE_COLOR: "1" })]).toEqual([false, false]);
    expect([isColoured("", { FORCE_COLOR: "1" }), isColoured("--color always", { NO_COLOR: "1" })]).toEqual([
      true,
      true,
    ]);
  });
});

describe("a machine format", () => {
  test.each([
    ["clean.json", 0, 0],
    ["broken.json gone.json -", 66, 3],
  ])("is one document on standard output for %s", (files, status, count) => {
    const result = run(`--format sarif ${files}`, "[1 2]");
    expect([result.status, result.stderr]).toEqual([status, ""]);
    const [{ results, invocations }] = JSON.parse(result.stdout).runs;
    expect([...results, ...(invocations?.[0].toolExecutionNotifications ?? [])]).toHaveLength(count);
  });

  test("makes way for --print", () => {
    const { stdout, stderr } = run("--format sarif --print", "[1 2]");
    expect(JSON.parse(stdout)).toEqual([1, 2]);
    expect(JSON.parse(stderr).runs[0].results).toHaveLength(1);
  });
});

test.each(["--fix --print broken.json", "--fix"])("with %s, standard error holds one document", (line) => {
  save("broken.json", '{"a": 1 "b": NaN}');
  const { diagnostics } = JSON.parse(run(`${line} --format json`, load("broken.json")).stderr);
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["note", "help", "error"]);
  expect(diagnostics[0].text).toMatch(/^(?:broken\.json|<stdin>):1:8: fixed: missing `,`/);
});

test.each(["", "--fix"])("a file that is named by several paths is handled once %s", (flag) => {
  save("a.json", "[NaN]");
  fs.symlinkSync("a.json", join(cwd, "link.json"));
  const [several, one] = ["a.json ./a.json link.json", "a.json"].map((files) => run(`${files} ${flag}`).stderr);
  expect(several).toContain("NaN");
  expect(several).toBe(one);
});

describe("usage", () => {
  test("--help", () => {
    expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--fix"), stderr: "" });
  });

  test.each(["--fxi", "--format xml", "--color", "--recovery none,skip", "--unsafe", "--fix --print"])(
    "%s is refused",
    (line) => {
      expect(run(line)).toMatchObject({ status: 64, stdout: "", stderr: expect.stringMatching(/^error: /) });
    },
  );
});

describe("--print", () => {
  const long = JSON.stringify(Array(200_000).fill("text"));

  test("keeps every number's value", () => {
    expect(JSON.parse(run("--print", "[-0, 1e999, -1e999]").stdout)).toEqual([-0, Infinity, -Infinity]);
  });

  test("prints deep nesting", () => {
    const deep = "[".repeat(9_990) + "]".repeat(9_990);
    const { status, stdout } = run("--print", deep);
    expect([status, stdout.replace(/\s/g, "")]).toEqual([0, deep]);
  });

  test("loses nothing of a long output", () => {
    expect(run("--print", long).stdout.replace(/\s/g, "")).toBe(long);
  });

  test("is quiet when the reader leaves", async () => {
    const child = spawn(process.execPath, [main, "--print"]);
    child.stdout.once("data", () => child.stdout.destroy());
    child.stdin.end(long);
    const [noise, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, noise.join("")]).toEqual([0, ""]);
  });

  test.runIf(fs.existsSync("/dev/full"))("says when the disk is full", () => {
    const full = fs.openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, [main, "--print"], {
      input: "1",
      stdio: ["pipe", full, "pipe"],
      env: {},
      encoding: "utf8",
    });
    fs.closeSync(full);
    expect([status, stderr]).toEqual([70, expect.stringContaining("no space left")]);
  });
});

describe("--fix", () => {
  test.each(savedForms)("keeps every other byte of %s, in a file and in a pipe", (_, encode) => {
    save("a.json", encode(broken));
    expect(run("--fix a.json")).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("fixed") });
    expect(load("a.json")).toEqual(encode(clean));
    expect(run("--fix", encode(broken), { encoding: "buffer" }).stdout).toEqual(encode(clean));
  });

  test("does not touch a file that needs nothing, and passes such input through", () => {
    const before = fs.statSync(join(cwd, "clean.json"));
    expect(run("--fix clean.json -", clean)).toMatchObject({ status: 0, stdout: clean, stderr: "" });
    expect(fs.statSync(join(cwd, "clean.json"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });

  test("reports what remains at its place in the mended text", () => {
    const { status, stdout, stderr } = run("--fix --format short", '{"a": 1 "b": 2, "c": 3, "d": }');
    expect([status, stdout]).toEqual([65, '{"a": 1, "b": 2, "c": 3, "d": }']);
    expect(stderr).toMatch(/^<stdin>:1:8: note: fixed: missing `,`/);
    expect(stderr).toMatch(/^<stdin>:1:3[01]: error/m);
  });

  test.each([
    ["[1 2]", "[1, 2]"],
    ['["a" "b" "c"]', '["a", "b", "c"]'],
    ['{"a": [1, 2,], "b": {"c": 1,},}', '{"a": [1, 2], "b": {"c": 1}}'],
  ])("mends the commas of %s", (input, stdout) => expect(run("--fix", input)).toMatchObject({ status: 0, stdout }));

  test("leaves a likely fix to --unsafe", () => {
    const input = "[1, NaN]";
    expect(run("--fix", input)).toMatchObject({
      status: 65,
      stdout: input,
      stderr: expect.stringContaining("--unsafe"),
    });
    expect(run("--fix --unsafe", input)).toMatchObject({ status: 0, stdout: "[1, null]" });
  });

  test("refuses a read-only file, and claims no fix", () => {
    fs.chmodSync(join(cwd, "broken.json"), 0o444);
    const { status, stderr } = run("--fix broken.json --format short");
    expect([status, load("broken.json").toString()]).toEqual([70, broken]);
    expect(stderr).toMatch(/^error.*read-only\nbroken.json:2:14: error.*\n$/);
  });
});
