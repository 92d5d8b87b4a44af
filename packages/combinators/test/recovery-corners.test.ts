import {
  block,
  blockComment,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
  mistake,
  preceded,
  regex,
  repeat,
  separated,
  seq,
  state,
  text,
  token,
} from "@darn/combinators";
import { assertErrors, compareRecovery } from "@darn/combinators/testing";
import { applyFixes, report } from "@darn/errors";
import { describe, expect, test } from "vitest";

const listOf = (item, trivia = /\s+/) => delimited("[", separated(item, ","), "]").skipping(trivia);
const fixed = (parser, input) => applyFixes(input, report(parser.parse(input).errors), { applicability: "maybe" }).text;

const sum = lazy(() => separated(choice(integer(), template), "+", { min: 1 }).skipping(/ +/));
const template = token(delimited('"', repeat(choice(/[^"{]+/, delimited("{", sum, "}"))), '"'));
const element = lazy(() =>
  token(preceded("<", identifier())).chain((name) =>
    delimited(">", repeat(choice(element, regex(/[^<>]+/))), text(`</${name}>`)),
  ),
);
const lines = lazy(() => block(choice(seq(keyword("if"), ":", lines), integer())));

test.each([
  [
    "an unclosed comment in an open list",
    listOf(integer(), choice(/\s+/, blockComment("/*", "*/"))),
    "[1, 2 /* x",
    "[1, 2 /* x */]",
  ],
  [
    "many unclosed nested comments",
    integer().skipping(choice(/ /, blockComment("(", ")", { nested: true }))),
    `1 ${"(".repeat(20)}`,
    `1 ${"(".repeat(20)}${")".repeat(20)}`,
  ],
  ["a deletion between symbols", repeat(/[a-z-]+/).skipping(" "), "a -,b c d", "a - b c d"],
  [
    "a deletion where only a tab is trivia",
    repeat(seq(identifier(), integer())).skipping("\t"),
    "a?1\tb\t2",
    "a\t1\tb\t2",
  ],
  [
    "a removed comment",
    repeat(identifier()).skipping(choice(" ", mistake("#", { message: "no", replacement: "" }))),
    "a#b",
    "a b",
  ],
  ["a wrong closing tag", element, "<a><b>x</c></a>", "<a><b>x</b></a>"],
  ["a stray character in a tag", element, "<@a><b>x</b></a>", "<a><b>x</b></a>"],
])("the fix for %s parses to the recovered value", (_, parser, input, expected) => {
  expect(fixed(parser, input)).toBe(expected);
  expect(parser.parse(input)).toMatchObject({
    status: "recovered",
    value: parser.parseOrThrow(expected),
    errors: [{}],
  });
});

test.each([
  [repeat(integer()), "12 1"],
  [seq(keyword("if"), "a"), "if"],
])("there is no fix that would run two tokens together: %#", (parser, input) => {
  expect(report(parser.parse(input).errors).map(({ fixes }) => fixes)).toEqual([undefined]);
});

test("a line break that is offered in a block is indented as the block is", () => {
  const input = "if:\n  1 2\n  3\n";
  const [diagnostic] = report(lines.skipping(/ +/).parse(input).errors);
  const texts = diagnostic.fixes.map(
    (fix) => applyFixes(input, [{ ...diagnostic, fixes: [fix] }], { applicability: "maybe" }).text,
  );
  expect(texts).toContain("if:\n  1\n  2\n  3\n");
});

test("a dangling operator in interpolation may lack its operand, so no fix is safe", () => {
  const { value, errors } = sum.parse('"a { 1 + } b"');
  expect(value).toEqual(sum.parseOrThrow('"a { 1 } b"'));
  const [{ fixes }, ...others] = report(errors);
  expect(others).toEqual([]);
  expect(fixes.map(({ applicability }) => applicability)).not.toContain("safe");
});

test("a prefix is not closed early to escape a mistake", () => {
  expect(listOf(integer()).parsePrefix("[1, x, 3] rest")).toMatchObject({ value: [1, 3], end: 10 });
});

test("a block parses in a range that starts in mid-line", () => {
  expect(lines.parse("`12`", { range: { start: 1, end: 3 } })).toMatchObject({ status: "ok", value: [12] });
});

test.each(["auto", "machine"])("a validation of trivia is reported (%s)", (engine) => {
  const comment = lineComment("#").validate((line) => line.includes("!") && { severity: "warning", message: "hush" });
  expect(assertErrors(listOf(integer(), choice(/\s+/, comment)), "«#!»\n[1, #\n2 «#!»\n]", { engine }).status).toBe(
    "ok",
  );
});

test("a known mistake keeps its changes to the state", () => {
  const count = state(0);
  const slip = mistake(
    count.update("O", (n) => n + 1),
    "write 0",
  );
  expect(preceded(listOf(choice(integer(), slip)), count.value).parse("[O, 1, O]").value).toBe(2);
});

describe("effort", () => {
  const input = `[${"1 2, 3, 4, 5, 6, ".repeat(300)}7]`;
  const diagnosticsAt = (effort) => report(listOf(integer()).parse(input, { effort }).errors);
  const mended = (effort) => diagnosticsAt(effort).filter(({ fixes }) => fixes).length;

  test("decides how many of very many mistakes get a fix", () => {
    expect(mended(0.1)).toBeLessThan(mended(1));
    expect(mended(1)).toBeLessThan(300);
    expect(mended(20)).toBe(300);
  });

  test("that runs out is named, and the other mistakes are still reported", () => {
    const diagnostics = diagnosticsAt(0.1);
    expect(diagnostics.map(({ code }) => code)).toContain("syntax/too-many-mistakes");
    expect(diagnostics.filter(({ severity }) => severity === "error")).toHaveLength(300);
  });

  test.each([0, -1, Number.NaN, Infinity, "2"])("cannot be %j", (effort) => {
    expect(() => integer().parse("1", { effort })).toThrow(/^effort must be a number above 0/);
  });
});

describe("recovery stays linear", () => {
  test("inside a filter over the whole input, which still has its say", () => {
    let calls = 0;
    const atMost = (length) =>
      listOf(integer()).filter((items) => {
        calls++;
        return items.length <= length;
      });
    const input = `[${"1,".repeat(600)}${"1,2,3,4 5,".repeat(200)}1]`;
    expect(atMost(2_000).parse(input, { effort: 10 }).value).toHaveLength(1_601);
    expect(calls).toBe(1);
    expect(atMost(10).parse(input).status).toBe("failed");
  });

  test("in closing alternatives that share a prefix", () => {
    const terms = lazy(() => choice(seq(term, "+", terms), term));
    const term = choice(delimited("(", terms, ")"), integer()).memo();
    const score = (depth) =>
      compareRecovery(terms, { inputs: [`${"(".repeat(depth)}1`], strategies: ["repair"], print: false }).scores[0];
    expect(score(2_000).exact).toBe(1);
    expect(score(2_000).steps).toBeLessThan(12 * score(200).steps);
  });
});
