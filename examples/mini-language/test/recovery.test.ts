import { tokenize } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { check, grammar, parse } from "@darn/mini-language";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isFromChecker, play, programsIn, readSample } from "./support.js";

const programs = programsIn("valid").map(readSample);
const readFile = (path) => readSample(`valid/${path}`);

test("the default recovery is exact on at least 92% of single-token mistakes, and repair is what does it", () => {
  const { scores } = compareRecovery(grammar, { samples: programs, count: 300, print: false });
  const [none, skip, declared, repair, all] = scores;
  expect(all.exact).toBeGreaterThanOrEqual(0.92);
  expect(Math.min(all.exact, repair.exact)).toBeGreaterThan(skip.exact);
  expect(skip.exact).toBeGreaterThan(declared.exact);
  expect(declared.exact).toBeGreaterThanOrEqual(none.exact);
  expect(all.restored).toBeGreaterThan(skip.restored);
  expect(all.skipped).toBeLessThan(skip.skipped);
});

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

test("losing one token of a valid program hardly ever makes the checker speak", () => {
  const damaged = programs.flatMap((text) =>
    tokenize(grammar, text)
      .filter((_, index) => index % 3 === 0)
      .map(({ span }) => `${text.slice(0, span.start)} ${text.slice(span.end)}`),
  );
  const broken = damaged.filter((text) => parse(text, { recovery: "none" }).status !== "ok");
  const noisy = broken.filter((text) => check(text, { readFile }).diagnostics.some(({ code }) => isFromChecker(code)));
  expect(broken.length).toBeGreaterThan(400);
  expect(noisy.length / broken.length).toBeLessThan(0.01);
});

test("any run of tokens is refused or runs, and every diagnostic has a code and a place", () => {
  const words =
    'let fn if else while return break print import x f int 1 2.5 "s" true = == + - ! ; , : -> ( ) [ ] { } @ \n';
  const texts = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 25 }).map((tokens) => tokens.join(" "));
  fc.assert(
    fc.property(texts, (text) => {
      for (const { code, labels } of play(text, { maxSteps: 1000 }).diagnostics) {
        expect(code).toMatch(/^[EW]\d{4}$/);
        expect(labels[0].span.end).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});
