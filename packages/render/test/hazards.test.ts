import { Source } from "@darn/errors";
import { formats, render } from "@darn/render";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { draw, ESC, error, label, snippet, withoutEscapes } from "./support.js";

describe("one label", () => {
  test.each([
    ["empty text", "", 0, 0, "1:1", ["1 |", "  | ^ here"]],
    ["the end of the text", "f(1,", 4, 4, "1:5", ["1 | f(1,", "  |     ^ here"]],
    ["after the last line break", "f(1,\n", 5, 5, "2:1", ["2 |", "  | ^ here"]],
    ["past the end", "abc", 7, 9, "1:4", ["1 | abc", "  |    ^ here"]],
    ["backwards", "abc", 2, 1, "1:3", ["1 | abc", "  |   ^ here"]],
    ["negative", "abc", -5, 1, "1:1", ["1 | abc", "  | ^ here"]],
    ["not a number", "abc", Number.NaN, Number.NaN, "1:1", ["1 | abc", "  | ^ here"]],
    ["endless", "abc", 1, Number.POSITIVE_INFINITY, "1:2", ["1 | abc", "  |  ^^ here"]],
    ["empty, at the start of a line", "ab\ncd", 3, 3, "2:1", ["2 | cd", "  | ^ here"]],
    ["with its line break", "key\nnext", 0, 4, "1:1", ["1 | key", "  | ^^^ here"]],
    ["only a line break", "key\nnext", 3, 4, "1:4", ["1 | key", "  |    ^ here"]],
    ["CRLF", "p\r\nq\r\nbad\r\n", 6, 9, "3:1", ["3 | bad", "  | ^^^ here"]],
    ["CR", "p\rq\rbad\r", 4, 7, "3:1", ["3 | bad", "  | ^^^ here"]],
    ["tabs", "\tk\t= ?", 5, 6, "1:6", ["1 |     k   = ?", "  |           ^ here"]],
    ["wide characters", "名前 = ?", 0, 2, "1:1", ["1 | 名前 = ?", "  | ^^^^ here"]],
    ["after wide characters", "名前 = ?", 5, 6, "1:6", ["1 | 名前 = ?", "  |        ^ here"]],
    ["after joined characters", "👩‍🚀 e\u0301 ?", 9, 10, "1:8", ["1 | 👩‍🚀 e\u0301 ?", "  |      ^ here"]],
    ["half a surrogate pair", "a😀b", 2, 3, "1:2", ["1 | a😀b", "  |  ^^ here"]],
    ["an accent alone", "ae\u0301b", 2, 3, "1:3", ["1 | ae\u0301b", "  |  ^ here"]],
    ["a lone surrogate", "a\ud800", 1, 2, "1:2", ["1 | a<U+D800>", "  |  ^^^^^^^^ here"]],
    ["a bidi override", "\u202e?", 1, 2, "1:2", ["1 | <U+202E>?", "  |         ^ here"]],
  ])("%s", (_, text, start, end, position, rows) => {
    const picture = draw(text, [label(start, end, "here")]).split("\n");
    expect(picture).toEqual(["error: oops", ` --> <input>:${position}`, "  |", ...rows]);
  });

  test("in an unknown source keeps its message", () => {
    const lost = { span: { start: 3, end: 4, source: "gone.txt" }, message: "here", note: "and this" };
    expect(draw("abc", [lost])).toBe("error: oops\n --> gone.txt\n  = at offset 3: here\n  = note: and this");
  });
});

describe("control characters", () => {
  test("have stand-ins, in the source and in its name", () => {
    const source = new Source(`${ESC}\0\u202e?`, { name: `a${ESC}[2J\n\u202e.txt` });
    expect(draw(source, [label(3, 4)], { charset: "unicode" }).split("\n")).toEqual([
      "error: oops",
      "  ╭─ a␛[2J␊<U+202E>.txt:1:4",
      "  │",
      "1 │ ␛␀<U+202E>?",
      "  │           ━",
      "  ╰─",
    ]);
  });

  test("colours and links in a message are stripped", () => {
    const message = `${ESC}[31mred${ESC}[0m ${ESC}]8;;https://example.com\x07link${ESC}]8;;\x07`;
    expect(render(error({ message }))).toBe("error: red link");
  });

  test.each(formats)("never reach the output of %s", (format) => {
    const bad = `${ESC}[1m${ESC}\x9b\0\u202e\ud800\x7f`;
    const diagnostic = error({
      message: [bad, { text: bad, style: bad }],
      code: bad,
      url: `https://example.com/${bad}`,
      labels: [label(0, 3, bad, { note: bad })],
      notes: [bad],
      fixes: [{ message: bad, applicability: "safe", edits: [{ span: { start: 0, end: 1 }, text: bad }] }],
    });
    const output = render(diagnostic, new Source(bad, { name: bad }), { format, links: true });
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
  });
});

