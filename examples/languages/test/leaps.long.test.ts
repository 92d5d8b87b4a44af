import { json } from "@darn/json";
import { languages, samplesOf } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { expect, test } from "vitest";
import { Damager } from "../../../packages/combinators/src/testing/damage.js";
import { AS_PEOPLE_DO, AT_RANDOM } from "../../../packages/combinators/src/testing/wounds.js";
import { generatesCode, leapsIn } from "../../../packages/combinators/test/support/compiled.js";
import { programsIn, readSample } from "../../mini-language/test/support.js";

/** For a longer search: `FUZZ_SEED=2 FUZZ_SCALE=4 npx vitest run leaps`. */
const seed = Number(process.env.FUZZ_SEED ?? 1);
const count = 8 * Number(process.env.FUZZ_SCALE ?? 1);
const LENGTH = 40_000;

function long(samples) {
  const all = samples.map((sample) => `${sample.trimEnd()}\n`).join("");
  return all.repeat(Math.ceil(LENGTH / all.length));
}

const record = (id) => ({
  id,
  name: `item ${id}`,
  sizes: [id, id / 4],
  seller: { tags: ["a", "b"], open: id % 2 === 0 },
});
const records = (length) => Array.from({ length }, (_, id) => record(id));
const nest = (depth) => (depth === 0 ? records(3) : { before: records(8), inner: nest(depth - 1), after: records(8) });

test.each([
  ["flat JSON", json, JSON.stringify(records(250), null, 2)],
  ["deep JSON on one line", json, JSON.stringify(nest(30))],
  ["JSON with warnings", json, JSON.stringify(records(250), null, 1).replaceAll('"name": "item 7', '"id": "item 7')],
  ["mini", mini, long(programsIn("valid").map(readSample))],
  ["lua", languages.lua, long(samplesOf("lua").map((sample) => `do\n${sample}\nend`))],
  ...["python", "template", "settings", "graphql", "sql"].map((name) => [name, languages[name], long(samplesOf(name))]),
])(
  "a long text of %s with mistakes gives just what the machine alone gives",
  (_, parser, sample) => {
    const damage = (harms, mistakes) => new Damager(parser, [sample], harms, seed).cases(count, mistakes);
    const texts = [...damage(AS_PEOPLE_DO, 1), ...damage(AT_RANDOM, 1), ...damage(AS_PEOPLE_DO, 3)].map(
      ({ text }) => text,
    );
    for (const text of texts) expect(parser.parse(text)).toEqual(parser.parse(text, { engine: "machine" }));
    if (generatesCode) expect(texts.filter((text) => leapsIn(parser, text)).length).toBeGreaterThan(texts.length / 2);
  },
  600_000,
);
