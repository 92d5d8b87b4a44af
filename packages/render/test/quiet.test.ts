import { Source } from "@darn/errors";
import { formats, render } from "@darn/render";
import { describe, expect, test } from "vitest";
import { at, edit, error, fix, label } from "./support.js";

describe("an optional label", () => {
  const shows = (text: string, context: string, place: string, options = {}) => {
    const source = new Source(text);
    const labels = [{ span: at(source, place) }, { span: at(source, context), message: "in this", optional: true }];
    return render(error({ labels }), source, options).includes("in this");
  };

  test.each([
    ["beside the mistake", "[1 2]", "«[»", "1«»"],
    ["on a bare bracket just above", "[\n  1\n  2\n]", "«[»", "1«»"],
  ])("is left out %s", (_, ...given) => {
    expect(shows(...given)).toBe(false);
  });

  test.each([
    ["far along the line", `[${"0, ".repeat(30)}1 2]`, "«[»", "1«»"],
    ["on a line that names it", "ports = [\n  1\n  2\n]", "«[»", "1«»"],
    ["far above", `[\n${"0,\n".repeat(5)}1 2]`, "«[»", "1«»"],
    ["where the text ends too soon", "[\n  1,\n", "«[»", "1,«»"],
    ["on a later line", "[1\n]", "«]»", "1«»"],
  ])("is shown %s", (_, ...given) => {
    expect(shows(...given)).toBe(true);
  });

  test("that is left out is still in the JSON, and only there", () => {
    expect(formats.filter((format) => shows("[1 2]", "«[»", "1«»", { format }))).toEqual(["json"]);
  });
});

describe("a fix", () => {
  const ending = (text, marked, ...fixes) => {
    const rows = render(error({ labels: [marked], fixes }), text).split("\n");
    return rows.slice(rows.findIndex((row) => row.includes("help:"))).map((row) => row.trim());
  };

  test.each([
    ["an insertion", label(1, 1), fix("insert `,`", edit(1, 1, ", ")), "insert `,`"],
    ["a replacement", label(2, 4), fix("did you mean `be`?", edit(2, 4, "be")), "did you mean `be`?"],
    ["a removal with its space", label(2, 4), fix("remove it", edit(1, 4, "")), "remove it"],
    ["what its words do not quote", label(2, 4), fix("use the variable", edit(2, 4, "x")), "use the variable: `x`"],
  ])("is told in words if it is %s at the mark", (_, marked, small, words) => {
    expect(ending("a bb c", marked, small)).toEqual([`╰─ help: ${words}`]);
  });

  test.each([
    ["lies elsewhere", fix("insert `,`", edit(5, 5, ","))],
    ["inserts beside the mark", fix("insert `,`", edit(2, 2, ","))],
    ["has two edits", fix("insert `(`", edit(2, 2, "("), edit(4, 4, ")"))],
    ["adds to the word", fix("call it", edit(2, 4, "bb()"))],
    ["removes without saying so", fix("simplify", edit(2, 4, ""))],
    ["writes white space", fix("use a space", edit(2, 4, " "))],
    ["writes a line break", fix("use `x`", edit(2, 4, "x\n"))],
    ["is long", fix("spell it out", edit(2, 4, "x".repeat(33)))],
  ])("is drawn if it %s", (_, drawn) => {
    expect(ending("a bb c", label(2, 4), drawn)[2]).toMatch(/^1 [-│] a /);
  });

  test("follows another with no second heading, and without words that were just said", () => {
    const fixes = [
      fix("rename it", edit(0, 1, "x")),
      fix("rename it", edit(0, 1, "y")),
      fix("or remove it", edit(0, 1, "")),
    ];
    expect(ending("a", label(0, 1), ...fixes)).toEqual(["├─ help: rename it: `x`", "├─ or `y`", "╰─ or remove it"]);
  });

  test("with no label opens the frame", () => {
    expect(render(error({ fixes: [fix("mend", edit(1, 1, "!"))] }), "a").split("\n")).toEqual([
      "error: oops",
      "  ╭─ help: mend",
      "  ├─ <input>:1:2",
      "  │",
      "1 │ a!",
      "  │  +",
      "  ╰─",
    ]);
  });
});
