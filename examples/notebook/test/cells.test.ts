import { readdirSync, readFileSync } from "node:fs";
import { applyFixes, Source } from "@darn/errors";
import { check } from "@darn/mini-language";
import { describe, expect, test } from "vitest";
import { all, built, cell, printed, quoted } from "./support.js";

const EVERYTHING = 'print "hi"; forward(9.0); fn main() -> int { return 7; }';
const INVERSE = cell("fn inverse(n: int) -> int {\n    return 1 / n;\n}", "#maths");

test.each([
  ["", ["code", "output", "result", "drawing"]],
  [".mine", ["code", "output", "result", "drawing"]],
  [".code", ["code"]],
  [".drawing .output", ["output", "drawing"]],
  [".result", ["result"]],
  [".hidden", []],
])("the classes {%s} show %j", (classes, parts) => {
  const { output, short } = built(cell(EVERYTHING, classes));
  expect([all(output, /class="nb-(code|output|result|drawing)"/g), short]).toEqual([parts, []]);
});

test("a cell runs wherever it stands", () => {
  const lines = (...texts) => `${texts.join("\n")}\n\n`;
  const { output, short } = built(
    quoted(cell("print 1 >\n0;")) +
      lines("", "1. > ```mini", "   > print 2;", "   > ```") +
      lines("::: note", "~~~ mini", "print 3;", "~~~", ":::") +
      lines("- a[^n]", "", "\t```mini", "\tprint 4;", "\t```") +
      "[^n]: ```mini\n  print 5;\n  ```",
  );
  expect([printed(output), short]).toEqual([["true", "2", "3", "4", "5"], []]);
});

describe("imports", () => {
  test("bring functions with their variables, from later and hidden cells too, and nothing that those show", () => {
    const counter = 'let count = 0; print "mine"; forward(5.0);\nfn next() -> int { count = count + 1; return count; }';
    const user = cell('import "counter"; print next(); print next();');
    const { output } = built(user + user + cell(`${counter}\nfn main() -> int { return 9; }`, "#counter .hidden"));
    expect(printed(output)).toEqual(["1\n2", "1\n2"]);
    expect(output).not.toMatch(/<svg|nb-result/);
  });

  test("give labels and tracebacks across cells, at the document's own places", () => {
    const uses = ['import "maths";\nprint inverse(0);', 'import "maths";\nprint inverse("2");', "print inverse(2);"];
    const text = INVERSE + quoted([...uses, 'import "math";'].map((code) => cell(code)).join(""));
    expect(built(text).pretty).toMatchInlineSnapshot(`
      "error[E0401]: division by zero
        ╭─ notes/book.dj:4:12
        │
      4 │     return 1 / n;
        │            ━━━━━ the right side is zero
        │
        ╰─ note: in \`inverse(n = 0)\`, called at notes/book.dj:10:9

      error[E0301]: mismatched types: expected \`int\`, found \`string\`
         ╭─ notes/book.dj:15:17
         │
       3 │ fn inverse(n: int) -> int {
         │               ─── expected because of this
         ·
      15 │ > print inverse("2");
         │                 ━━━ this is \`string\`
         ╰─

      error[E0302]: unknown function \`inverse\`
         ╭─ notes/book.dj:19:9
         │
       3 │ fn inverse(n: int) -> int {
         │    ─────── defined in the cell \`maths\`
         ·
      19 │ > print inverse(2);
         │         ━━━━━━━ not found in this scope
         │
         ╰─ help: each cell has its own scope: add \`import "maths";\`

      error[cell/unknown]: unknown cell \`math\`
         ╭─ notes/book.dj:23:10
         │
      23 │ > import "math";
         │          ━━━━━━ no cell has this name
         │
         ├─ help: did you mean \`maths\`?
         │
      23 │ > import "maths";
         │               +
         ╰─"
    `);
  });

  test.each([
    [
      "a cycle",
      cell('import "b";', "#a") + cell('import "a";', "#b"),
      "8:8: error[E0306]: importing `a` makes a cycle",
    ],
    ["a cell that imports itself", cell('import "a";', "#a"), "3:8: error[E0306]: importing `a` makes a cycle"],
    ["a broken cell", cell("print x;", "#a") + cell('import "a";'), "3:7: error[E0302]: unknown variable `x`"],
    [
      "a cell that is meant to fail",
      cell("print 1 / 0;", "#a .fails") + cell('import "a";'),
      "3:7: error[E0401]: division by zero",
    ],
    ["a file", cell('import "../a.mini";'), "2:8: error[cell/unknown]: unknown cell `../a.mini`"],
    ["no name", cell('import "";'), "2:8: error[cell/unknown]: unknown cell ``"],
    ["two cells of one name", cell("", "#a") + cell("", "#a"), "6:3: error[cell/duplicate]: two cells are named `a`"],
  ])("%s is one error", (_, text, error) => {
    expect(built(text)).toMatchObject({ output: undefined, short: [error] });
  });

  test("are the only way to another cell", () => {
    expect(built(cell("let x = 1; print x;") + cell("print x;")).short).toEqual([
      "6:7: error[E0302]: unknown variable `x`",
    ]);
  });
});

