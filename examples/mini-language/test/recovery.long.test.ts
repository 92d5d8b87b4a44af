import { tokenize } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { check, grammar, parse } from "@darn/mini-language";
import fc from "fast-check";
import { expect, test } from "vitest";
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