describe("an invisible character", () => {
  test.each(["200C", "200D", "FE0F", "034F", "E0041", "E0100", "3164"])(
    "U+%s is shown where it joins nothing",
    (code) => {
      const word = `true${String.fromCodePoint(Number.parseInt(code, 16))}`;
      const shown = `true<U+${code}>`;
      expect(snippet(`${word}!`, [label(0, word.length, word)])).toEqual([
        `1 | ${shown}!`,
        `  | ${"^".repeat(shown.length)} ${shown}`,
      ]);
      expect(JSON.parse(render(error({ message: word }), "", { format: "json" })).diagnostics[0].text).toBe(word);
    },
  );

  test.each([
    ["joined emoji", "👩🏽\u200d🚀🏳\ufe0f\u200d🌈"],
    ["emoji style", "❤\ufe0f 1\ufe0f\u20e3"],
    ["a region's flag", "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}"],
    ["Persian", "می\u200cخواهم"],
    ["a half form", "क्\u200dष"],
    ["a variant of a Han character", "葛\u{e0100}"],
  ])("stays in %s", (_, text) => {
    const [code, marks] = snippet(`${text}?`, [label(text.length, text.length + 1, text)]);
    expect([code, marks]).toEqual([`1 | ${text}?`, `  | ${" ".repeat(stringWidth(text))}^ ${text}`]);
  });

  test("cannot hide a text behind a flag", () => {
    expect(
      render(error({ message: `🏴${"\u{e0061}".repeat(9)}\u{e007f}` })).match(/<U\+E0061>/g)?.length,
    ).toBeGreaterThan(0);
  });
});

test("a CR in a message has a stand-in, and a CRLF is a line break", () => {
  expect(render(error({ message: "found `\r`\r\nhere" }))).toBe("error: found `␍`\n       here");
});

test.each([0, -1, 5])("a width of %i counts as 20", (width) => {
  const diagnostic = error({ message: "some words to wrap", labels: [label(0, 3, "and some more")] });
  expect(render(diagnostic, "abc", { width })).toBe(render(diagnostic, "abc", { width: 20 }));
  expect(render(diagnostic, "abc", { width })).toContain("some words");
});

describe("long lines", () => {
  test("have a window round each end of a label, and the true column", () => {
    const text = `${"0,".repeat(1e5)}?`;
    expect(draw(text, [label(2e5, 2e5 + 1, "end"), label(0, 2e5 + 1, "all")], { width: 40 })).toMatchInlineSnapshot(`
      "error: oops
       --> <input>:1:200001
        |
      1 | 0,0,0,0,0,0,0,0,...,0,0,0,0,0,0,0,?
        | ----------------------------------^
        | |                                 |
        | |                            end _|
        | all"
    `);
  });

  test.each([20, 21, 22, 23, 24, 25])("are cut between graphemes at width %i", (width) => {
    const text = "名👩‍🚀".repeat(20);
    const row = (start: number) => snippet(text, [label(start, start + 1)], { width, charset: "unicode" })[0] ?? "";
    expect(row(0)).toMatch(/^1 │ 名(名|👩‍🚀)*…$/u);
    expect(row(60)).toMatch(/^1 │ …(名|👩‍🚀)+…$/u);
    expect(row(text.length - 1)).toMatch(/^1 │ …(名|👩‍🚀)*👩‍🚀$/u);
    expect(stringWidth(row(60))).toBeLessThanOrEqual(width);
  });

  test("are not cut if they just fit", () => {
    expect(snippet("x".repeat(26), [label(25, 26)], { width: 30 })[0]).toBe(`1 | ${"x".repeat(26)}`);
  });
});

