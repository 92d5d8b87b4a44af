import { readFileSync } from "node:fs";
import { choice, identifier, integer, learn, repeat, seq, traceRepair } from "@darn/combinators";
import { applyFixes, report, Source } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { ini, iniSamples, plainJson, script, scriptSamples } from "./support/grammars.js";

const stepsWith = (...signs) => repeat(seq(identifier(), choice(...signs), integer(), ";")).skipping(/\s+/);
const steps = stepsWith("+", "-", "*");
const samplesWith = (sign) => [`up ${sign} 1;\n`.repeat(40)];
const mended = (parser, text, statistics) =>
  applyFixes(text, report(parser.parse(text, { statistics }).errors), { applicability: "maybe" }).text;

describe.each(["+", "-", "*"])("where `%s` is usual, it is the first guess", (sign) => {
  test("by the text itself", () => {
    const [text] = samplesWith(sign);
    expect(mended(steps, `${text}up 2;`)).toBe(`${text}up ${sign} 2;`);
  });

  test("by samples, also after a trip through JSON", () => {
    const statistics = JSON.parse(JSON.stringify(learn(steps, samplesWith(sign))));
    expect(mended(steps, "up 2;", statistics)).toBe(`up ${sign} 2;`);
  });

  test("by samples from before the grammar grew", () => {
    expect(mended(stepsWith("/", "*", "-", "+"), "up 2;", learn(steps, samplesWith(sign)))).toBe(`up ${sign} 2;`);
  });
});

test.each(["f(g(1), 2)", "f(g(1, 2))"])("samples such as %s say how many arguments a call takes", (usual) => {
  const statistics = JSON.parse(JSON.stringify(learn(script, [`x = ${usual}\n`.repeat(40)])));
  expect(mended(script, "x = f(g(1, 2)\n", statistics)).toBe(`x = ${usual}\n`);
});

test("statistics of version 1 are still read", () => {
  const statistics = JSON.parse(readFileSync(new URL("fixtures/statistics-1.json", import.meta.url), "utf8"));
  const written = "down + 1;\n".repeat(4);
  expect(mended(steps, `${written}up 2;`)).toBe(`${written}up + 2;`);
  expect(mended(steps, `${written}up 2;`, statistics)).toBe(`${written}up * 2;`);
});

test.each([
  [script, "local x 1\nf(x y)", learn(ini, iniSamples)],
  [plainJson, '{"a" [1 2}', learn(script, scriptSamples)],
])("statistics of another grammar change nothing: %#", (parser, text, statistics) => {
  expect(parser.parse(text, { statistics })).toEqual(parser.parse(text));
});

test("statistics stay small, and hold no strings or rare names", () => {
  const many = Array.from({ length: 2_000 }, (_, n) => `name${n % 500} = f("secret", ${n})\nrare${n}()\n`);
  const stored = JSON.stringify(learn(script, many));
  expect(stored.length).toBeLessThan(10_000);
  expect(stored).not.toMatch(/secret|rare/);
});

const good = learn(steps, samplesWith("+"));

test.each([
  [JSON.stringify(good), /they are a string/],
  [null, /no version/],
  [{}, /no version/],
  [{ ...good, version: 2 }, /version 2, and this Darn reads version 1/],
  [{ ...good, kinds: [1] }, /`kinds` are damaged/],
  [{ ...good, runs: [[1, 999, 0]] }, /`runs` are damaged/],
  [{ ...good, runs: [[-1, 0, 0]] }, /`runs` are damaged/],
  [{ ...good, names: [["a", 1]] }, /`names` are damaged/],
  [{ ...good, calls: [["f", 1]] }, /`calls` are damaged/],
])("malformed statistics are refused, even on valid input: %#", (statistics, message) => {
  expect(() => steps.parse("up + 1;", { statistics })).toThrow(message);
});

test("learn names a sample that is not valid", () => {
  expect(() => learn(steps, ["a + 1;", "a + 1;\nb 2;"])).toThrow(/^Sample 2 is not valid, at line 2: expected/);
  expect(() => learn(steps, [new Source("a", { name: "a.txt" })])).toThrow(/^Sample a.txt is not valid/);
  expect(() => learn(steps, "a + 1;")).toThrow(/a list of valid texts/);
});

describe("traceRepair", () => {
  const figuresOf = (line) => line.match(/-?\d+\.\d/g).map(Number);

  test("lists the repair that won first, with terms that add up to its score", () => {
    const [heading, columns, best, ...others] = traceRepair(plainJson, "[1, 2 3]").split("\n");
    expect([heading, columns.trim().split(/ +/)]).toEqual([
      '1:7: failed at "3"',
      ["share", "bits", "slip", "text", "layout", "rest", "repair"],
    ]);
    expect(best).toMatch(/\+ "," at 1:6/);
    const [bits, ...terms] = figuresOf(best);
    expect(Math.abs(terms.reduce((sum, term) => sum + term) - bits)).toBeLessThan(0.25);
    expect(others.filter((line) => line.includes("none of these"))).toHaveLength(1);
  });

  test("lists the facts on request, and says when there was nothing to repair", () => {
    expect(traceRepair(plainJson, "[1, 2 3]", { facts: true, limit: 1 })).toMatch(/insert\.any\.separator/);
    expect(traceRepair(plainJson, "[1]")).toBe("no repair was sought");
  });
});
