/** Fits the weights by which repairs are ranked, and checks how far they carry. docs/architecture.md has the method. */
import { isMainThread } from "node:worker_threads";
import { Command, InvalidArgumentError } from "commander";
import { FITTED } from "../../../packages/combinators/src/recovery/repair/score/score.js";
import type { Choice } from "./choices.js";
import { calibrationOf, figuresOf } from "./figures.js";
import { fitWeights, sharesOf } from "./optimise.js";
import { FACT_NAMES, isOff, SWITCHES } from "./repairing.js";
import { answerRequests, type Origin, Threads } from "./threads.js";
import { rounded, writeWeights } from "./weights-file.js";

interface Options {
  readonly rounds: number;
  readonly every: number;
  readonly check?: boolean;
  readonly leaveOut?: boolean;
  readonly off?: readonly string[];
  readonly each?: readonly string[];
}

type Choices = readonly (Origin & Choice)[];

function addSwitch(name: string, earlier: readonly string[] = []): string[] {
  if (SWITCHES.includes(name) || FACT_NAMES.some((fact) => isOff(fact, [name]))) return [...earlier, name];
  throw new InvalidArgumentError(`Give the start of a fact's path in weights.ts, or one of: ${SWITCHES.join(", ")}.`);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

/** How surprising the right repair is, in bits, and how often it was found and comes first. */
function summary(choices: Choices, weights: readonly number[]): Record<string, string> {
  const mean = (of: (choice: Choice) => number): number =>
    choices.reduce((sum, choice) => sum + of(choice), 0) / choices.length;
  const wins = ({ repairs }: Choice): number => {
    const shares = sharesOf(repairs, weights).shares.slice(0, -1);
    return repairs.labels[shares.indexOf(Math.max(...shares))] ?? 0;
  };
  return {
    failures: String(choices.length),
    found: (100 * mean(({ repairs }) => 1 - (repairs.labels.at(-1) ?? 0))).toFixed(1),
    first: (100 * mean(wins)).toFixed(1),
    bits: mean(({ repairs }) => -Math.log2(sharesOf(repairs, weights).right)).toFixed(3),
  };
}

/** Scores each language with weights that have not seen the texts, or with `isLeftOut`, any text of that language. */
async function check(
  threads: Threads,
  choices: Choices,
  start: readonly number[],
  off: readonly string[],
  isLeftOut: boolean,
): Promise<void> {
  const languages = [...new Set(choices.filter(({ source }) => source === "people").map(({ language }) => language))];
  const blank = start.map(() => 0);
  const common = isLeftOut
    ? blank
    : fitWeights(
        choices.filter(({ isHeldOut }) => !isHeldOut),
        blank,
        off,
      );
  const [figures, calibration]: [Record<string, object>, Record<string, object>] = [{}, {}];
  for (const language of languages) {
    const weights = isLeftOut
      ? fitWeights(
          choices.filter((choice) => choice.language !== language),
          blank,
          off,
        )
      : common;
    const verdicts = (await threads.ask({ weights, off, language })).filter(({ isHeldOut }) => isLeftOut || isHeldOut);
    for (const [name, own] of groupBy(verdicts, ({ source }) => source.replace("people", language)))
      [figures[name], calibration[name]] = [figuresOf(own), calibrationOf(own)];
  }
  console.log(
    `\n${isLeftOut ? "Each language left out" : "A quarter of each held out"}${off.length > 0 ? `, without ${off.join(", ")}` : ""}:`,
  );
  console.table(figures);
  if (off.length === 0) console.table(calibration);
}

/** Which candidates are looked at depends on the weights, so each round starts from the last one's. */
async function run(files: readonly string[], options: Options): Promise<void> {
  const { rounds, off = [], each = [] } = options;
  const threads = new Threads(files, options.every);
  let weights = FITTED;
  let choices: Choices = [];
  for (let round = 1; round <= rounds; round++) {
    choices = await threads.ask({ weights, off });

    weights = rounded(fitWeights(choices, weights, off));
    const sources = groupBy(choices, ({ source, language }) =>
      source.startsWith("people") ? source.replace("people", language) : source,
    );
    console.table(Object.fromEntries(sources.map(([name, own]) => [name, summary(own, weights)])));
  }
  if (off.length + each.length === 0) writeWeights(weights);
  if (options.check) await check(threads, choices, weights, off, false);
  if (options.leaveOut) await check(threads, choices, weights, off, true);
  for (const name of each) await check(threads, choices, weights, [...off, name], options.leaveOut === true);
  await threads.close();
}

if (!isMainThread) answerRequests();
else {
  await new Command("fit")
    .description("Fits the weights by which repairs are ranked. Unless something is switched off, it writes them.")
    .argument("<mistakes...>", "LANGUAGE=FILE, where each line of the file is { broken, fixed } in JSON")
    .option("--rounds <count>", "how often to collect the candidates and fit", Number, 2)
    .option("--every <count>", "use one example in so many, for a quick try", Number, 1)
    .option("--check", "score each language on a quarter that is held out of a fit")
    .option("--leave-out", "score each language by a fit to the others alone")
    .option("--off <names...>", "facts, proposers, moves or laws to do without", addSwitch)
    .option("--each <names...>", "score once without each of these", addSwitch)
    .action(run)
    .parseAsync();
}
