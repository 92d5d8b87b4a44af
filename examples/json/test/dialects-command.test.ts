import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { applyFixes, Source } from "@darn/errors";
import { formats, fromJson } from "@darn/render";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { inProcess } from "../../../packages/cli/test/in-process.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
let cwd = "";

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "darn-json-"));
});

afterEach(() => fs.rmSync(cwd, { recursive: true }));

const save = (name, content) => fs.writeFileSync(join(cwd, name), content);
const load = (name, encoding = "utf8") => fs.readFileSync(join(cwd, name), encoding);
const start = (line) => spawn(process.execPath, [main, ...line.split(" ")], { cwd, env: {} });

const command = inProcess(new URL("../dist/command/program.js", import.meta.url), "jsonProgram");
const run = (line, input = "", encoding = "utf8") => command(line, { cwd, input, encoding });

const clean = '{"é": "😀"}\n\n[1, 2]\n"上ਊ"\n{"a": 1, "b": 2}';
const broken = clean.replaceAll("1,", "1");

test("the name chooses the dialect of each file, and --dialect overrides it", () => {
  save("tsconfig.app.json", "// a\n{}");
  save("a.ndjson", "1\n2\n");
  expect(run("tsconfig.app.json a.ndjson --print")).toMatchObject({ status: 0, stdout: "{}\n1\n2\n", stderr: "" });
  const lines = ["tsconfig.app.json --dialect json", "-", "--dialect jsonc", "--dialect json5"];
  expect(lines.map((line) => run(line, "[1,]").status)).toEqual([65, 65, 0, 64]);
});

test("--fix keeps the comments and trailing commas of jsonc", () => {
  save("a.jsonc", '{\n  "a": 1 // one\n  "b": [2,], /* two */\n}\n');
  expect(run("a.jsonc --fix").status).toBe(0);
  expect(load("a.jsonc")).toBe('{\n  "a": 1, // one\n  "b": [2,], /* two */\n}\n');
});

