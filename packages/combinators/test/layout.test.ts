import { block, choice, delimited, identifier, lazy, lines, node, preceded, separated, seq } from "@darn/combinators";
import { applyFixes, report } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { accepts, parse, parsed } from "./support/outcomes.js";

const name = identifier();

function mended(parser, input) {
  const diagnostics = report(parse(parser, input).errors);
  expect(diagnostics).toHaveLength(1);
  return applyFixes(input, diagnostics, { applicability: "maybe" }).text;
}

describe("line breaks that count, except inside brackets", () => {
  const value = lazy(() =>
    choice(
      seq(name, "(", separated(sum, ","), ")").map(([, , given]) => given),
      delimited("[", separated(sum, ","), "]"),
      delimited("{", statements, "}"),
      name,
    ),
  );
  const sum = separated(value, "+", { min: 1 }).map((terms) => (terms.length === 1 ? terms[0] : terms.join("+")));
  const statements = lines(sum);
  const script = statements.skipping(choice(/ +/, /#.*/), { lineBreaksIn: ["(", "["] });

  test.each([
    ["", []],
    ["\n # a\n\na\r\n\r\n  b # c\n", ["a", "b"]],
    ["f(\n  a # b\n  + c,\n  [d\r\n]\n)\ne", [["a+c", ["d"]], "e"]],
    ["f({\n  a\n  b\n}\n, { c })\nd", [[["a", "b"], ["c"]], "d"]],
  ])("%j", (input, expected) => expect(parsed(script, input)).toEqual(expected));

  test.each(["a +\nb", "a b", "f(a)\n+ b", "f\n(a)", "f({ a +\nb })"])("%j is refused", (input) => {
    expect(accepts(script, input)).toBe(false);
  });

  test("lines are told apart also where the trivia takes their breaks", () => {
    const call = delimited("(", lines(name), ")").skipping(" ", { lineBreaksIn: ["("] });
    expect(parsed(call, "(a\n b\n)")).toEqual(["a", "b"]);
    expect(accepts(call, "(a b)")).toBe(false);
  });

  test("an item that can be empty is refused, as it would add a last line", () => {
    expect(() => lines(separated(name, ",")).parse("a,b\n")).toThrow("can match nothing");
  });

  test("a bracket that is left open is one error", () => {
    expect(mended(script, "f(a, b\ng(c)\nh(d)\n")).toBe("f(a, b)\ng(c)\nh(d)\n");
  });

  test("a node's span leaves out the line breaks after it", () => {
    const list = node("list", { items: lines(name) });
    expect(parsed(list, "a\nb\n\n")).toEqual({ kind: "list", items: ["a", "b"], span: { start: 0, end: 3 } });
  });
});

test("a line under a bullet is lined up with the item after it", () => {
  expect(mended(block(preceded("-", block(name, { midLine: true }))).skipping(" "), "- a\n b")).toBe("- a\n  b");
});

describe("a block that opens in mid-line", () => {
  const entry = lazy(() =>
    choice(
      preceded("-", block(entry, { midLine: true })),
      seq(name, ":", choice(name, block(entry))).map(([key, , value]) => ({ [key]: value })),
    ),
  );
  const outline = block(entry).skipping(/[ \t]+/);

  test.each([
    ["- a: b\n  c: d\n- e: f", [[{ a: "b" }, { c: "d" }], [{ e: "f" }]]],
    ["- - a: b\n  - c: d\n-\n    e: f\n", [[[{ a: "b" }], [{ c: "d" }]], [{ e: "f" }]]],
    ["a:\n\t-  b:\n\t    c: d\n\t   e: f", [{ a: [[{ b: [{ c: "d" }] }, { e: "f" }]] }]],
  ])("has its items under the first: %j", (input, expected) => expect(parsed(outline, input)).toEqual(expected));

  test("does not take a line that is no deeper", () => expect(accepts(outline, "-\na: b")).toBe(false));

  test("has a line that is out of step moved", () => {
    expect(mended(outline, "- a: b\n  c: d\n   e: f\n- g: h\n")).toBe("- a: b\n  c: d\n  e: f\n- g: h\n");
  });
});
