import { type Diagnostic, DiagnosticCollection, type Edit, Source } from "@darn/errors";
import { formats, type RenderOptions, render } from "@darn/render";
import { describe, expect, test, vi } from "vitest";
import { missingComma } from "./scenes.js";
import { draw, ESC, edit, error, fix, label, snippet } from "./support.js";

test("ASCII is rustc's layout", () => {
  expect(render(missingComma.diagnostics, missingComma.sources, { charset: "ascii" }).split("\n")).toEqual([
    "error: missing `,` between items",
    " --> data.json:3:9",
    "  |",
    '3 |   "b": 2',
    "  |         ^ expected `,` or `}` after this",
    '4 |   "c": 3',
    "  |   --- found a string",
    "  |",
    "  = help: insert `,`",
  ]);
});

describe("labels", () => {
  test("near the right edge have their message on the left", () => {
    const labels = [label(30, 35, "too long for the right"), label(0, 2, "first")];
    expect(draw("abcde ".repeat(6), labels, { width: 42, charset: "unicode" })).toMatchInlineSnapshot(`
      "error: oops
        ╭─ <input>:1:31
        │
      1 │ abcde abcde abcde abcde abcde abcde
        │ ┬─                            ━━┯━━
        │ │       too long for the right ─╯
        │ ╰─ first
        ╰─"
    `);
  });

  test("that others would hide get the line again", () => {
    expect(draw("ab", [label(0, 2, "both"), label(0, 1, "a"), label(1, 2, "b")])).toMatchInlineSnapshot(`
      "error: oops
       --> <input>:1:1
        |
      1 | ab
        | ^^ both
      1 | ab
        | -- b
        | |
        | a"
    `);
  });

  test("whose rails cross stay apart", () => {
    const labels = [label(2, 7, "first"), label(6, 11, "second")];
    expect(draw("a b\nc d\ne f", labels, { charset: "unicode" })).toMatchInlineSnapshot(`
      "error: oops
        ╭─ <input>:1:3
        │
      1 │     a b
        │ ┏━━━━━┛
      2 │ ┃   c d
        │ ┗━━━━━┛ first
        │   ╭───╯
      3 │   │ e f
        │   ╰───╯ second
        ╰─"
    `);
  });

  test("that find no column for a rail say where they began", () => {
    const labels = [label(0, 9), label(1, 8), label(2, 7), label(3, 6, "in")];
    expect(draw("(((a\nb)))", labels, { width: 20 })).toMatchInlineSnapshot(`
      "error: oops
       --> <input>:1:1
        |
      1 |       (((a
        |       |||-
        |  _____^||
        | |  ____-|
        | | |  ___-
      2 | | | | b)))
        | | | | -|||
        | | | |__-||
        | | |_____-|
        | |________^
        |       in (from
        |       line 1)"
    `);
  });

  test("whose rails end below other rows have stems", () => {
    const labels = [label(0, 3, "name"), label(1, 8, "outer"), label(2, 9, "inner")];
    expect(draw("foo(\n  x)\n", labels, { charset: "unicode" })).toMatchInlineSnapshot(`
      "error: oops
        ╭─ <input>:1:1
        │
      1 │     foo(
        │     ━┯┯ name
        │ ╭────╯│
        │ │ ╭───╯
      2 │ │ │   x)
        │ │ ╰───│╯ inner
        │ ╰─────╯ outer
        ╰─"
    `);
    expect(
      draw("f(a, (\n))", [label(0, 1, "name"), label(2, 3, "first"), label(5, 8, "list"), label(1, 9, "call")], {
        charset: "unicode",
      }),
    ).toMatchInlineSnapshot(`
      "error: oops
        ╭─ <input>:1:1
        │
      1 │     f(a, (
        │     ┯│┬  │
        │   ╭─│││──╯
        │   │ ││╰─ first
        │ ╭─│─│╯
        │ │ │ ╰─ name
      2 │ │ │ ))
        │ ╰─│─│╯ call
        │   ╰─╯ list
        ╰─"
    `);
  });

  test("of several lines that end near the right edge break no word", () => {
    const rows = snippet(`(\n${"x".repeat(34)})`, [label(0, 37, "incomprehensibilities abound")], { width: 60 });
    expect(rows.slice(-2)).toEqual([`  | |${"_".repeat(35)}^`, `  |${" ".repeat(10)}incomprehensibilities abound`]);
  });

  test("at a gap and at the token after it are two marks", () => {
    expect(snippet("[1 22]", [label(2, 2, "gap"), label(3, 5, "token")], { charset: "unicode" })).toEqual([
      "1 │ [1 22]",
      "  │   ▲┬─",
      "  │   │╰─ token",
      "  │   ╰─ gap",
      "  ╰─",
    ]);
  });

  test.each([
    ["on one line", "x "],
    ["on a line each", "x\n"],
  ])("by the hundred, %s, all show", (_, unit) => {
    const labels = Array.from({ length: 300 }, (_, n) => label(2 * n, n % 2 ? 2 * n + 1 : 1200 - 2 * n, `<${n}>`));
    const shown = draw(unit.repeat(600), labels).match(/<\d+>/g);
    expect(shown?.toSorted()).toEqual(labels.map(({ message }) => message).toSorted());
  });

  test("have context lines on request, but not the empty one after the last", () => {
    expect(snippet("a\nb\nc\nd\n", [label(4, 5)], { contextLines: 1 })).toEqual(["2 | b", "3 | c", "  | ^", "4 | d"]);
    expect(snippet("a\nb\n", [label(0, 1)], { contextLines: 9 })).toEqual(["1 | a", "  | ^", "2 | b"]);
  });

  test("keep their picture when line numbers are anonymous", () => {
    const options = { anonymousLines: true };
    expect(draw("x", [label(0, 1)], options)).toBe("error: oops\n  --> <input>:LL:1\n   |\nLL | x\n   | ^");
    expect(draw(`${"\n".repeat(500)}x`, [label(500, 501)], options)).toBe(draw("x", [label(0, 1)], options));
  });

  test("follow the tab width", () => {
    expect(snippet("a\tb", [label(1, 2)], { tabWidth: 8 })).toEqual(["1 | a       b", "  |  ^^^^^^^"]);
  });
});

