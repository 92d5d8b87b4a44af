import { type ErrorTree, isError, report } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { interpret } from "../engine/interpret.js";
import { jobOf, type Recovery } from "../engine/options.js";
import { nodeOf, type Parser } from "../grammar/parser.js";
import { type Case, Damager } from "./damage.js";
import { sameButForSpans } from "./equal.js";
import { type Score, tableOf } from "./score.js";

declare const console: { log(text: string): void };

const DEFAULT_COUNT = 200;
const STRATEGIES: readonly Recovery[] = ["none", "skip", "declared", "repair", ["declared", "repair", "skip"]];

/** A text with mistakes in it: one, unless it says how many. With `value`, it also counts towards `restored`. */
export type BrokenInput<T = unknown> =
  string | { readonly text: string; readonly mistakes?: number; readonly value?: T };

/** What to compare on: broken `inputs`, or valid `samples` to damage. */
export type CompareOptions<T = unknown> = {
  /** Default: none, skip, declared, repair, and all three together. */
  readonly strategies?: readonly Recovery[];
  /** Whether a value was restored. Default: deep equality that ignores the `start` and `end` of spans. */
  readonly equal?: (recovered: T, intended: T) => boolean;
  /** Where the table goes. Default `console.log`. */
  readonly print?: false | ((table: string) => void);
} & (
  | { readonly inputs: readonly BrokenInput<T>[] }
  | {
      /** Valid texts, to be damaged token by token. */
      readonly samples: readonly string[];
      /** How many texts get one mistake. A third as many get three. Default 200. */
      readonly count?: number;
      /** Default 1. */
      readonly seed?: number;
    }
);

/** The figures of `compareRecovery`, as data and as the table that it prints. */
export interface Comparison {
  /** In the order of the strategies. */
  readonly scores: readonly Score[];
  readonly table: string;
}

interface Outcome {
  readonly given: Case;
  readonly errors: number;
  readonly exact: boolean;
  readonly restored: boolean | undefined;
  readonly skipped: number;
  readonly steps: number;
}

/**
 * Runs recovery strategies on the same broken texts, prints a table of how each did, and gives the figures. It is
 * deterministic, and works with any test runner.
 *
 * @example
 * const { scores } = compareRecovery(list, { samples: ["[1, [2, 3], 4]"], strategies: ["skip", "repair"] });
 */
export function compareRecovery<T>(parser: Parser<T>, options: CompareOptions<NoInfer<T>>): Comparison {
  const { cases, triples } = casesOf(parser, options);
  if (cases.length === 0)
    throw new RangeError("There is nothing to compare: give some `inputs`, or `samples` that damage can break.");
  const equal = (options.equal ?? sameButForSpans) as (a: unknown, b: unknown) => boolean;
  const scores = (options.strategies ?? STRATEGIES).map((recovery): Score => {
    const run = (given: Case): Outcome => outcomeOf(parser, given, recovery, equal);
    const outcomes = cases.map(run);
    const total = (part: (outcome: Outcome) => number): number =>
      outcomes.reduce((sum, outcome) => sum + part(outcome), 0);
    return {
      strategy: [recovery].flat().join("+") || "none",
      exact: rate(outcomes.map(({ exact }) => exact)) ?? 0,
      exactWithThree: rate(triples.map((given) => run(given).exact)),
      errorsPerMistake:
        total(({ errors }) => errors) /
        Math.max(
          1,
          total(({ given }) => given.mistakes),
        ),
      restored: rate(outcomes.flatMap(({ restored }) => restored ?? [])),
      skipped:
        total(({ skipped }) => skipped) /
        Math.max(
          1,
          total(({ given }) => given.text.length),
        ),
      steps: total(({ steps }) => steps) / outcomes.length,
      misses: outcomes.filter(({ exact }) => !exact).map(({ given }) => given.text),
    };
  });
  const table = tableOf(scores);
  if (options.print !== false) (options.print ?? console.log)(table);
  return { scores, table };
}

function casesOf<T>(parser: Parser<T>, options: CompareOptions<T>): { cases: Case[]; triples: Case[] } {
  if ("inputs" in options) {
    const cases = options.inputs.map(
      (input): Case =>
        typeof input === "string" ? { text: input, mistakes: 1 } : { ...input, mistakes: input.mistakes ?? 1 },
    );
    return { cases, triples: cases.filter(({ mistakes }) => mistakes === 3) };
  }
  const { samples = [], count = DEFAULT_COUNT, seed = 1 } = options;
  const damager = new Damager(parser, samples, seed);
  return { cases: damager.cases(count, 1), triples: damager.cases(Math.ceil(count / 3), 3) };
}

function outcomeOf(
  parser: Parser<unknown>,
  given: Case,
  recovery: Recovery,
  equal: (a: unknown, b: unknown) => boolean,
): Outcome {
  const { result, steps } = interpret(engineFor(nodeOf(parser), true).program, jobOf(given.text, { recovery }));
  const diagnostics = report(result.errors).filter(isError);
  const finished = result.status !== "failed";
  const stoppedAt = finished ? given.text.length : (diagnostics.at(-1)?.labels?.[0]?.span.start ?? 0);
  return {
    given,
    errors: diagnostics.length,
    exact: finished && diagnostics.length === given.mistakes,
    restored: "value" in given ? finished && equal(result.value, given.value) : undefined,
    skipped: skippedLength(result.errors, stoppedAt) + given.text.length - stoppedAt,
    steps,
  };
}

/** How much of the text before `limit` recovery skipped or removed. */
function skippedLength(tree: ErrorTree, limit: number): number {
  const steps = tree.flatMap((node) => (node.kind === "recovery" ? node.steps : []));
  const spans = steps
    .filter(({ slip, removed, inserted }) => slip === "skipped" || (removed && !inserted))
    .map(({ span }) => span);
  let length = 0;
  let covered = 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    length += Math.max(0, Math.min(end, limit) - Math.max(start, covered));
    covered = Math.max(covered, end);
  }
  return length;
}

function rate(outcomes: readonly boolean[]): number | undefined {
  return outcomes.length === 0 ? undefined : outcomes.filter(Boolean).length / outcomes.length;
}
