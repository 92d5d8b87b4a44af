import { readdirSync, readFileSync } from "node:fs";
import { learn, type Parser, type Statistics } from "@darn/combinators";
import { json } from "@darn/json";
import { languages, type Mistakes } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { type Case, Damager } from "../../../packages/combinators/src/testing/damage.js";
import { Random } from "../../../packages/combinators/src/testing/random.js";
import { AS_PEOPLE_DO, AT_RANDOM, BY_HABIT } from "../../../packages/combinators/src/testing/wounds.js";
import { jsonDocuments } from "./json-documents.js";
import { withOtherText } from "./other-text.js";
import { SMALL_LANGUAGES } from "./small-languages.js";

export const ROOT: URL = new URL("../../../", import.meta.url);

/** Broken texts of one language. One without `fixed` holds something that is no slip, such as prose. */
export interface Corpus {
  readonly name: string;
  readonly parser: Parser<unknown>;
  readonly cases: readonly Case[];
  /** How much each case counts. */
  readonly weight: number;
  readonly statistics?: Statistics;
}

/** Each language of people's mistakes counts as this many cases, so that the one with the most does not rule. */
const CASES_PER_LANGUAGE = 5_000;

/** People's own mistakes show how seldom a name is doubled or lost, and random damage would drown that. */
const DOUBLED_NAME = /\b([a-z_]\w*) \1\b/i;

const isValid = (parser: Parser<unknown>, text: string): boolean =>
  parser.parse(text, { recovery: "none" }).status === "ok";

/** They are repaired without statistics, and some of them also with. */
export function peoplesMistakes({ language, forFitting: pairs }: Mistakes): Corpus[] {
  const parser = languages[language];
  const samples = new Set(pairs.filter((_, index) => index % 8 === 0).map(({ fixed }) => fixed));
  const cases = pairs.map(({ broken, fixed }): Case => ({ text: broken, fixed, mistakes: 1 }));
  const unseen = cases.filter(({ fixed = "" }, index) => !samples.has(fixed) && index % 2 > 0);
  const weight = CASES_PER_LANGUAGE / cases.length;
  return [
    { name: language, parser, cases, weight },
    { name: `${language}, with samples`, parser, cases: unseen, weight, statistics: learn(parser, samples) },
  ];
}

function textsIn(folder: string, extension = ""): string[] {
  const url = new URL(folder, ROOT);
  const files = readdirSync(url).filter((file) => file.includes(".") && file.endsWith(extension));
  return files.sort().map((file) => readFileSync(new URL(file, url), "utf8"));
}

/** The runs of a few lines that are valid by themselves, since short texts give repair little to count. */
function excerptsOf(parser: Parser<unknown>, texts: readonly string[]): string[] {
  return texts.flatMap((text) => {
    const lines = text.split("\n");
    return lines.flatMap((line, first) =>
      [1, 2, 3, 5, 8].flatMap((count) => {
        const margin = new RegExp(`^${/^ */.exec(line)?.[0]}`, "gm");
        const excerpt = lines
          .slice(first, first + count)
          .join("\n")
          .replace(margin, "");
        return line.trim() !== "" && isValid(parser, excerpt) ? excerpt : [];
      }),
    );
  });
}

function damagedSamples(
  name: string,
  parser: Parser<unknown>,
  whole: string[],
  short: string[],
  scale: number,
): Corpus {
  const cases = [whole, short].flatMap((texts, seed) => [
    ...new Damager(parser, texts, AS_PEOPLE_DO, seed).cases(150 * scale, 1),
    ...new Damager(parser, texts, AS_PEOPLE_DO, seed + 2).cases(15 * scale * scale, 3),
    ...new Damager(parser, texts, BY_HABIT, seed).cases(15 * scale, 1),
    ...new Damager(parser, texts, AT_RANDOM, seed)
      .cases(50 * scale, 1)
      .filter((given) => "value" in given && !DOUBLED_NAME.test(given.text)),
    ...withOtherText(texts, 40 * scale, new Random(seed)).flatMap((text) =>
      isValid(parser, text) ? [] : { text, mistakes: 1 },
    ),
  ]);
  return { name: `${name}, damaged`, parser, cases, weight: 1 };
}

/** Mistakes put into the project's own samples. SQL and GraphQL are left out, to show whether the table carries over. */
export function madeMistakes(): Corpus[] {
  const ofLanguage = (name: string, parser: Parser<unknown>, texts: string[]): Corpus =>
    damagedSamples(name, parser, texts, excerptsOf(parser, texts), 2);
  const random = new Random(1);
  return [
    damagedSamples("JSON", json, jsonDocuments(random, 100, 4), jsonDocuments(random, 100, 1), 3),
    ofLanguage("mini", mini, textsIn("examples/mini-language/samples/valid/", ".mini")),
    { ...ofLanguage("lua", languages.lua, textsIn("examples/languages/samples/lua/")), weight: 2 },
    ofLanguage("python", languages.python, textsIn("examples/languages/samples/python/")),
    { ...ofLanguage("template", languages.template, textsIn("examples/languages/samples/template/")), weight: 0.5 },
    ofLanguage("settings", languages.settings, textsIn("examples/languages/samples/settings/")),
    ...Object.entries(SMALL_LANGUAGES).map(([name, { parser, samples }]) => ({
      name,
      parser,
      weight: 1,
      cases: [
        ...new Damager(parser, samples, AS_PEOPLE_DO, 0).cases(250, 1),
        ...new Damager(parser, samples, BY_HABIT, 0).cases(20, 1),
      ],
    })),
  ];
}
