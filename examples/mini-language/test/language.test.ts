import { applyFixes, Source } from "@darn/errors";
import { check, highlight, parse, run } from "@darn/mini-language";
import { describe, expect, test } from "vitest";
import { play, readSample } from "./support.js";

test.each([
  ["1 + 2 * 3 - 4 % 3", "6"],
  ["10 - 3 - 2", "5"],
  ["[7 / 2, -7 / 2, 7 % -2, -7 % 2, -1 / 2]", "[3, -3, 1, -1, 0]"],
  ["9007199254740991 / 2", "4503599627370495"],
  ["[7.0 / 2.0, 2.0, 1e21, -0.0]", "[3.5, 2.0, 1e+21, 0.0]"],
  ["-[1, 2][1] * 3", "-6"],
  ["true || false && false", "true"],
  ["!true == false", "true"],
  ["[false && 1 / 0 == 0, true || 1 / 0 == 0]", "[false, true]"],
  ['["a" < "b", [[1], []] == [[1], []], [1] != [1, 2]]', "[true, true, true]"],
  ['["a\\n\\"", "\\u{1F600}b"[1]]', '["a\\n\\"", "b"]'],
  ['[int(-2.9), int(" -12 "), len("\\u{1F600}")]', "[-2, -12, 1]"],
  ['string(float(1)) + string([float("2.5")]) + string(true)', "1.0[2.5]true"],
])("%s is %s", (expression, printed) => {
  expect(play(`print ${expression};`)).toMatchObject({ output: [printed], codes: [] });
});

test.each([
  ["blocks have their own scope", "let x = 1; { let x = x + 1; print x; } print x;", ["2", "1"]],
  ["arrays are shared", "let a = [1]; let b = a; b[0] = 2; print a;", ["[2]"]],
  ["main runs last", "fn main() -> int { return n; } let n = 1; print n; n = 2;", ["1", "2"]],
  ["a main without a value prints none", "fn main() { print 1; }", ["1"]],
  ["a function may hide a built-in", "fn len(n: int) -> int { return n; } print len(3);", ["3"]],
  ["an endless loop needs no return after it", "fn f() -> int { while true { return 1; } } print f();", ["1"]],
  ["break leaves the inner loop", "let i = 0; while i < 2 { while true { break; } i = i + 1; } print i;", ["2"]],
  ["names may start with a keyword", "let iffy = 1; let constructor = iffy; print constructor;", ["1"]],
  ["composed and decomposed names are one", "let caf\u00e9 = 1; print cafe\u0301;", ["1"]],
  ["a mark and CR are white space", "\ufeff// one\rprint 1;\r\n", ["1"]],
  ["an empty program is fine", "", []],
])("%s", (_, text, output) => {
  expect(play(text)).toMatchObject({ status: "ok", output, codes: [] });
});

test.each([
  ["print -9007199254740991 - 1;", "E0404"],
  ["print 1e308 * 10.0;", "E0404"],
  ["print int(1e300);", "E0404"],
  ["print 1.0 / 0.0;", "E0401"],
  ["print 1 % 0;", "E0401"],
  ["let a = [1]; a[-1] = 0;", "E0402"],
  ['print ""[0];', "E0402"],
  ["let a: [int] = []; print pop(a);", "E0407"],
  ["print sqrt(-1.0);", "E0407"],
  [
    'let s = "x"; let all = [s]; while len(s) < 2000000 { s = s + s; } while true { s = s + "x"; push(all, s); }',
    "E0406",
  ],
])("%s fails with %s", (text, code) => {
  expect(play(text)).toMatchObject({ status: "failed", codes: [code] });
});

test("a program with errors never runs", () => {
  expect(play("print 1; print 2")).toMatchObject({ status: "refused", output: [] });
});

test("the step limit is exact, and printing can stop a program", () => {
  const checked = check("print 1 + 2;");
  const { steps } = run(checked);
  expect([steps, steps - 1].map((maxSteps) => run(checked, { maxSteps }).status)).toEqual(["ok", "failed"]);
  expect(run(check("while true { print 1; }"), { print: () => false }).status).toBe("stopped");
});

test("the fix for an unused variable renames its assignments too", () => {
  const text = "let n = 1; n = 2;";
  expect(applyFixes(text, check(text).diagnostics).text).toBe("let _n = 1; _n = 2;");
});

