import { identifier, repeat, separated } from "@darn/combinators";
import { report } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ini, iniSamples, jsonSamples, plainJson, script, scriptSamples } from "./support/grammars.js";

const placed = (errors, shift) =>
  report(errors).map(({ code, labels, fixes = [] }) => ({
    code,
    labels: labels?.map(({ span }) => [span.start - shift, span.end - shift]),
    fixes: fixes.map(({ applicability, edits }) => [
      applicability,
      edits.map(({ span, text }) => [span.start - shift, span.end - shift, text]),
    ]),
  }));

test("a fix stays inside the range", () => {
  const { errors } = plainJson.parse("see   , [1]", { range: { start: 6, end: 11 } });
  expect(placed(errors, 0).map(({ fixes }) => fixes[0][1])).toEqual([[[6, 8, ""]]]);
});

test.each([
  ["JSON", plainJson, jsonSamples],
  ["a script", script, scriptSamples],
  ["settings", ini, iniSamples],
  ["words", repeat(separated(identifier(), ",", { min: 1 })).skipping(/\s+/), ["a, b\nc, d e"]],
])("a broken range of %s gets the errors and fixes that it gets alone", (_, parser, samples) => {
  const before = fc.constantFrom("see   ", "<<<<<<< a\n\n  [ ", "\n\n", "a\r\n\t");
  const noise = fc.constantFrom("", "", ",", " ", "\n", "]", "}", '"', "=", "@", "x ");
  const alike = (sample, prefix, at, length, added) => {
    const cut = at % 3 === 0 ? 0 : at % sample.length;
    const text = sample.slice(0, cut) + added + sample.slice(cut + length);
    const range = { start: prefix.length, end: prefix.length + text.length };
    const inside = parser.parse(`${prefix}${text} ]"`, { range });
    expect(placed(inside.errors, range.start)).toEqual(placed(parser.parse(text).errors, 0));
  };
  fc.assert(fc.property(fc.constantFrom(...samples), before, fc.nat(), fc.nat(3), noise, alike), {
    seed: 1,
    numRuns: Number(process.env.FUZZ_SCALE ?? 1) * 120,
  });
});
