import { createRequire } from "node:module";
import { join } from "node:path";
import { Source, walk } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grammarOf, namesIn, type Recipe, recipes, textsOf } from "../../combinators/test/support/random-grammar.js";
import { project, ROOT, removeProjects } from "./support/project.js";

/** For a longer search: `FUZZ_SEED=2 FUZZ_SCALE=4 npx vitest run engines`. */
const seed = Number(process.env.FUZZ_SEED ?? 1);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

removeProjects();

type Case = [Recipe, boolean, number];

const CHAINS = ["chain", "chainFresh"];

/** The result, or the name of what was thrown: a random grammar can be faulty behind a `.chain` or a `.filter`. */
async function outcomeOf(parse) {
  try {
    return await parse();
  } catch (error) {
    if (error.name === "GrammarError") return { status: "faulty" };
    throw error;
  }
}

function casesOf(count: number, round: number, hasChain: boolean): Case[] {
  const isSound = ([recipe, skipping]: Case) => {
    try {
      return grammarOf(recipe, skipping).parse("\0", { recovery: "none" }) !== undefined;
    } catch {
      return false;
    }
  };
  const all = fc
    .tuple(recipes, fc.boolean(), fc.nat())
    .filter(([recipe]) => namesIn(recipe).some((name) => CHAINS.includes(name)) === hasChain);
  return fc.sample(all.filter(isSound), { seed: seed * 1000 + round, numRuns: count });
}

/** The parsers that `darn build` makes of some recipes, in one module. */
function built(cases: readonly Case[], flags = "") {
  const user = project({
    "random.mjs": `
      import { grammarOf } from ${JSON.stringify(join(ROOT, "packages/combinators/test/support/recipes.ts"))};
      export const parsers = ${JSON.stringify(cases)}.map(([recipe, skipping]) => grammarOf(recipe, skipping));`,
  });
  expect(user.darn(`build random.mjs --out-dir out${flags}`)).toMatchObject({ status: 0 });
  // Node itself loads it, and the repair that it imports.
  return createRequire(import.meta.url)(user.path("out/random.js")).parsers;
}

const leavesOf = (errors) => [...walk(errors)].map(({ node }) => node).filter((node) => !("children" in node));
const isSyntaxError = (errors) =>
  leavesOf(errors).some(({ kind, rule }) => kind === "expected" || rule === "bad-indentation");
const expectedIn = (errors) =>
  [...new Set(leavesOf(errors).flatMap(({ expected = [] }) => expected.map((item) => JSON.stringify(item))))].sort();

/** Compares with the machine, and counts in how many failures the place and the expected set are also the machine's. */
async function compare(cases: readonly Case[], parsers, tally) {
  for (const [index, [recipe, skipping, textSeed]] of cases.entries()) {
    const [library, parser] = [grammarOf(recipe, skipping), parsers[index]];
    // It has no code of its own, so all of it is interpreted.
    const derived = parser.map((value) => value);
    for (const text of textsOf(recipe, skipping, textSeed)) {
      const where = `${JSON.stringify([recipe, skipping])} on ${JSON.stringify(text)}`;
      const plain = await outcomeOf(() => library.parse(text, { recovery: "none", engine: "machine" }));
      for (const own of [parser, derived]) {
        const result = await outcomeOf(() => own.parse(text, { recovery: "none" }));
        if (plain.status === "faulty" || !isSyntaxError(plain.errors)) {
          expect(result, where).toEqual(plain);
          tally.valid++;
          continue;
        }
        expect([result.status, isSyntaxError(result.errors)], where).toEqual(["failed", true]);
        const isAlike =
          leavesOf(plain.errors).some(({ span }) => span.start === result.errors[0].span.start) &&
          String(expectedIn(result.errors)) === String(expectedIn(plain.errors));
        tally[isAlike ? "alike" : "unlike"]++;
      }
      expect(await outcomeOf(() => parser.parseAsync(text)), where).toEqual(await outcomeOf(() => library.parse(text)));

      const source = new Source(`a ${text} b`, { name: "input" });
      const options = {
        recovery: "none",
        range: { start: 2, end: 2 + text.length },
        maxDepth: text.length % 2 ? 10_000 : text.length % 5,
      } as const;
      const prefix = await outcomeOf(() => parser.parsePrefix(source, options));
      const expected = await outcomeOf(() => library.parsePrefix(source, options));
      if (prefix.errors?.[0]?.rule === "undecided") expect(options.maxDepth, where).toBeLessThan(5);
      else if (expected.status === "ok") expect(prefix, where).toEqual(expected);
      else expect(prefix.status, where).toBe(expected.status);
    }
  }
}

test.each([
  ["that share one module", 4, 150, false],
  ["with .chain", 1, 150, true],
  ["each in a module of its own", 12, 1, false],
])(
  "built parsers %s agree with the machine on random grammars",
  async (_, rounds, count, hasChain) => {
    const tally = { valid: 0, alike: 0, unlike: 0 };
    for (let round = 0; round < rounds * scale; round++) {
      const cases = casesOf(count, round, hasChain);
      await compare(cases, built(cases), tally);
    }
    expect(tally.valid).toBeGreaterThan(rounds * count * 2);
    // The machine also knows a comment that never closes, and a closer of several tokens.
    expect(tally.alike / (tally.alike + tally.unlike)).toBeGreaterThan(count > 1 ? 0.9 : 0.7);
  },
  1_800_000,
);

test("with repair from the start, `parse` gives what the library gives on any text", async () => {
  const cases = casesOf(100 * scale, 100, false);
  const parsers = built(cases, " --with-repair");
  for (const [index, [recipe, skipping, textSeed]] of cases.entries()) {
    const library = grammarOf(recipe, skipping);
    for (const text of textsOf(recipe, skipping, textSeed))
      expect(await outcomeOf(() => parsers[index].parse(text))).toEqual(await outcomeOf(() => library.parse(text)));
  }
}, 1_800_000);
