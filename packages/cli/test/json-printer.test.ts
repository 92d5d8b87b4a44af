import { printJson } from "@darn/cli";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

function printed(value) {
  const chunks = [];
  printJson(value, { write: (text) => chunks.push(text) > 0 });
  return chunks.join("");
}

test("prints what JSON.stringify prints", () => {
  const law = fc.property(fc.jsonValue(), (any) => {
    const value = JSON.parse(JSON.stringify(any));
    expect(printed(value)).toBe(`${JSON.stringify(value, null, 2)}\n`);
  });
  fc.assert(law, { seed: 1, numRuns: 300 });
});

test.each(["-0", "1e999", "-1e999", '"\\ud800"', '{\n  "__proto__": 1\n}'])("keeps %s", (text) => {
  expect(printed(JSON.parse(text))).toBe(`${text}\n`);
});

test("leaves out absent members, and prints big integers in full", () => {
  expect(printed({ a: undefined, b: 2n ** 64n })).toBe('{\n  "b": 18446744073709551616\n}\n');
});

test("prints any depth, in a size that grows linearly", () => {
  const text = `${'[{"a":'.repeat(50_000)}1${"}]".repeat(50_000)}`;
  const output = printed(JSON.parse(text));
  expect(output.replace(/\s/g, "")).toBe(text);
  expect(output.length).toBeLessThan(2 * text.length);
});

test("stops when the reader has gone", () => {
  const write = vi.fn(() => false);
  printJson(Array(100_000).fill("text"), { write });
  expect(write).toHaveBeenCalledOnce();
});
