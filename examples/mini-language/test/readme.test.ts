import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { toEbnf } from "@darn/combinators/generate";
import { expect, test } from "vitest";
import { grammar, ruleNames } from "../src/syntax/grammar.js";

const README = fileURLToPath(new URL("../README.md", import.meta.url));

// `vitest -u` writes the syntax into the page.
test("the README has the syntax that the grammar has", async () => {
  const [before, after] = readFileSync(README, "utf8").split(/(?<=```ebnf\n)[^`]*/);
  await expect(before + toEbnf(grammar, { rules: ruleNames }) + after).toMatchFileSnapshot(README);
});
