import { describe, expect, test } from "vitest";
import { isFromChecker, play } from "./support.js";

describe.each([undefined, "skip"])("with recovery %s, the checker is silent about", (recovery) => {
  test.each([
    ["a broken definition", "let x = = @ 1 1;\nprint x;"],
    ["a definition with no name", "let = 1;\nprint x;"],
    ["a broken definition that hides another", 'let x = 1;\n{\n  let x @ @ = "a";\n  print x + "b";\n}'],
    ["a broken use", "let x = 1;\nprint @ @ x x;"],
    ["a broken return", "fn f() -> int {\n  return @ @ 1 1;\n}"],
    ["a broken break", "fn f() {\n  while true {\n    break @ 1;\n  }\n  print 1;\n}"],
    ["a broken parameter", "fn f(a: int, : int) -> int {\n  return a + b;\n}\nprint f(1, 2);"],
    ["a broken import", "import @ lib;\nprint f();"],
    ["a made-up operator or comma", 'fn f(a: int) {}\nf(1 2);\nprint "a" 2;'],
    ["a made-up operand", 'let x: string = 1 + ;\nprint x + "a";'],
    ["a brace too many", "fn f(n: int) -> int {\n  print n; }\n  return n;\n}"],
    ["a stray word", "print 1; oops\nprint 2;"],
    ["a chain of comparisons", "print 1 < 2 < 3;"],
  ])("%s", (_, text) => {
    const { status, codes } = play(text, { recovery });
    expect([status, codes.filter(isFromChecker)]).toEqual(["refused", []]);
  });
});

test.each([
  ["in the statement that lacks its `;`", 'let x: int = "a"\nprint x;', ["E0301", "E0203"]],
  ["through a variable whose definition lacks its `;`", 'let x = 1\nprint x + "a";', ["E0203", "E0301"]],
  ["on the line of a syntax error", 'print (1; print 1 + "a"; print 2 +;', ["E0204", "E0301", "E0202"]],
  ["in a function with a syntax error", 'fn f() -> int {\n  print [1 2];\n  return "a";\n}', ["E0203", "E0301"]],
  ["after junk", "@\nprint y;", ["E0101", "E0302"]],
])("a mistake of meaning shows %s", (_, text, codes) => {
  expect(play(text).codes).toEqual(codes);
});
