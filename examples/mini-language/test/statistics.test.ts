import { learn } from "@darn/combinators";
import { grammar } from "@darn/mini-language";
import { expect, test } from "vitest";
import { statistics } from "../src/syntax/statistics.js";
import { programsIn, readSample } from "./support.js";

test("the statistics are those of the valid samples; `npm run learn` writes them again", () => {
  expect(statistics).toEqual(learn(grammar, programsIn("valid").sort().map(readSample)));
});
