import {
  aligned,
  block,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
  optional,
  type Parser,
  preceded,
  record,
  separated,
  seq,
} from "@darn/combinators";
import { applyFixes, isIncomplete, report } from "@darn/errors";
import { expect, test } from "vitest";
import { parse, parsed, shown } from "./support/outcomes.js";

const name = identifier({ reserved: ["if", "else"] });
const list = delimited("[", separated(integer(), ",").skipping(/\s+/), "]");
const body = preceded(":", block(lazy(() => statement)));
const conditional = record(keyword("if"), {
  test: name,
  yes: body,
  no: optional(aligned(preceded(keyword("else"), body))),
});
const statement: Parser<string> = choice(
  conditional.map(({ test, yes, no }) => `${test}?{${yes}}${no ? `:{${no}}` : ""}`),
  seq(name, "=", choice(integer(), list)).map(([target]) => target),
).label("statement");
const program = block(statement)
  .map(String)
  .skipping(choice(/[ \t]+/, lineComment("#")));

test.each([
  ["a = 1\nb = 2", "a,b"],
  ["\n\n  a = 1\n  b = 2\n\n", "a,b"],
  ["if x:\n  a = 1\n  b = 2\nc = 3\n", "x?{a,b},c"],
  ["if x:\r\n\ta = 1\r\nc = 3\r\n", "x?{a},c"],
  ["if x:\r  a = 1\rc = 3", "x?{a},c"],
  ["if x:\n if y:\n      a = 1\nc = 3", "x?{y?{a}},c"],
  ["if x:\n  if y:\n    a = 1\nelse:\n  b = 2", "x?{y?{a}}:{b}"],
  ["if x:\n  if y:\n    a = 1\n  else:\n    b = 2", "x?{y?{a}:{b}}"],
  ["# top\nif x: # why\n\n# out\n  a = 1\n      # in\n \n  b = 2\n# end", "x?{a,b}"],
  ["if x:\n  a = [1,\n2\n]\n  b = 2", "x?{a,b}"],
])("%j is %s", (input, value) => {
  expect(parsed(program, input)).toBe(value);
});

test.each([
  ["a = 1\n«  »b = 2\nc = 3", "unexpected indentation", "a,b,c"],
  ["a = 1\n«  »b = 2\n  c = 3\nd = 4", "unexpected indentation", "a,b,c,d"],
  ["if x:\n    a = 1\n«   »b = 2\nc = 3", "this line's indentation matches no enclosing block", "x?{a,b},c"],
  ["if x«»\n  a = 1\nc = 3", "missing `:`", "x?{a},c"],
  ["if x:\n  a«» 1\n  b = 2\nc = 3", "missing `=`", "x?{a,b},c"],
  ["a = 1«» b = 2", "missing end of line", "a,b"],
])("%j has one error, and loses no statement", (marked, message, value) => {
  const input = marked.replace(/[«»]/g, "");
  const result = parse(program, input);
  expect(shown(result.errors, input)).toEqual([`${marked} ${message}`]);
  expect(result.value).toBe(value);
});

test("a block that is not indented is one error", () => {
  const input = "if x:\na = 1\nb = 2";
  const result = parse(program, input);
  expect(shown(result.errors, input)).toEqual([expect.stringMatching(/indented block/)]);
  expect(result.value).toMatch(/a.*b/);
});

test("junk costs only its own line, and later mistakes are still found", () => {
  const result = parse(program, "if x:\n  a = 1\n  ?? !! ??\n  b = 2\nif y\n  c = 3\n");
  expect(result.errors).toHaveLength(2);
  expect(result.value).toBe("x?{a,b},y?{c}");
});

test("tabs against spaces are named, and a fix mends them", () => {
  const input = "if x:\n    a = 1\n\tb = 2";
  const diagnostics = report(parse(program, input).errors);
  expect(diagnostics).toMatchObject([{ code: "syntax/bad-indentation", notes: ["tabs and spaces are mixed here"] }]);
  const mended = diagnostics[0].fixes.map(
    (fix) => applyFixes(input, [{ ...diagnostics[0], fixes: [fix] }], { applicability: "maybe" }).text,
  );
  expect(mended.map((text) => parsed(program, text))).toContain("x?{a,b}");
});

test.each(["if x:", "if x:\n", "if x:\n  a = [1,\n"])("%j is incomplete", (input) => {
  expect(isIncomplete(parse(program, input).errors)).toBe(true);
});
