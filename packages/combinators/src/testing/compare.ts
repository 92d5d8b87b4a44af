import { applyFixes, type Diagnostic, type ErrorTree, isError, report } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { interpret } from "../engine/interpret.js";
import { jobOf, type ParseOptions, type Recovery } from "../engine/options.js";
import { nodeOf, type Parser } from "../grammar/parser.js";
import type { Statistics } from "../statistics/stored.js";
import { type Case, Damager } from "./damage.js";
import { sameButForSpans } from "./equal.js";
import { Judge } from "./judge.js";
import { type Score, tableOf } from "./score.js";
import { AS_PEOPLE_DO, AT_RANDOM } from "./wounds.js";

declare const console: { log(text: string): void };

const DEFAULT_COUNT = 200;
const STRATEGIES: readonly Recovery[] = ["none", "skip", "declared", "repair", ["declared", "repair", "skip"]];

/**
 * A text with mistakes in it: one, unless it says how many. With `value`, it also counts towards `restored`; with the
 * `fixed` text that its writer meant, towards the scores of fixes.
 */
export type BrokenInput<T = unknown> =
  | string
  | { readonly text: string; readonly mistakes?: number; readonly value?: T; readonly fixed?: string }
  | { readonly broken: string; readonly fixed: string; readonly mistakes?: number };

/** What to compare on: broken `inputs`, or valid `samples` to damage. */
export type CompareOptions<T = unknown> = {
  /** Default: none, skip, declared, repair, and all three together. */
  readonly strategies?: readonly Recovery[];
  /** Whether a value was restored. Default: deep equality that ignores the `start` and `end` of spans. */
  readonly equal?: (recovered: T, intended: T) => boolean;
  /** What `learn` gave, for repair to use. */
  readonly statistics?: Statistics;
  /** Where the table goes. Default `console.log`. */
  readonly print?: false | ((table: string) => void);
} & (
  | { readonly inputs: readonly BrokenInput<T>[] }
  | {
      /** Valid texts, to be damaged token by token. */
      readonly samples: readonly string[];
      /** `"random"`, the default, changes any token in any way. `"typical"` makes the slips that people make. */
      readonly damage?: "random" | "typical";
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
  readonly fixes: Verdict | undefined;
}

/** How the fixes of one text compare with what its writer meant. The first two are not asked where a value is lost. */
interface Verdict {
  readonly first: boolean | undefined;
  readonly offered: boolean | undefined;
  readonly safe: boolean;
  readonly wrongSafe: boolean;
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
    const run = (given: Case): Outcome => outcomeOf(parser, given, { recovery, statistics: options.statistics }, equal);
    const outcomes = cases.map(run);
    const total = (part: (outcome: Outcome) => number): number =>
      outcomes.reduce((sum, outcome) => sum + part(outcome), 0);
    const share = (part: keyof Verdict): number | undefined =>
      rate(outcomes.flatMap(({ fixes }) => fixes?.[part] ?? []));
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
      first: share("first"),
      offered: share("offered"),
      safe: share("safe"),
      wrongSafe: share("wrongSafe"),
      skipped:
        total(({ skipped }) => skipped) /
        Math.max(
          1,
          total(({ given }) => given.text.length),
        ),
      steps: total(({ steps }) => steps) / outcomes.length,
      misses: outcomes.filter(({ exact }) => !exact).map(({ given }) => given.text),
      wronglyFixed: outcomes.filter(({ fixes }) => fixes?.wrongSafe).map(({ given }) => given.text),
    };
  });
  const table = tableOf(scores);
  if (options.print !== false) (options.print ?? console.log)(table);
  return { scores, table };
}

function casesOf<T>(parser: Parser<T>, options: CompareOptions<T>): { cases: Case[]; triples: Case[] } {
  if ("inputs" in options) {
    const cases = options.inputs.map((input): Case => {
      if (typeof input === "string") return { text: input, mistakes: 1 };
      return { ...input, text: "broken" in input ? input.broken : input.text, mistakes: input.mistakes ?? 1 };
    });
    return { cases, triples: cases.filter(({ mistakes }) => mistakes === 3) };
  }
  const { samples = [], count = DEFAULT_COUNT, seed = 1, damage = "random" } = options;
  if (damage !== "random" && damage !== "typical")
    throw new RangeError(`damage must be "random" or "typical", not "${damage}".`);
  const damager = new Damager(parser, samples, damage === "random" ? AT_RANDOM : AS_PEOPLE_DO, seed);
  return { cases: damager.cases(count, 1), triples: damager.cases(Math.ceil(count / 3), 3) };
}

function outcomeOf(
  parser: Parser<unknown>,
  given: Case,
  options: ParseOptions,
  equal: (a: unknown, b: unknown) => boolean,
): Outcome {
  const { result, steps } = interpret(engineFor(nodeOf(parser), true).program, jobOf(given.text, options));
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
    fixes: verdictOf(parser, given, diagnostics),
  };
}

function verdictOf(parser: Parser<unknown>, given: Case, diagnostics: readonly Diagnostic[]): Verdict | undefined {
  const { text, fixed, isExact = false } = given;
  if (fixed === undefined) return undefined;
  const judge = new Judge(parser, text, fixed, isExact);
  const isAsked = !isExact || "value" in given;
  const safely = applyFixes(text, diagnostics).text;
  return {
    first: isAsked ? judge.isRight(judge.apply(diagnostics.map(({ fixes }) => fixes?.[0]))) : undefined,
    offered: isAsked ? judge.offersRight(diagnostics) : undefined,
    safe: safely !== text,
    wrongSafe: safely !== text && !judge.isOnTheWay(safely),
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
