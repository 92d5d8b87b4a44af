import { SET } from "../../../packages/combinators/src/recovery/repair/score/set.js";
import type { Choice, Options } from "./choices.js";

/** How far from 0 a cost is expected to lie, in bits. It keeps down the costs of facts that are seldom seen. */
const SPREAD_BITS = 2;
const ROUNDS = 200;
const FIRST_STEP_BITS = 0.25;

/** How much the order of the search counts, beside the ranking. */
const ORDER_WEIGHT = 0.15;

/** What is known beforehand of some costs: the least and the most that they can be, by row and column. */
const BOUNDS: readonly (readonly [RegExp, number, number])[] = [
  // Students' programs are often indented wrongly, but in a tidy text the indentation is to be believed.
  [/^misfit in tidy text\t(?:overrun|outdented|indented|unopened)/, 2.5, Infinity],
  // Only differences between scores can be fitted. The search's hopes are absolute, so one cost is held.
  [/^another slip\tbase/, 0, 0],
  // Too few cases show these.
  [/^fails again\tin brackets from/, 2, Infinity],
  [/^layout\ttakes a closer/, 8, Infinity],
  [/^edit\tdelete last, with few/, -Infinity, -6],
  [/^delete a quote\tthat opens/, 7, Infinity],
  [/^edit\tinsert a closer round one/, 4, Infinity],
  [/^edit\tindent further/, 1, Infinity],
  [/^delete doubled\tname/, -1.5, Infinity],
  [/^spacing\tjoins/, -Infinity, -11],
  [/^(?:overrun|outdented|indented|early|adrift|layout|misfit|fails on|fails as|wait)/, 0, Infinity],
];

export type Table = Record<string, Record<string, number>>;

interface Candidate {
  readonly facts: Int32Array;
  readonly amounts: Float64Array;
  readonly isRight: boolean;
}

/** The costs under which the right candidates have the largest shares, found by gradient descent with Adam's steps. */
export function fitTable(choices: readonly Choice[], start: Table): { table: Table; bitsPerChoice: number } {
  const indexes = new Map<string, number>();
  const indexOf = (key: string): number => indexes.get(key) ?? indexes.set(key, indexes.size).size - 1;
  const packed = (options: Options): Candidate[] =>
    options
      .map(({ items, isRight }) => ({ items: items.filter(({ row }) => !SET[row]), isRight }))
      .map(
        ({ items, isRight }): Candidate => ({
          facts: Int32Array.from(items, ({ row, column }) => indexOf(`${row}\t${column}`)),
          amounts: Float64Array.from(items, ({ amount }) => amount),
          isRight,
        }),
      );
  const examples = choices.map(({ after, weight }) => ({ candidates: packed(after), weight }));
  const orders = choices.flatMap(({ before, weight }) =>
    before.some(({ isRight }) => isRight) ? { candidates: packed(before), weight: weight * ORDER_WEIGHT } : [],
  );
  const names = [...indexes.keys()].map((key) => key.split("\t") as [string, string]);
  const bounds = [...indexes.keys()].map((key) => BOUNDS.find(([pattern]) => pattern.test(key)));
  const costs = Float64Array.from(names, ([row, column]) => start[row]?.[column] ?? 0);
  const [mean, variance] = [new Float64Array(costs.length), new Float64Array(costs.length)];
  let loss = 0;
  for (let round = 1; round <= ROUNDS; round++) {
    const slopes = costs.map((cost) => cost / SPREAD_BITS ** 2 / Math.LN2);
    loss = examples.reduce((sum, { candidates, weight }) => sum + addSlopes(candidates, costs, slopes, weight), 0);
    for (const { candidates, weight } of orders) addSlopes(candidates, costs, slopes, weight);
    for (const [index, slope] of slopes.entries()) {
      const first = 0.9 * (mean[index] as number) + 0.1 * slope;
      const second = 0.99 * (variance[index] as number) + 0.01 * slope ** 2;
      [mean[index], variance[index]] = [first, second];
      const direction = first / (1 - 0.9 ** round) / (Math.sqrt(second / (1 - 0.99 ** round)) + 1e-9);
      const cost = (costs[index] as number) - FIRST_STEP_BITS * (1 - round / ROUNDS) * direction;
      const [, least = -Infinity, most = Infinity] = bounds[index] ?? [];
      costs[index] = Math.min(most, Math.max(least, cost));
    }
  }
  const table: Table = {};
  for (const [index, [row, column]] of names.entries())
    table[row] = { ...table[row], [column]: costs[index] as number };
  return { table, bitsPerChoice: loss / examples.length };
}

/** Gives the surprise of the right candidates, in bits, and adds how that changes with each cost. */
function addSlopes(
  candidates: readonly Candidate[],
  costs: Float64Array,
  slopes: Float64Array,
  weight: number,
): number {
  const bits = candidates.map(({ facts, amounts }) => {
    let sum = 0;
    for (let at = 0; at < facts.length; at++) sum += (costs[facts[at] as number] as number) * (amounts[at] as number);
    return sum;
  });
  const least = Math.min(...bits);
  const weights = bits.map((own) => 2 ** Math.max(least - own, -500));
  const total = weights.reduce((sum, own) => sum + own);
  const right = weights.reduce((sum, own, index) => sum + (candidates[index]?.isRight ? own : 0), 0);
  for (const [index, { facts, amounts, isRight }] of candidates.entries()) {
    const pull = weight * (weights[index] as number) * (Number(isRight) / right - 1 / total);
    for (let at = 0; at < facts.length; at++) (slopes[facts[at] as number] as number) += pull * (amounts[at] as number);
  }
  return Math.log2(total / right);
}
