import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { inProcess } from "../../../packages/cli/test/in-process.js";
import { readSample } from "./support.js";

const built = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
let cwd = "";

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "mini-"));
});

afterEach(() => fs.rmSync(cwd, { recursive: true }));

const save = (name, content) => fs.writeFileSync(join(cwd, name), content);

const command = inProcess(new URL("../dist/command/program.js", import.meta.url), "miniProgram");
const mini = (line, input = "") => command(line, { cwd, input });

describe("run and check", () => {
  test("a syntax error has its code, its place and help, and nothing runs", () => {
    save("ex.mini", "print 1 +;");
    const { status, stdout, stderr } = mini("run ex.mini");
    expect([status, stdout]).toEqual([65, ""]);
    expect(stderr).toMatch(/^error\[E0202\]: expected expression, found `;`\n.*ex\.mini:1:10\n[\s\S]*help:/);
  });

  test.each([
    ["run", "let x = 1; print 2;", 0, "2\n", /W0001/],
    ["run", "print 1; print 1 / 0;", 70, "1\n", /E0401/],
    ["run", "let a = [0]; while true { push(a, 0); }", 70, "", /E0406/],
    ["run --max-steps 100", "while true {}", 70, "", /E0405/],
    ["run --format json", "print 1; print 1 / 0;", 70, "1\n", /^\{[\s\S]*"E0401"/],
    ["run --max-steps many", "", 64, "", /whole number/],
    ["run nowhere.mini", "", 66, "", /no such file/],
    ["check", "print 1 / 0;", 0, "", /^$/],
    ["check --recovery none --format short", "print 1\nprint 2\n", 65, "", /^[^\n]*\n$/],
    ["explain E9999", "", 64, "", /no code/],
    ["explain E0202 --format json", "", 64, "", /does not take --format/],
    ["--recovery none explain", "", 64, "", /does not take --recovery/],
    ["compare --format json", "print 1", 64, "", /does not take --format/],
    ["compare --recovery none", "print 1", 64, "", /does not take --recovery/],
    ["compare --max-depth 5", "print 1", 64, "", /does not take --max-depth/],
    ["lsp --max-depth 5", "", 64, "", /does not take --max-depth/],
    ["check --format short", "let x = true; print not x;", 65, "", /^[^\n]*E0208.*`not`\n$/],
    ["check --format short", "let x = 1; x++; x--;", 65, "", /^[^\n]*E0208.*`\+\+`\n.*E0208.*`--`\n$/],
    ["run", "let not = 1; print not--1;", 0, "2\n", /^$/],
    ["", "", 64, "", /Usage/],
  ])("mini %s on %j", (line, input, status, stdout, stderr) => {
    expect(mini(line, input)).toMatchObject({ status, stdout, stderr: expect.stringMatching(stderr) });
  });

  test.each([
    ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE with a mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
    ["decomposed Unicode", (text) => Buffer.from(text.normalize("NFD"))],
  ])("an import saved in %s gives the same output", (_, encode) => {
    save("words.mini", encode(readSample("valid/words.mini")));
    save("main.mini", encode('import "words.mini";\n'));
    expect(mini("run main.mini")).toMatchObject({ status: 0, stdout: readSample("valid/words.txt") });
  });

  test("a file is one file by whatever path it is reached", () => {
    save("a.mini", 'import "link.mini";');
    fs.symlinkSync("a.mini", join(cwd, "link.mini"));
    expect(mini("check ./a.mini --format short").stderr).toMatch(/^\.\/a\.mini:1:8: error\[E0306\].*\n$/);
  });

  test.each(["check", "fix"])("%s takes a file that is named twice once", (action) => {
    save("x.mini", "print 1 +;");
    expect(mini(`${action} x.mini ./x.mini --format short`).stderr.match(/E0202/g)).toHaveLength(1);
  });

  test("a file that two others import is reported once", () => {
    save("lib.mini", "print 1");
    for (const name of ["a.mini", "b.mini"]) save(name, 'import "lib.mini";');
    expect(mini("check a.mini b.mini lib.mini --format short").stderr).toMatch(/^lib\.mini.*\n$/);
  });

  test("an endless program ends quietly when its reader goes", async () => {
    save("a.mini", "while true { print 1; }");
    const child = spawn(process.execPath, [built("main.js"), "run", "a.mini"], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    const [[status], noise] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    expect([status, noise]).toEqual([0, []]);
  });

  test("snippets are highlighted", () => {
    expect(mini("check --color always", "print 1 +;").stderr).toContain("\u001b[35mprint");
  });
});

describe("fix", () => {
  test("mends the named file, and leaves what it imports", () => {
    save("lib.mini", "print 1");
    save("a.mini", 'import "lib.mini";\r\npritn 1;\r\nprint (1 + 2)\r\n');
    expect(mini("fix a.mini").status).toBe(65);
    expect(fs.readFileSync(join(cwd, "a.mini"), "utf8")).toBe('import "lib.mini";\r\nprint 1;\r\nprint (1 + 2);\r\n');
    expect(fs.readFileSync(join(cwd, "lib.mini"), "utf8")).toBe("print 1");
  });

  test("applies a safe fix of syntax that uncovers a type error, and reports that", () => {
    const { status, stdout, stderr } = mini("fix --format short", 'pritn 1 + "a";');
    expect([status, stdout]).toEqual([65, 'print 1 + "a";']);
    expect(stderr).toMatch(/note: fixed[\s\S]*E0301/);
  });

  test("leaves out a likely fix that would bring an error of meaning", () => {
    const text = "fn f(int a) { print a; }";
    expect(mini("fix --unsafe", text)).toMatchObject({ status: 65, stdout: text });
  });

  test("supplies a missing `:`, and is never sure of one after a type", () => {
    expect(mini("fix --unsafe", "fn f(a [int]) { print a; }").stdout).toBe("fn f(a: [int]) { print a; }");
    expect(mini("fix", "fn f(int a) { print a; }").stdout).toBe("fn f(int a) { print a; }");
  });

  test("applies a likely fix only with --unsafe", () => {
    const text = "let total = 1; print totl;";
    expect(mini("fix", text)).toMatchObject({ status: 65, stdout: text });
    expect(mini("fix --unsafe", text)).toMatchObject({ status: 0, stdout: "let total = 1; print total;" });
  });
});

test("tokens and ast print JSON, also of broken or deep text", () => {
  expect(JSON.parse(mini("tokens", "print x;").stdout).map(({ text }) => text)).toEqual(["print", "x", ";"]);
  const broken = mini("ast", "print 1 +;");
  expect([broken.status, JSON.parse(broken.stdout).items[0].value.right.kind]).toEqual([65, "missing"]);
  const deep = mini("ast", `print ${"[".repeat(10_000)}${"]".repeat(10_000)};`);
  expect([deep.status, JSON.parse(deep.stdout).items.length]).toEqual([0, 1]);
});

test("explain lists the codes, and shows an example with its diagnostic", () => {
  expect(mini("explain").stdout).toContain("E0202  a missing expression\n");
  expect(mini("explain e0202").stdout).toMatch(/^E0202: [\s\S]* {4}print 1 \+;\n\nerror\[E0202\]/);
});

test("compare takes a broken file as it is, and damages a valid one", () => {
  expect(mini("compare", "let x = 1\nprint x;\nprint [1, 2 3];").stdout).toMatch(
    /^none +failed +1 [\s\S]*^repair +recovered +2 +2 +100%/m,
  );
  expect(mini("compare", readSample("valid/fibonacci.mini")).stdout).toMatch(/strategy +exact[\s\S]*^repair +\d/m);
});

test.each(["explain E0202", "compare"])("%s honours --color, and offers no option that it refuses", (line) => {
  expect(mini(`${line} --color always`, "print 1").stdout).toContain("\u001b[");
  expect(mini(`${line} --help`).stdout.match(/--(?:color|format|recovery)/g)).toEqual(["--color"]);
});

describe("repl", () => {
  test.each([
    ["keeps its state, and shows values", "let x = 2;\nx * 21\nx + 1;\n", "42\n3\n", []],
    ["reads on while an entry is unfinished", "fn f() -> int {\n\n  /* a\n  b */ return 1 +\n2;\n}\nf()", "3\n", []],
    ["waits for an else", "if false {\n}\nelse { print 1; }\nif true { print 2; }\nprint 3;", "1\n2\n3\n", []],
    ["defines names anew", 'let x = 1;\nlet x = "a";\nfn f() {}\nfn f() -> int { return 2; }\nx\nf()', "a\n2\n", []],
    ["forgets an entry with errors", 'let x = 1;\nlet x: int = "a";\nprint 1 +;\nx', "1\n", ["E0301", "E0202"]],
    ["keeps what ran before a run-time error", "let x = 1;\nlet y = 2; let x = y / 0;\nx + y", "3\n", ["E0401"]],
    ["reports an entry that never ends", "print 1;\nprint (2", "1\n", ["E0204"]],
  ])("%s", (_, input, printed, codes) => {
    const { stdout, stderr } = mini("repl --format short", input);
    expect([stdout, stderr.match(/[EW]\d{4}/g) ?? []]).toEqual([printed, codes]);
  });

  test.each([
    "if a == 2 {\n  print a +;\n  print 0;\n}",
    "if a == 2 {\nprint a +;\n\nprint 0;\n}\nelse {\nprint 0;\n}",
    'while a == 2 {\nprint (a;\nprint "}"; // }\n/* } */ print 0;\n}',
    'if "a == 2 {\nprint 0;\n}',
    "if a == 2\n  print 0;\n  print 0;\n}",
    "if a == * 2\n{\nprint 0;\n}",
    "let b = [1 2,\n3,\n0\n];",
    "let b = 1 + * 2 +\n0",
    "print (a;",
  ])("runs nothing of the broken entry %j, and goes on after it", (entry) => {
    const { status, stdout, stderr } = mini("repl --format short", `let a = 1;\n${entry}\nprint a;\n`);
    expect([status, stdout]).toEqual([65, "1\n"]);
    expect(new Set(stderr.match(/<entry \d+>/g))).toEqual(new Set(["<entry 2>"]));
  });

  test("reads UTF-16, and stops at a line in a legacy encoding", () => {
    const text = 'print 1;\nprint "café";\nprint 2;\n';
    expect(mini("repl", Buffer.from(text, "utf16le"))).toMatchObject({ status: 0, stdout: "1\ncafé\n2\n" });
    const { status, stdout, stderr } = mini("repl --format short", Buffer.from(text, "latin1"));
    expect([status, stdout]).toEqual([65, "1\n"]);
    expect(stderr).toMatch(/^<stdin>:2:11: error\[encoding\/legacy\]/);
  });

  test("answers each line of a pipe before the next is sent", async () => {
    const child = spawn(process.execPath, [built("main.js"), "repl", "--format", "short"]);
    child.stdin.write("print 1 +;\n");
    expect(String(await once(child.stderr, "data"))).toContain("E0202");
    child.stdin.write("6 * 7\n");
    expect(String(await once(child.stdout, "data"))).toBe("42\n");
    child.stdin.end();
    await once(child, "close");
  });

  test("runs an import once, and points into earlier entries", () => {
    save("lib.mini", 'print "loaded"; fn one() -> int { return 1; }');
    const input = 'import "lib.mini";\nimport "lib.mini";\nfn f(n: int) -> int { return one() / n; }\nf(0)\n';
    const { status, stdout, stderr } = mini("repl", input);
    expect([status, stdout]).toEqual([70, "loaded\n"]);
    expect(stderr).toMatch(/<entry 3>:1:30[\s\S]*`f\(n = 0\)`, called at <entry 4>:1:1/);
  });
});

test("the tour shows its four parts, and writes no file", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [built("tour.js")], {
    cwd,
    env: {},
    encoding: "utf8",
  });
  expect([status, stderr, fs.readdirSync(cwd)]).toEqual([0, "", []]);
  expect(stdout).toMatch(/settings\.json[\s\S]*6765[\s\S]*E0205[\s\S]*E0301[\s\S]*declared\+repair\+skip/);
});

test.each([
  ["long", 1_000_000, 1500, 70, /E0406/],
  ["short", 4096, 100_000, 0, /^$/],
])("equal %s strings that are made apart do not exhaust the heap", (_, length, count, status, error) => {
  const input = `let line = "x"; while len(line) < ${length} { line = line + line; }
    let rows = [""]; while len(rows) < ${count} { push(rows, line + "!" + "and a tail"); }`;
  const ending = spawnSync(process.execPath, ["--max-old-space-size=128", built("main.js"), "run"], {
    input,
    encoding: "utf8",
  });
  expect(ending).toMatchObject({ status, stderr: expect.stringMatching(error) });
});
