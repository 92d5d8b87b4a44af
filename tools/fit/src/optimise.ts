import { Random } from "../../../packages/combinators/src/testing/random.js";
import type { Choice, Options } from "./choices.js";
import { FACT_NAMES, isOff } from "./repairing.js";

/** How far a weight is expected to lie from its prior mean, in bits. It keeps down those of facts that are seldom seen. */
const SPREAD_BITS = 1.1;
/** How often the descent goes through all choices, how many make one step, and how far the first step moves a weight. */
const EPOCHS = 20;
const BATCH = 200;
const FIRST_STEP_BITS = 0.15;

export interface Weighted extends Choice {
  readonly weight: number;
}

/**
 * The facts of one row are alternatives if they go by a sort of token, a move or a distance, and the prior mean of each is
 * then the mean of its row. That of any other fact is 0.
 */
function rowsOfAlternatives(): number[][] {
  const rows = new Map<string, number[]>();
  for (const [fact, name] of FACT_NAMES.entries()) {
    const row = name.slice(0, name.lastIndexOf("."));
    rows.set(row, [...(rows.get(row) ?? []), fact]);
  }
  return [...rows].flatMap(([row, facts]) =>
    ["opener", "join", "24"].some((one) => FACT_NAMES.includes(`${row}.${one}`)) ? [facts] : [],
  );
}

/** The weights under which the right repairs have the largest shares, by gradient descent with Adam's steps. */
export function fitWeights(choices: readonly Weighted[], start: readonly number[], off: readonly string[]): number[] {
  const isFree = FACT_NAMES.map((name) => !isOff(name, off));
  const weights = Float64Array.from(start, (weight, fact) => (isFree[fact] ? weight : 0));
  const [mean, variance] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  const rows = rowsOfAlternatives();
  const random = new Random(1);
  const order = choices.map((choice) => ({ choice, key: random.below(2 ** 30) })).sort((a, b) => a.key - b.key);
  const batches = Math.ceil(order.length / BATCH);
  for (let step = 1; step <= EPOCHS * batches; step++) {
    const pull = 1 / SPREAD_BITS ** 2 / Math.LN2 / batches;
    const slopes = weights.map((weight) => pull * weight);
    for (const row of rows) {
      const prior = row.reduce((sum, fact) => sum + (weights[fact] as number), 0) / (row.length + 1);
      for (const fact of row) (slopes[fact] as number) -= pull * prior;
    }
    for (const { choice } of order.slice((step % batches) * BATCH).slice(0, BATCH)) {
      addRankingSlopes(choice.repairs, weights, slopes, choice.weight);
      addOddsSlopes(choice.tasks, weights, slopes, choice.weight);
    }
    for (const [fact, slope] of slopes.entries()) {
      const first = 0.9 * (mean[fact] as number) + 0.1 * slope;
      const second = 0.999 * (variance[fact] as number) + 0.001 * slope ** 2;
      [mean[fact], variance[fact]] = [first, second];
      const direction = first / (1 - 0.9 ** step) / (Math.sqrt(second / (1 - 0.999 ** step)) + 1e-9);
      if (isFree[fact]) (weights[fact] as number) -= FIRST_STEP_BITS * (1 - step / (EPOCHS * batches)) * direction;
    }
  }
  return [...weights];
}

function bitsOf({ ends, facts, amounts }: Options, weights: ArrayLike<number>): Float64Array {
  const bits = new Float64Array(ends.length);
  for (let option = 0, at = 0; option < ends.length; option++)
    for (; at < (ends[option] as number); at++)
      (bits[option] as number) += (weights[facts[at] as number] as number) * (amounts[at] as number);
  return bits;
}

function addSlopes({ ends, facts, amounts }: Options, pulls: Float64Array, slopes: Float64Array): void {
  for (let option = 0; option < ends.length; option++) {
    const pull = pulls[option] as number;
    if (Math.abs(pull) < 1e-4) continue;
    for (let at = ends[option - 1] ?? 0; at < (ends[option] as number); at++)
      (slopes[facts[at] as number] as number) += pull * (amounts[at] as number);
  }
}

/** The share of each option, and that of the right ones together. */
export function sharesOf(options: Options, weights: ArrayLike<number>): { shares: Float64Array; right: number } {
  const bits = bitsOf(options, weights);
  const least = Math.min(...bits);
  const odds = bits.map((own) => 2 ** Math.max(least - own, -200));
  const total = odds.reduce((sum, own) => sum + own);
  const shares = odds.map((own) => own / total);
  return { shares, right: shares.reduce((sum, share, option) => sum + share * (options.labels[option] as number), 0) };
}

function addRankingSlopes(options: Options, weights: Float64Array, slopes: Float64Array, weight: number): void {
  const { shares, right } = sharesOf(options, weights);
  addSlopes(
    options,
    shares.map((share, option) => weight * share * ((options.labels[option] as number) / right - 1)),
    slopes,
  );
}

/** Each task has odds of its own, as in a logistic regression. */
function addOddsSlopes(options: Options, weights: Float64Array, slopes: Float64Array, weight: number): void {
  const pulls = bitsOf(options, weights).map((bits, task) => {
    const label = options.labels[task] as number;
    return weight * Math.abs(label) * (Number(label > 0) - 1 / (1 + 2 ** bits));
  });
  addSlopes(options, pulls, slopes);
}
