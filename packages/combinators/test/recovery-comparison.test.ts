import { compareRecovery } from "@darn/combinators/testing";
import { describe, expect, test } from "vitest";
import {
  declaredIni,
  declaredJson,
  declaredScript,
  iniSamples,
  jsonSamples,
  scriptSamples,
} from "./support/grammars.js";

describe.each([
  ["JSON", declaredJson, jsonSamples],
  ["keywords and `end`", declaredScript, scriptSamples],
  ["one item a line", declaredIni, iniSamples],
])("the strategies on %s", (_, parser, samples) => {
  const [none, skip, declared, repair] = compareRecovery(parser, {
    samples,
    strategies: ["none", "skip", "declared", "repair"],
    print: false,
  }).scores;

  test("none stops at the first mistake", () => {
    expect(none).toMatchObject({ exact: 0, restored: 0, errorsPerMistake: 1 });
    expect(none.skipped).toBeGreaterThan(skip.skipped);
  });

  test.each([
    ["skip", skip],
    ["declared", declared],
  ])("%s gets through most texts, but loses part of them", (_name, score) => {
    expect(score.exact).toBeGreaterThan(0.5);
    expect(score.restored).toBeLessThan(repair.restored);
    expect(score.skipped).toBeGreaterThan(2 * repair.skipped);
  });

  test("repair reports each mistake once, restores the most, and takes the most steps", () => {
    expect(repair.exact).toBeGreaterThanOrEqual(Math.max(0.92, skip.exact, declared.exact));
    expect(repair.exactWithThree).toBeGreaterThanOrEqual(0.75);
    expect(repair.restored).toBeGreaterThan(0.7);
    expect(repair.steps).toBeGreaterThan(Math.max(none.steps, skip.steps, declared.steps));
  });
});
