import { expect, test } from "vitest";
// The contenders run in processes of their own, so this tests the build.
import { json, language } from "../dist/contenders.js";
import { race, scratchFile } from "../dist/harness/measure.js";
import { Random } from "../dist/harness/random.js";
import { document, order, shapes } from "../dist/json/documents.js";
import { arrayWithMistakes } from "../dist/json/mistakes.js";
import { program } from "../dist/language/programs.js";
import { WORKLOADS } from "../dist/sections/hand-written.js";

const ONCE = { sampleMs: 0, rounds: 1 };

/** Peggy needs to generate code. */
const runnable = (contenders) =>
  Object.values(contenders).filter(
    ({ name }) => name !== "Peggy" || !process.env.NODE_OPTIONS?.includes("disallow-code-generation"),
  );

test("every JSON parser gives what JSON.parse gives", () => {
  const file = scratchFile("all", `[${shapes.map((shape) => document(shape, 5000))}]`);
  expect(new Set(race(runnable(json), file, ONCE).map(({ digest }) => digest)).size).toBe(1);
});

test("every parser of the language gives the same tree", () => {
  const file = scratchFile("program", program(10_000));
  expect(new Set(race(runnable(language), file, ONCE).map(({ digest }) => digest)).size).toBe(1);
});

test.each(WORKLOADS)("$name gives Darn and the hand-written parser the same value", ({ make, darn, byHand }) => {
  expect(new Set(race([darn, byHand], scratchFile("text", make(10_000)), ONCE).map(({ digest }) => digest)).size).toBe(
    1,
  );
});

test("a race stops when results differ", () => {
  const file = scratchFile("list", "[1]");
  expect(() => race([json.native, language.chevrotain], file, ONCE)).toThrow("Chevrotain and JSON.parse differ");
});

test("a document is broken only if it is given a mistake", () => {
  const random = new Random(1);
  const items = [order(random), order(random)];
  expect(JSON.parse(arrayWithMistakes(items, 0, random))).toEqual(items);
  for (let run = 0; run < 50; run++) expect(() => JSON.parse(arrayWithMistakes(items, 1, random))).toThrow();
});
