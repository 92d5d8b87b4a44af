import { choice, delimited, regex, separated } from "@darn/combinators";
import { assertErrors, compareRecovery, marked } from "@darn/combinators/testing";
import { describe, expect, test } from "vitest";

const number = regex(/\d+/)
  .label("number")
  .map((digits, span) => ({ digits, span }));
const list = delimited("[", separated(number, ","), "]").skipping(/\s+/);

describe("marks", () => {
  test("nest, and can be empty", () => {
    expect(marked("a«b«c»»«»d")).toEqual({
      source: "abcd",
      span: { start: 1, end: 3 },
      spans: [
        { start: 1, end: 3 },
        { start: 2, end: 3 },
        { start: 3, end: 3 },
      ],
    });
  });

  test.each(["a«b", "a»b"])("must be balanced: %s", (text) => expect(() => marked(text)).toThrow(SyntaxError));

  test.each([
    ["[1 «2»]", {}],
    ["[1 2]", {}],
    ["[«1», 2]", {}],
    ["[1«» 2]", { messages: ["something else"] }],
    ["[1«» 2]", { messages: [/^unclosed/] }],
  ])("assertErrors throws for %s %j", (text, options) =>
    expect(() => assertErrors(list, text, options)).toThrow(/not as marked/),
  );

  test("assertErrors shows where the errors really are", () => {
    expect(() => assertErrors(list, "[1 «2»]")).toThrow("Actual:   [1«» 2]\n  - missing `,` between items");
  });
});

describe("compareRecovery", () => {
  test("scores given inputs, and prints a table", () => {
    const printed = [];
    const inputs = [{ text: "[1 2]", value: list.parseOrThrow("[1,   2]") }, "[1, 2"];
    const { scores, table } = compareRecovery(list, {
      inputs,
      strategies: ["none", "skip", "repair"],
      print: (text) => printed.push(text),
    });
    expect(scores).toMatchObject([
      { strategy: "none", exact: 0, errorsPerMistake: 1, restored: 0, skipped: 0.2, misses: ["[1 2]", "[1, 2"] },
      { strategy: "skip", exact: 0.5, restored: 0, skipped: 0.1, misses: ["[1, 2"] },
      { strategy: "repair", exact: 1, restored: 1, skipped: 0, exactWithThree: undefined, misses: [] },
    ]);
    expect(printed).toEqual([table]);
    expect(table.replace(/ +\d+( +-){4}$/gm, "").split("\n")).toEqual([
      "strategy   exact  with three  errors/mistake  restored  skipped  steps  first fix  first three  safe  wrong safe",
      "none        0.0%           -            1.00      0.0%    20.0%",
      "skip       50.0%           -            1.00      0.0%    10.0%",
      "repair    100.0%           -            1.00    100.0%     0.0%",
    ]);
  });

  test("scores the fixes against the texts that were meant", () => {
    const inputs = [
      { broken: "[1, 2 3]", fixed: "[1, 2, 3]" },
      { broken: "[4, 5 6]", fixed: "[4, 5]" },
      { broken: "[1, x]", fixed: "[1]" },
      { broken: "[1, y]", fixed: "[1, 2, 3, 4]" },
    ];
    const [skip, repair] = compareRecovery(list, { inputs, strategies: ["skip", "repair"], print: false }).scores;
    expect(skip).toMatchObject({ first: 0, offered: 0, safe: 0, wrongSafe: 0 });
    expect(repair).toMatchObject({ first: 0.5, offered: 0.5, safe: 0.5, wrongSafe: 0.25, wronglyFixed: ["[4, 5 6]"] });
  });

  test("counts a right fix that is not the first as offered", () => {
    const inputs = ["a.b + c", "a.b * c"].map((fixed) => ({ broken: "a.b c", fixed }));
    const product = separated(separated(regex(/[a-z]/), ".", { min: 1 }), choice("+", "*")).skipping(" ");
    expect(compareRecovery(product, { inputs, strategies: ["repair"], print: false }).scores[0]).toMatchObject({
      offered: 1,
      safe: 0,
    });
    expect(compareRecovery(product, { inputs, strategies: ["repair"], print: false }).scores[0].first).toBeLessThan(1);
  });

  test("makes the slips that people make, on request", () => {
    const options = { samples: ["[1, 2, 3]"], count: 60, strategies: ["none"], print: false };
    const { misses } = compareRecovery(list, { ...options, damage: "typical" }).scores[0];
    expect(misses).toEqual(expect.arrayContaining(["[1, 2, 3,]", "[1, 2, 3", "[1 2, 3]"]));
    expect(() => compareRecovery(list, { ...options, damage: "much" })).toThrow(/"random" or "typical"/);
  });

  test("damages samples into broken texts, the same for the same seed", () => {
    const broken = (seed) =>
      compareRecovery(list, { samples: ["[1, 2, 3]"], count: 20, seed, strategies: ["none"], print: false }).scores[0]
        .misses;
    expect(broken(1)).toHaveLength(20);
    expect(broken(1)).toEqual(broken(1));
    expect(broken(1)).not.toEqual(broken(2));
    expect(broken(1).filter((text) => list.parse(text).status === "ok")).toEqual([]);
  });

  test("refuses a sample that is not valid, and nothing to compare", () => {
    expect(() => compareRecovery(list, { samples: ["[1]", "[1 2]"] })).toThrow("Sample 2 is not valid");
    expect(() => compareRecovery(list, { inputs: [] })).toThrow("nothing to compare");
  });
});
