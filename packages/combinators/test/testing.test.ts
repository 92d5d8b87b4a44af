import { delimited, regex, separated } from "@darn/combinators";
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
    expect(table.replace(/ +\d+$/gm, "").split("\n")).toEqual([
      "strategy   exact  with three  errors/mistake  restored  skipped  steps",
      "none        0.0%           -            1.00      0.0%    20.0%",
      "skip       50.0%           -            1.00      0.0%    10.0%",
      "repair    100.0%           -            1.00    100.0%     0.0%",
    ]);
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
