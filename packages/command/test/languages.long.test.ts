import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "@darn/json";
import { languages, samplesOf } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { toml } from "@darn/toml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { documents } from "../../../examples/toml/test/documents.js";
import { jsonSamples } from "../../combinators/test/support/grammars.js";
import { project, ROOT, removeProjects } from "./support/project.js";

removeProjects();

const MINI =
  'fn twice(x: int) -> int { return x * 2; }\nlet all = [1, twice(2)];\nwhile len(all) < 3 { push(all, 0); } // done\nprint "ok";\n';

const GRAMMARS = [
  ...Object.entries(languages).map(([name, parser]) => [
    name,
    `examples/languages/src/${name}.ts`,
    name,
    parser,
    samplesOf(name),
  ]),
  ["json", "examples/json/src/index.ts", "json", json, jsonSamples],
  [
    "toml",
    "examples/toml/src/index.ts",
    "toml",
    toml,
    fc.sample(documents, { seed: 1, numRuns: 40 }).filter((text) => toml.parse(text).status === "ok"),
  ],
  ["mini", "examples/mini-language/src/index.ts", "grammar", mini, [MINI]],
];

test.each(GRAMMARS)(
  "%s, built, agrees with the library on its samples, whole and with a few characters lost",
  async (_, file, name, library, samples) => {
    const user = project({ "language.mjs": `export { ${name} as parser } from ${JSON.stringify(join(ROOT, file))};` });
    expect(user.darn("build language.mjs --out-dir out").status).toBe(0);
    const { parser } = createRequire(import.meta.url)(user.path("out/language.js"));
    const cuts = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 4 })), { seed: 1, numRuns: 60 });
    const damaged = cuts.map(([index, place, length]) => {
      const text = samples[index % samples.length];
      return text.slice(0, place % text.length) + text.slice((place % text.length) + length);
    });
    expect(library.parse(samples[0]).status).toBe("ok");
    for (const text of [...samples, ...damaged]) {
      const [result, plain] = [parser, library].map((own) => own.parse(text, { recovery: "none" }));
      if (plain.status === "ok") expect(result).toEqual(plain);
      else expect([result.status, result.errors[0].rule === "undecided"]).toEqual(["failed", false]);
      expect(await parser.parseAsync(text)).toEqual(library.parse(text));
    }
  },
  300_000,
);