describe("fixes", () => {
  const patch = (text: string, ...edits: Edit[]) =>
    render(error({ fixes: [fix("mend", ...edits)] }), text, { charset: "ascii", width: 40 })
      .split("\n")
      .slice(4);

  test.each([
    ["insertions", "f a", [edit(3, 3, ")"), edit(2, 2, "(")], ["1 | f (a)", "  |   + +"]],
    ["an addition to a word", "foo;", [edit(0, 3, "foo()")], ["1 | foo();", "  |    ++"]],
    ["brackets round a word", "a b", [edit(2, 3, "(b)")], ["1 | a (b)", "  |   + +"]],
    ["a word that only holds the old one", "r", [edit(0, 1, "true")], ["1 - r", "1 + true"]],
    ["a deletion over lines", "a {\n  x\n  }", [edit(2, 10, "")], ["1 - a {", "2 -   x", "3 -   }", "1 + a }"]],
    ["a deletion", "[1,,2]", [edit(3, 4, "")], ["1 - [1,,2]", "1 + [1,2]"]],
    ["spaces alone", "a\u00a0b", [edit(1, 2, " ")], ["1 - a\u00a0b", "  |  -", "1 + a b", "  |  +"]],
    ["two on a line", "'a'", [edit(0, 1, '"'), edit(2, 3, '"')], ["1 - 'a'", '1 + "a"']],
    ["a new line after", "{\n  x", [edit(5, 5, "\n}")], ["2 |   x", "3 + }"]],
    ["a new line before", "a\nc", [edit(2, 2, "b\n")], ["2 + b", "3 | c"]],
    ["a new last line", "{\n", [edit(2, 2, "}\n")], ["2 + }"]],
    ["a new line, with CRLF", "{\r\n", [edit(1, 1, "\r\n}")], ["1 | {", "2 + }"]],
    ["a line removed", "a\nb\nc", [edit(2, 4, "")], ["2 - b"]],
    ["lines joined", "a\nb", [edit(1, 2, " ")], ["1 - a", "2 - b", "1 + a b", "  |  +"]],
    ["a line split", "a b", [edit(1, 2, "\n")], ["1 - a b", "  |  -", "1 + a", "2 + b"]],
    [
      "edits far apart",
      "a\nb\nc\nd",
      [edit(0, 0, "x\n"), edit(7, 7, "!")],
      ["1 + x", "2 | a", "...", "5 | d!", "  |  +"],
    ],
  ])("%s", (_, text, edits, rows) => {
    expect(patch(text, ...edits)).toEqual(rows);
  });

  test("in a long line are cut to a window", () => {
    expect(patch(`${"名".repeat(5000)}?${"x".repeat(5000)}`, edit(5000, 5001, "!"))).toMatchInlineSnapshot(`
      [
        "1 - ...名名名名名名名?xxxxxxxxxxxxxx...",
        "1 + ...名名名名名名名!xxxxxxxxxxxxxx...",
      ]
    `);
  });

  test("by the hundred all show", () => {
    const edits = Array.from({ length: 300 }, (_, index) => edit(9 * index, 9 * index, "#"));
    const rows = patch("abcdefgh ".repeat(300), ...edits);
    expect(rows.join("").match(/\+/g)).toHaveLength(300);
  });

  test("in another file name it", () => {
    const other = { span: { start: 0, end: 0, source: "b" }, text: "pub " };
    const diagnostic = error({ labels: [label(0, 1)], fixes: [fix("export it", other)] });
    expect(render(diagnostic, { a: "x", b: "let x" }, { charset: "ascii" })).toMatchInlineSnapshot(`
      "error: oops
       --> a:1:1
        |
      1 | x
        | ^
        |
      help: export it
       ::: b:1:1
        |
      1 | pub let x
        | ++++"
    `);
  });
});