describe("several labels", () => {
  const [call, one, two] = [label(0, 9, "call"), label(2, 5, "one"), label(2, 5, "two")];

  test.each([
    [call, one, two],
    [one, call, two],
    [one, two, call],
  ])("on one line each have a connector from their own span, in any order", (...labels) => {
    const marked = labels.map((each) => ({ ...each, primary: each === call }));
    expect(snippet("f(abc, d)", marked, { charset: "unicode" })).toEqual([
      "1 │ f(abc, d)",
      "  │ ┯━─┬─━━━━",
      "  │ │  ├─ one",
      "  │ │  ╰─ two",
      "  │ ╰─ call",
      "  ╰─",
    ]);
  });

  test("are both marked when one is inside the other's lines", () => {
    expect(snippet("{\n  x\n}", [label(0, 7, "block"), label(4, 5, "name")])).toEqual([
      "1 | / {",
      "2 | |   x",
      "  | |   - name",
      "3 | | }",
      "  | |_^ block",
    ]);
    expect(snippet("{\n  x\n}", [label(0, 7), label(4, 5)])).toEqual([
      "1 | / {",
      "2 | |   x",
      "  | |   -",
      "3 | | }",
      "  | |_^",
    ]);
  });

  test("fold a span of 500 lines to its ends and the label in it", () => {
    expect(snippet("x\n".repeat(500), [label(0, 999, "all"), label(498, 499, "middle")])).toEqual([
      "  1 | / x",
      "  2 | | x",
      "  3 | | x",
      "...   |",
      "250 | | x",
      "    | | - middle",
      "...   |",
      "499 | | x",
      "500 | | x",
      "    | |_^ all",
    ]);
  });

  test("keep no blank line beside a fold", () => {
    const rows = snippet("{\na\n\nb\nc\nd\n\n}", [label(0, 13)]);
    expect(rows).toEqual(["1 | / {", "2 | | a", "... |", "8 | | }", "  | |_^"]);
  });

  test("are located by the primary one, in a fragment too", () => {
    const source = new Source("a\nb", { name: "f", firstLine: 40 });
    expect(draw(source, [label(0, 1), label(2, 3, "", { primary: true })])).toBe(
      "error: oops\n  --> f:41:1\n   |\n40 | a\n   | -\n41 | b\n   | ^",
    );
  });
});

describe("long messages", () => {
  const url = "https://example.com/a/very/long/address/that/stays/whole";
  const diagnostic = error({
    message: "a message that is longer than the width of the picture",
    labels: [label(0, 1, "first\nsecond, which goes on for rather a long time")],
    notes: [`see ${url} for more`],
    help: ["x".repeat(50)],
  });

  test("wrap inside the gutter, and URLs stay whole", () => {
    expect(render(diagnostic, "abc", { width: 36 })).toMatchInlineSnapshot(`
      "error: a message that is longer than
             the width of the picture
        ╭─ <input>:1:1
        │
      1 │ abc
        │ ━ first
        │   second, which goes on for
        │   rather a long time
        │
        ├─ note: see
        │        https://example.com/a/very/long/address/that/stays/whole
        │        for more
        ╰─ help: xxxxxxxxxxxxxxxxxxxxxxxxx
                 xxxxxxxxxxxxxxxxxxxxxxxxx"
    `);
  });

  test("close their styles on each line", () => {
    for (const row of render(diagnostic, "abc", { width: 36, color: true }).split("\n")) {
      const count = (codes: string) => row.match(new RegExp(`${ESC}\\[(?:${codes})m`, "g"))?.length;
      expect(count("1")).toBe(count("22"));
      expect(count("3[1-6]|90")).toBe(count("39"));
      expect(withoutEscapes(row)).not.toContain(ESC);
    }
  });
});

test("a cap says how many of 20,000 diagnostics were left out", () => {
  const all = Array.from({ length: 20_000 }, (_, index) => error({ labels: [label(2 * index, 2 * index + 1)] }));
  const text = "x\n".repeat(20_000);
  expect(render(all, text).match(/^error/gm)).toHaveLength(20_000);
  const capped = render(all, text, { limit: 3, summary: true });
  expect(capped.match(/^error/gm)).toHaveLength(3);
  expect(capped).toMatch(/\n\n19997 more diagnostics not shown\n20000 errors$/);
});
