import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_SHOWN_LENGTH } from "../src/limits.js";
import { showValue, textOf } from "../src/worker/value.js";

const shown = (value) => textOf(showValue(value));

test("a JSON value is shown as JSON", () => {
  const roundTrips = (text) => {
    expect(JSON.parse(shown(JSON.parse(text)))).toEqual(JSON.parse(text));
  };
  fc.assert(fc.property(fc.json({ maxDepth: 6 }), roundTrips), { seed: 1, numRuns: 200 });
});

test("what JSON lacks is shown too", () => {
  expect(shown([undefined, 1n, () => 1, new Map([[1, new Set("a")]])])).toBe(
    '[undefined, 1n, (function), Map [[1, Set ["a"]]]]',
  );
});

test("a cycle is named", () => {
  const list = [];
  list.push(list);
  expect(shown(list)).toBe("[\n  (circular)\n]");
});

test("a long string ends on a whole character, and says so", () => {
  expect(shown(`a${"🧦".repeat(5000)}`)).toBe(`"a${"🧦".repeat(999)}… (the rest is not shown)"`);
});

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 0);

test.each([
  ["deep", nested(100_000, (inner) => [inner])],
  ["exponential", nested(35, (inner) => [inner, inner])],
  ["sparse", new Array(2 ** 32 - 1)],
  ["astral", new Array(1000).fill("🧦".repeat(99))],
])("a huge value is cut: %s", (_, value) => {
  const result = showValue(value);
  expect(result.isCut).toBe(true);
  expect(textOf(result).length).toBeLessThanOrEqual(MAX_SHOWN_LENGTH);
  expect(textOf(result).isWellFormed()).toBe(true);
});
