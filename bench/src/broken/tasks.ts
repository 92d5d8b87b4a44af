import type { Parser } from "@darn/combinators";
import { json as example } from "@darn/json";
import { languages } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { json } from "../json/darn.js";

// Each takes a `Texts` in JSON. It times its parses in turn, so that a slow spell of the host hits them alike.

const GRAMMARS = { ...languages, json, example, mini } satisfies Record<string, Parser<unknown>>;

export interface Texts {
  readonly grammar: keyof typeof GRAMMARS;
  readonly texts: readonly string[];
}

function timesOf(task: string, rounds: number): number[][] {
  const { grammar, texts }: Texts = JSON.parse(task);
  const times = texts.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, text] of texts.entries()) {
      const started = performance.now();
      GRAMMARS[grammar].parse(text);
      times[index]?.push(performance.now() - started);
    }
  }
  return times;
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** The second text's time over the first's, after a warm-up. */
export function ratio(task: string): number {
  const [valid = Number.NaN, broken = Number.NaN] = timesOf(task, 60).map((times) => median(times.slice(30)));
  return broken / valid;
}

/** The first text's time over the median of the others' times, after a warm-up. */
export function overMedian(task: string): number {
  const [first = Number.NaN, ...others] = timesOf(task, 12).map((times) => median(times.slice(5)));
  return first / median(others);
}

/** The time of the slowest text, each by the median of three runs. */
export const worst = (task: string): number => Math.max(...timesOf(task, 3).map(median));