test("the stages give plain data", () => {
  const text = readSample("valid/sorting.mini");
  const { tree } = parse(text);
  const checked = check(text);
  expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
  expect(run({ ...checked, program: JSON.parse(JSON.stringify(checked.program)) })).toEqual(run(checked));
});

test("highlighting follows the grammar, also past a mistake", () => {
  const text = 'let x: int = 1.5 @ /* c */ + "s";';
  const styles = highlight(text).filter(({ style }) => style !== "punctuation");
  expect(styles.map(({ span, style }) => `${style} ${text.slice(span.start, span.end)}`)).toEqual([
    "keyword let",
    "name x",
    "type int",
    "number 1.5",
    "invalid @",
    "comment /* c */",
    'string "s"',
  ]);
});

describe("imports", () => {
  const playWith = (files) => play(files["app/main.mini"], { name: "app/main.mini", readFile: (path) => files[path] });

  test("a diamond is loaded and run once, and an imported main is not called", () => {
    const files = {
      "app/main.mini": 'import "a/left.mini"; import "./right.mini"; fn main() -> int { return left() + right(); }',
      "app/a/left.mini": 'import "../../base.mini"; fn left() -> int { return next(); }',
      "app/right.mini": 'import "../base.mini"; fn right() -> int { return next(); }',
      "base.mini": 'print "base"; let n = 0; fn next() -> int { n = n + 1; return n; } fn main() { print "no"; }',
    };
    expect(playWith(files)).toMatchObject({ output: ["base", "3"], codes: [] });
  });

  test("two imports may not bring the same name", () => {
    const files = { "app/main.mini": 'import "a"; import "b";', "app/a": "fn f() {}", "app/b": "fn f() {}" };
    expect(playWith(files).codes).toEqual(["E0304"]);
  });

  test("a mistake in an imported file is reported there, and stops the run", () => {
    const { status, diagnostics } = playWith({ "app/main.mini": 'import "a"; f();', "app/a": "fn f() { print 1 }" });
    expect([status, diagnostics.map(({ labels }) => labels[0].span.source)]).toEqual(["refused", ["app/a"]]);
  });

  test("a chain of 10,000 files loads", () => {
    const readFile = (path) => (Number(path) < 10_000 ? `import "${Number(path) + 1}";` : "print 1;");
    expect(run(check(new Source('import "1";', { name: "0" }), { readFile })).output).toEqual(["1"]);
  });
});

describe("depth", () => {
  const deep = (text, count = 10_000) => text.repeat(count);

  test.each([
    ["recursion", "fn f(n: int) -> int { if n == 0 { return 0; } return 1 + f(n - 1); } print f(50000);", "50000"],
    ["a sum", `print ${deep("1 + ", 100_000)}0;`, "100000"],
    ["a conjunction", `print ${deep("true && ", 100_000)}true;`, "true"],
    ["prefixes", `print ${deep("-", 100_000)}1;`, "1"],
    ["parentheses", `print ${deep("(1 + ")}0${deep(")")};`, "10000"],
    ["calls", `fn f(n: int) -> int { return n + 1; } print ${deep("f(")}0${deep(")")};`, "10000"],
    [
      "arrays and their types",
      `let a: ${deep("[")}int${deep("]")} = ${deep("[")}7${deep("]")}; print a${deep("[0]")};`,
      "7",
    ],
    ["showing arrays", `print len(string(${deep("[")}7${deep("]")}));`, "20001"],
    ["comparing arrays", `print ${deep("[")}7${deep("]")} == ${deep("[")}8${deep("]")};`, "false"],
    ["blocks", `fn main() -> int { ${deep("if true { ")}return 1;${deep("} else { return 2; }")} }`, "1"],
    ["loops", `${deep("while true { ")}print 1;${deep("break; }")}`, "1"],
    ["else if", `${deep("if false {} else ")}{ print 1; }`, "1"],
  ])("%s", (_, text, printed) => {
    const { output, codes } = play(text);
    expect([output, codes]).toEqual([[printed], []]);
  });

  test("more than the limit is one located error", () => {
    expect(play(`print ${deep("(", 50_000)}1${deep(")", 50_000)};`).codes).toEqual(["E0209"]);
  });
});
