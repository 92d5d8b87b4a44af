import { learn, type ParseOptions } from "@darn/combinators";
import { compareRecovery, type Score } from "@darn/combinators/testing";
import { report } from "@darn/errors";
import { type Language, languages, type Mistake, type Mistakes } from "@darn/languages";
import { milliseconds, table } from "../harness/table.js";

/** One in so many of the fixed texts is a sample for `learn`, and its mistake is not scored. */
const SAMPLE_EVERY = 8;
/** Each text is timed so often, and its least time counts. */
const TIMINGS = 3;

const HEADINGS = [
  "Mistakes in",
  "Texts",
  "First fix",
  "First three",
  "Safe fix given",
  "Safe fix right",
  "Median",
  "99th percentile",
];

const percent = (rate: number): string => (Number.isNaN(rate) ? "–" : `${(100 * rate).toFixed(1)}%`);

function sortedTimes(language: Language, cases: readonly Mistake[], options: ParseOptions): number[] {
  const times = cases.map(() => Infinity);
  for (let round = 0; round < TIMINGS; round++) {
    for (const [index, { broken }] of cases.entries()) {
      const began = performance.now();
      report(languages[language].parse(broken, options).errors);
      times[index] = Math.min(times[index] as number, performance.now() - began);
    }
  }
  return times.sort((a, b) => a - b);
}

function rowsOf({ language, mistakes }: Mistakes): string[][] {
  const parser = languages[language];
  const samples = new Set(mistakes.filter((_, index) => index % SAMPLE_EVERY === 0).map(({ fixed }) => fixed));
  const inputs = mistakes.filter(({ fixed }) => !samples.has(fixed));
  if (inputs.length === 0) return [[language, "0", ...HEADINGS.slice(2).map(() => "–")]];
  const row = (name: string, options: Pick<ParseOptions, "statistics">): string[] => {
    const { scores } = compareRecovery(parser, { inputs, strategies: [["repair", "skip"]], print: false, ...options });
    const { first = 0, offered = 0, safe = 0, wrongSafe = 0 } = scores[0] as Score;
    const times = sortedTimes(language, inputs, options);
    return [
      name,
      inputs.length.toLocaleString("en"),
      ...[first, offered, safe, 1 - wrongSafe / safe].map(percent),
      ...[0.5, 0.99].map((share) => milliseconds(times[Math.floor(share * times.length)] as number)),
    ];
  };
  return [row(language, {}), row(`${language}, with ${samples.size} samples`, { statistics: learn(parser, samples) })];
}

/** How often the fixes are those that people made themselves. */
export const peoplesMistakes = (files: readonly Mistakes[]): string => table(HEADINGS, files.flatMap(rowsOf));