describe("causes", () => {
  test.each(formats.filter((format) => format !== "short"))("20,000 deep all show in %s", (format) => {
    let chain = error({ message: "bottom" });
    for (let depth = 0; depth < 20_000; depth++) chain = error({ message: "link", causes: [chain] });
    const output = render(chain, "", { format });
    expect(output.match(/link/g)?.length).toBeGreaterThanOrEqual(20_000);
    expect(output).toContain("bottom");
  });

  test("end where they come round again", () => {
    const causes: Diagnostic[] = [];
    const top = error({ message: "a", causes });
    causes.push(error({ message: "b", causes: [top] }));
    expect(render(top)).toBe("error: a\n  ↳ caused by: b");
  });

  test("that are shared do not multiply", () => {
    let shared = error();
    for (let depth = 0; depth < 30; depth++) shared = error({ causes: [shared, shared] });
    expect(render(shared).split("\n")).toHaveLength(61);
  });
});

describe("colour", () => {
  const colored = (diagnostic: Diagnostic, text: string, options: RenderOptions = {}) =>
    render(diagnostic, text, { color: true, ...options });
  const colorOf = (output: string, word: string) => output.match(new RegExp(`\\[([\\d;]{2,})m(?:.\\[1m)?${word}`))?.[1];

  test.each(["error", "warning", "note", "help"] as const)("is distinct for each label of a %s", (severity) => {
    const labels = Array.from({ length: 12 }, (_, index) => label(2 * index, 2 * index + 1, `<${index}>`));
    const output = colored(error({ severity, labels }), "x\n".repeat(12));
    expect(new Set(labels.map((_, index) => colorOf(output, `<${index}>`) ?? expect.fail())).size).toBe(12);
  });

  test("is shared by a label and its mentions", () => {
    const message = ["`b` and ", { text: "named", style: "label-2" }];
    const output = colored(
      error({ message, labels: [label(0, 1), label(2, 3, "two"), label(4, 5, "three")] }),
      "a\nb\nc",
    );
    expect([colorOf(output, "`b`"), colorOf(output, "two")]).toEqual(["34", "34"]);
    expect([colorOf(output, "named"), colorOf(output, "three")]).toEqual(["35", "35"]);
  });

  test("links a code to its web address, where asked", () => {
    const link = `${ESC}]8;;https://example.com/E1${ESC}\\`;
    const diagnostic = error({ code: "E1", url: "https://example.com/E1" });
    expect(colored(diagnostic, "", { links: true }).startsWith(link)).toBe(true);
    expect(colored(diagnostic, "")).not.toContain(link);
    expect(colored({ ...diagnostic, url: "javascript:alert(1)" }, "", { links: true })).not.toContain("]8;");
  });

  test("comes from the highlight hook, which is asked once a source", () => {
    const highlight = vi.fn(() => [{ span: { start: 0, end: 3 }, style: "keyword" }]);
    const diagnostic = error({ labels: [label(4, 5)] });
    expect(colorOf(render([diagnostic, diagnostic], "let x", { color: true, highlight }), "let")).toBe("35");
    expect(highlight).toHaveBeenCalledOnce();
  });

  test("and glyphs follow a theme", () => {
    const theme = { styles: { error: { color: "blue" } }, glyphs: { primary: { underline: "~" } } } as const;
    const output = colored(error({ labels: [label(0, 2), label(3, 4, "other")] }), "ab c", { theme });
    expect([colorOf(output, "~~"), colorOf(output, "other")]).toEqual(["34", "35"]);
  });
});

describe("arguments", () => {
  const [a, b] = [new Source("aaa", { name: "a" }), new Source("bbb", { name: "b" })];

  test.each([
    ["a list", [a, b]],
    ["a record", { a: "aaa", b: "bbb" }],
    ["a map", new Map(Object.entries({ a, b }))],
    ["a function", (name: string) => name.repeat(3)],
  ])("sources can be %s", (_, sources) => {
    const labels = ["b", "a"].map((source) => ({ span: { start: 0, end: 1, source } }));
    expect(draw(sources, labels)).toBe(
      "error: oops\n --> b:1:1\n  |\n1 | bbb\n  | ^\n  |\n ::: a:1:1\n  |\n1 | aaa\n  | -",
    );
  });

  test("a source's name is not looked up in a record's prototype", () => {
    expect(draw({ a }, [{ span: { start: 0, end: 1, source: "constructor" } }])).toContain("at offset 0");
  });

  test("a collection is a list of diagnostics, and the summary counts it", () => {
    const all = new DiagnosticCollection();
    all.add([error(), error({ severity: "bug" }), error({ severity: "warning" })]);
    expect(render(all, [], { summary: true })).toBe("error: oops\n\nbug: oops\n\nwarning: oops\n\n2 errors, 1 warning");
    expect(render([], [], { summary: true })).toBe("");
  });

  test.each([
    [{ format: "constructor" }, 'unknown format "constructor": choose one of pretty, short'],
    [{ charset: "utf8" }, 'unknown charset "utf8"'],
    [{ theme: { styles: { error: { color: "red}" } } } }, 'the colour of the style "error" must be'],
  ])("%j is refused", (options, message) => {
    expect(() => render([], [], options as RenderOptions)).toThrow(message);
  });
});