describe("checking JSON Lines", () => {
  test.each(formats)("--format %s says what it would of the same lines in one value", (format) => {
    const outputs = [
      ["jsonl", `${"1\n".repeat(11)}["😀" 2]\n\n  1\n  [NaN]\n`],
      ["json", `[\n${"1,\n".repeat(10)}["😀" 2]\n,\n  1,\n  [NaN]\n]`],
    ].map(([dialect, text]) => run(`--dialect ${dialect} --format ${format}`, text));
    const [lines, value] = outputs.map(({ stdout, stderr }) =>
      (stdout + stderr).replace(/"(span|partialFingerprints)": \{[^}]*/g, ""),
    );
    expect(lines).toContain("NaN");
    expect(lines).toBe(value);
  });

  test("the offsets of --format json are those of each file", () => {
    const texts = { "a.jsonl": broken.replaceAll("\n", "\r\n"), "b.json": "[1 2]", "c.jsonl": `0\n${broken}` };
    for (const [name, text] of Object.entries(texts)) save(name, `\ufeff${text}`);
    const diagnostics = fromJson(run("a.jsonl b.json c.jsonl --format json").stdout);
    for (const [name, text] of Object.entries(texts)) {
      expect(applyFixes(new Source(text, { name }), diagnostics).text).toBe(text.replaceAll("1 ", "1, "));
    }
  });

  test("keeps the order of the files, and one summary", () => {
    for (const name of ["a.json", "b.jsonl", "c.json"]) save(name, "[1 2]");
    const { status, stderr } = run("a.json b.jsonl gone.jsonl c.json");
    expect(status).toBe(66);
    expect(stderr).toMatch(/a\.json:1:3.*b\.jsonl:1:3.*c\.json:1:3.*no such file.*\n4 errors\n$/s);
  });

  test("counts what pretty does not draw", () => {
    expect(run("--dialect jsonl", "NaN\n".repeat(103)).stderr).toMatch(/\n3 more diagnostics not shown\n103 errors\n$/);
  });

  test("a document counts what it cannot hold, and that sets the exit code", () => {
    const { status, stdout } = run("--dialect jsonl --format json", `${'{"a":1,"a":1}\n'.repeat(10_001)}NaN`);
    const { diagnostics, omitted } = JSON.parse(stdout);
    expect([status, diagnostics.length, omitted]).toEqual([65, 10_000, 2]);
  }, 60_000);

  test("--print gives a record a line, at any depth and with every number's value", () => {
    const deep = "[".repeat(9_000) + "]".repeat(9_000);
    const { stdout } = run("--dialect jsonl --print", `{ "a": [-0, 1e999] }\n\n[1 2]\n${deep}\n"x"`);
    expect(stdout).toBe(`{"a":[-0,1e999]}\n[1,2]\n${deep}\n"x"\n`);
  });

  test("answers each line as it arrives, and stops when the reader leaves", async () => {
    const child = start("--dialect jsonl --print");
    child.stdin.write("[1]\n");
    expect(String(await once(child.stdout, "data"))).toBe("[1]\n");
    child.stdout.destroy();
    await once(child.stdout, "close");
    child.stdin.write("[2]\n");
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("fixing JSON Lines", () => {
  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`)],
    ["UTF-8 with CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE with a mark", (text) => Buffer.from(`\ufeff${text.slice(13)}\n`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
    ["a file of many chunks", (text) => Buffer.from(`${'"filler"\n'.repeat(20_000)}${text}\n`.repeat(2))],
  ])("keeps every other byte of %s, in a file and in a pipe", (_, encode) => {
    save("a.jsonl", encode(broken));
    fs.chmodSync(join(cwd, "a.jsonl"), 0o640);
    expect(run("--fix a.jsonl")).toMatchObject({ status: 0, stdout: "" });
    expect(load("a.jsonl", "latin1")).toBe(encode(clean).toString("latin1"));
    expect([fs.statSync(join(cwd, "a.jsonl")).mode & 0o777, fs.readdirSync(cwd)]).toEqual([0o640, ["a.jsonl"]]);
    expect(run("--fix --dialect jsonl", encode(broken), "latin1").stdout).toBe(encode(clean).toString("latin1"));
  });

  test("copies what it cannot mend, and goes on", () => {
    const text = '"café"\n// note\n{}{}\n[1,\r2 3]\n';
    save("a.jsonl", Buffer.from(text, "latin1"));
    const { status, stderr } = run("a.jsonl --fix --unsafe --format short");
    expect([status, load("a.jsonl", "latin1")]).toEqual([65, text.replace("2 3", "2, 3")]);
    expect(stderr).toMatch(/^a\.jsonl:1:5: error.*this line is not UTF-8.*a\.jsonl:4:6: note: fixed/s);
  });

  test("puts its notes in the document, and what remains at its place in the mended text", () => {
    const { stdout, stderr } = run("--dialect jsonl --fix --format json", "[1 2]\nNaN\n");
    expect(JSON.parse(stderr).diagnostics).toMatchObject([
      { text: expect.stringMatching(/^<stdin>:1:3: fixed/) },
      { labels: [{ span: { start: stdout.indexOf("NaN") } }] },
      { text: expect.stringContaining("--unsafe would try a likely fix for 1 mistake") },
    ]);
  });

  test("does not touch a file that needs nothing", () => {
    save("a.jsonl", clean);
    const { ino, mtimeMs } = fs.statSync(join(cwd, "a.jsonl"));
    expect(run("--fix a.jsonl")).toMatchObject({ status: 0, stderr: "" });
    expect(fs.statSync(join(cwd, "a.jsonl"))).toMatchObject({ ino, mtimeMs });
  });

  test("refuses a read-only file, claims no fix, and checks all of it", () => {
    save("a.jsonl", broken);
    fs.chmodSync(join(cwd, "a.jsonl"), 0o444);
    const { status, stderr } = run("--fix a.jsonl --format short");
    expect([status, load("a.jsonl")]).toEqual([70, broken]);
    expect(stderr).toMatch(/^a.jsonl:3:3: error.*\na.jsonl:5:8: error.*\nerror.*read-only\n$/);
  });

  test.each(["a.jsonl", "a.json"])("only checks %s while the backup of an interrupted run is beside it", (name) => {
    save(name, "[1 2]");
    save(`.${name}.darn-backup`, "[1 2 3]");
    const { status, stderr } = run(`--fix ${name} --format short`);
    expect([status, load(name), load(`.${name}.darn-backup`)]).toEqual([70, "[1 2]", "[1 2 3]"]);
    expect(stderr).toMatch(/cannot write .* interrupted.* old content in `.*\.darn-backup`/);
    expect(stderr).toContain(`${name}:1:3: error`);
  });

  // The command cannot finish before its output, which is more than a pipe holds, has been read.
  test.each([
    ["changes", () => fs.writeFileSync(join(cwd, "a.jsonl"), "[3 4]", { flag: "r+" }), "[3 4]", /none of its fixes/],
    ["is interrupted", (child) => child.kill("SIGINT"), "[1 2]", /fixed/],
  ])("leaves the file, and nothing else, if it %s midway", async (_, interfere, first, said) => {
    const rest = '\n"filler"'.repeat(200_000);
    save("a.jsonl", `[1 2]${rest}`);
    const child = start("--fix --print a.jsonl");
    const [noise, closed] = [child.stderr.toArray(), once(child, "close")];
    await once(child.stdout, "readable");
    interfere(child);
    await Promise.all([child.stdout.toArray(), closed]);
    expect((await noise).join("")).toMatch(said);
    expect([load("a.jsonl") === first + rest, fs.readdirSync(cwd)]).toEqual([true, ["a.jsonl"]]);
  });
});