describe("a cell that is meant to fail", () => {
  test("shows what it printed and its diagnostics, without the document's folder", () => {
    const { output, short } = built(INVERSE + cell('import "maths";\nprint 1;\nprint inverse(0);', ".fails"));
    expect([printed(output), short]).toEqual([["1"], []]);
    expect(output).toMatch(/division by zero.*book\.dj:4:12.*called at book\.dj:12:7/s);
    expect(output).not.toContain("notes/");
  });

  test("can be hidden too", () => {
    expect(built(cell("print x;", ".fails .hidden")).output).toBe('<article class="nb">\n</article>\n');
  });

  test("is an error if it does not", () => {
    expect(built(cell("print 1;", ".fails")).short).toEqual([expect.stringMatching(/^1:3: error\[cell\/did-not-fail/)]);
  });

  test("is suggested for a class that is near", () => {
    expect(built(cell("", ".fail")).pretty).toContain("did you mean `fails`?");
  });
});

const INVALID = new URL("../../mini-language/samples/invalid/", import.meta.url);
const mistakes = readdirSync(INVALID)
  .filter((name) => /^(E0[123]|W).*\.mini$/.test(name))
  .map((name) => [name, readFileSync(new URL(name, INVALID), "utf8").trimEnd()])
  .filter(([, code]) => !code.includes("import"));

test.each(mistakes)("%s has the same diagnostics in a quoted cell as in a file", (_, code) => {
  const placesIn = (diagnostics, source, lines, columns) =>
    diagnostics.map(({ code, labels }) => {
      const { line, column } = source.position(labels[0].span.start);
      return [code, line - lines, column - columns];
    });
  const file = new Source(code);
  // The prose has the program's own words, which must not pass for code that recovery skipped.
  const prose = code.replace(/\W+/g, " ");
  const { diagnostics, source } = built(`😀 ${prose}\n\n${quoted(cell(code))}${prose}\n`.replaceAll("\n", "\r\n"));
  expect(placesIn(diagnostics, source, 3, 2)).toEqual(placesIn(check(file).diagnostics, file, 0, 0));
});

test("fixes apply to the document, and none breaks a quote", () => {
  const { source, diagnostics } = built(
    quoted(cell("let x = 1\nprint x;") + cell("fn f() {\n    print 1;\n\nfn g() {}")),
  );
  const { text } = applyFixes(source, diagnostics, { applicability: "maybe" });
  expect(text).toContain("> let x = 1;\n");
  expect(
    text
      .trimEnd()
      .split("\n")
      .filter((line) => !line.startsWith(">")),
  ).toEqual([]);
});

describe("the turtle", () => {
  test("joins lines into paths, and fits the picture to them", () => {
    const code =
      'forward(100.0); left(90.0); forward(50.0); pen_up(); go_to(0.0, 50.0); pen_down(); pen_color("#f80"); back(9.0);';
    const { output } = built(cell(code));
    expect(all(output, /(viewBox="[^"]*"|<path[^>]*>)/g)).toMatchInlineSnapshot(`
      [
        "viewBox="0 0 106 56"",
        "<path class="nb-pen-black" stroke="#24272e" stroke-width="2" d="M3 53L103 53L103 3"/>",
        "<path stroke="#f80" stroke-width="2" d="M3 3L3 12"/>",
      ]
    `);
  });

  test("leaves its names to a program that has them", () => {
    const { output } = built(cell("fn forward(n: int) -> int { return n + 1; }\nlet left = 2;\nprint forward(left);"));
    expect(printed(output)).toEqual(["3"]);
  });

  test.each(["forward(0.0);", "forward(1e-320);", "forward(1e9);", "left(1e308); left(1e308); forward(1.0);"])(
    "draws %s within bounds",
    (code) => expect(built(cell(code)).output).toMatch(/width="\d{1,3}" height="\d{1,3}".* d="M[\d. L]+"/),
  );
});

test.each([
  ["while true {}", /^2:\d+: error\[E0405\].* 1,000,000 steps/],
  ['while true { print "ha"; }', /^2:\d+: error\[E0405\]/],
  ['let s = "ha"; while true { s = s + s; }', /^2:\d+: error\[E0406\]/],
  ["while true { forward(1.0); }", /^2:14: error\[E0407\].* 100,000 lines/],
  ["forward(1e300);", /^2:1: error\[E0407\].* further than/],
  ["pen_width(0.0);", /^2:1: error\[E0407\].* wider than 0/],
  ['pen_color("gren");', /^2:1: error\[E0407\].* did you mean "green"/],
  ['pen_color("\\" onload=\\"x");', /^2:1: error\[E0407\]: unknown colour/],
])("%s ends with a located error", (code, error) => {
  expect(built(cell(code), { maxSteps: 1_000_000 }).short).toEqual([expect.stringMatching(error)]);
});

test("the time limit ends what the step limit does not", () => {
  const { output, short } = built(cell("while true {}"), { maxSteps: Number.MAX_SAFE_INTEGER, maxSeconds: 0.2 });
  expect([output, short]).toEqual([undefined, [expect.stringContaining("error[limit/time]")]]);
});

test("a long output is cut, with a warning", () => {
  const { output, short } = built(cell('let n = 0; while n < 60000 { print "a"; n = n + 1; }'));
  expect(printed(output)).toEqual([`${"a\n".repeat(50_000)}…`]);
  expect(short).toEqual([expect.stringMatching(/^1:1: warning\[limit\/printed/)]);
});
