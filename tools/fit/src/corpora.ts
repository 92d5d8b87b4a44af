import { readFileSync } from "node:fs";
import { learn, type Parser, type Statistics } from "@darn/combinators";
import { mistakesIn } from "@darn/languages";
import { Damager } from "../../../packages/combinators/src/testing/damage.js";
import { Random } from "../../../packages/combinators/src/testing/random.js";
import { AS_PEOPLE_DO, AT_RANDOM, BY_HABIT, type Harm } from "../../../packages/combinators/src/testing/wounds.js";
import { readCorpus } from "./corpus.js";
import { isValid, LANGUAGES, type Language } from "./languages.js";
import {
  damagedTags,
  excerptsOf,
  gluedNumbers,
  lostClosers,
  movedLines,
  neighbouringSlips,
  prefixesOf,
  shortLines,
  unclosedLines,
} from "./made-texts.js";
import { type WithOtherText, withOtherText } from "./other-text.js";
import { RARE_SLIPS, withAddresses } from "./slips.js";
import { SMALL_LANGUAGES } from "./small-languages.js";

/** A broken text. One with neither `fixed` nor `aside` is cut off, or has a line that is, and wants finishing. */
export interface Example extends Partial<WithOtherText> {
  readonly text: string;
  readonly fixed?: string | undefined;
  /** Names and values have to come back as they were, and not only by their kind. */
  readonly isExact?: boolean | undefined;
  /** Where a line stops short. */
  readonly shortAt?: number;
  /** For a text with two slips: the text with each alone. */
  readonly alone?: readonly string[];
}

/** Broken texts of one language, from one source. */
export interface Corpus {
  readonly language: string;
  readonly source: "people" | "people, with samples" | "made" | "corpus";
  readonly parser: Parser<unknown>;
  readonly examples: readonly Example[];
  /** How much each example counts. */
  readonly weight: number;
  readonly statistics?: Statistics;
}

/** Each language of people's mistakes counts as this many examples, unless that gives one more than the most weight. */
const WEIGHT_OF_LANGUAGE = 6_250;
const MOST_WEIGHT = 10;
/** C counts more, because it alone stands for the many languages of braces and terminators. */
const EMPHASIS: Readonly<Record<string, number>> = { c: 1.4 };
/** How much a made mistake counts, and one of the corpus, which says what users of the project have seen. */
const MADE_WEIGHT = 0.45;
const CORPUS_WEIGHT = 15;
/** One fixed text in so many is a sample for `learn`. */
const SAMPLE_EVERY = 10;
/** In these, names and values are data, so they have to come back exactly. */
const DATA_LANGUAGES = ["json", "toml"];
/** People's own mistakes show how seldom a name is doubled, and random damage would drown that. */
const DOUBLED_NAME = /\b([a-z_]\w*) \1\b/i;

/** People's own mistakes from `LANGUAGE=FILE`, and the damage that is made in the texts which they mended. */
export function peoplesMistakes(argument: string): Corpus[] {
  const [, language = "", path = ""] = /^(\w+)=(.+)/.exec(argument) ?? [];
  const { parser } = LANGUAGES[language] ?? {};
  if (!parser) throw new RangeError(`Give LANGUAGE=FILE, with one of ${Object.keys(LANGUAGES).join(", ")}.`);
  const isExact = DATA_LANGUAGES.includes(language);
  const examples = mistakesIn(readFileSync(path, "utf8"), path)
    .filter(({ broken, fixed }) => isValid(parser, fixed) && !isValid(parser, broken))
    .map(({ broken, fixed }) => ({ text: broken, fixed, isExact }));
  const texts = examples.map(({ fixed }) => fixed).filter(({ length }) => length < 1_500);
  const samples = new Set(texts.filter((_, index) => index % SAMPLE_EVERY === 0));
  const weight = ((EMPHASIS[language] ?? 1) * Math.min(MOST_WEIGHT, WEIGHT_OF_LANGUAGE / examples.length)) / 2;
  const unseen = examples.filter(({ fixed }) => !samples.has(fixed));
  const made = [
    ...cutOff(parser, texts, 150),
    ...unclosedLines(parser, texts, 100, 1),
    ...neighbouringSlips(parser, texts, 900, 1),
  ];
  return [
    { language, source: "people", parser, examples, weight },
    { language, source: "people, with samples", parser, examples: unseen, weight, statistics: learn(parser, samples) },
    { language, source: "made", parser, examples: made, weight: MADE_WEIGHT },
  ];
}

const cutOff = (parser: Parser<unknown>, texts: readonly string[], count: number): Example[] =>
  prefixesOf(parser, texts, count, 1).map((text) => ({ text }));

function damaged({ parser, samples }: Language, scale: number): Example[] {
  const excerpts = scale > 1 ? excerptsOf(parser, samples) : [];
  return [samples, excerpts].flatMap((texts, seed): Example[] => {
    const made = (harms: readonly Harm[], count: number, mistakes = 1, given = texts) =>
      given.length === 0 ? [] : new Damager(parser, given, harms, seed).cases(count * scale, mistakes);
    const others = texts.length === 0 ? [] : withOtherText(texts, 20 * scale, new Random(seed));
    return [
      ...made(AS_PEOPLE_DO, 80),
      ...made(AS_PEOPLE_DO, 5, 3),
      ...made(BY_HABIT, 8),
      ...made(AT_RANDOM, 25).filter((given) => "value" in given && !DOUBLED_NAME.test(given.text)),
      ...made(RARE_SLIPS, 10),
      ...made(
        RARE_SLIPS,
        6,
        1,
        withAddresses(texts).filter((text) => isValid(parser, text)),
      ),
      ...others.filter(({ text }) => !isValid(parser, text)),
      ...movedLines(parser, texts, 60 * scale, seed),
      ...lostClosers(parser, texts, 10 * scale, seed),
      ...damagedTags(parser, texts, 60 * scale, seed),
      ...shortLines(parser, texts, 8 * scale, seed),
      ...unclosedLines(parser, texts, 10 * scale, seed),
      ...gluedNumbers(parser, texts, 6 * scale, seed),
      ...cutOff(parser, texts, 10 * scale),
      ...neighbouringSlips(parser, texts, 10 * scale, seed),
    ];
  });
}

/** The project's own examples: damage to the samples of every grammar, and the corpus. */
export function ownMistakes(): Corpus[] {
  const cases = readCorpus();
  return Object.entries(LANGUAGES).flatMap(([language, given]): Corpus[] => {
    const { parser } = given;
    const own = cases.flatMap(({ language: name, broken, fixed }) =>
      name === language && fixed !== null ? { text: broken, fixed, isExact: true } : [],
    );
    return [
      {
        language,
        source: "made",
        parser,
        examples: damaged(given, language in SMALL_LANGUAGES ? 1 : 3),
        weight: MADE_WEIGHT,
      },
      { language, source: "corpus", parser, examples: own, weight: CORPUS_WEIGHT },
    ];
  });
}
