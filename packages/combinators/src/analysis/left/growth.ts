// The callbacks of a left-recursive rule once it is rewritten: all of left recursion that runs during a parse.

import type { ErrorNode, Span } from "@darn/errors";
import { shaped } from "../../graph/build.js";
import type { Callback, Check, CustomNode, Explainer, SeqNode } from "../../graph/node.js";

/** A match of a left-recursive rule, while it grows to the right. */
interface Growth {
  value: unknown;
  end: number;
  /** The span of its first part. */
  readonly seed: Span;
  /** Set only where a `.matchedText` needs it. */
  readonly input: string;
  readonly checks: [Check, unknown, Span][];
}

/** Does to a match what the callbacks of an alternative would have done. `value` and `end` are those of its tail. */
export type Grow = (growth: Growth, value: unknown, end: number) => void;

/** A tail that has matched, and waits for the value on its left. */
class Step {
  readonly grow: Grow;
  readonly value: unknown;
  readonly end: number;

  constructor(grow: Grow, value: unknown, { start, end }: Span) {
    this.grow = grow;
    this.value = value;
    this.end = end > start ? end : 0;
  }
}

/** What is no step comes from a `.recover`, and stands for the whole alternative. */
export function take(growth: Growth, step: unknown): void {
  if (step instanceof Step) step.grow(growth, step.value, step.end);
  else growth.value = step;
}

const spanOf = ({ seed, end }: Growth): Span => ({ ...seed, end });

export const keep: Grow = () => {};

export const toStep =
  (grow: Grow): Callback<unknown> =>
  (value, span) =>
    new Step(grow, value, span);

export const thenMap =
  (grow: Grow, apply: Callback<unknown>): Grow =>
  (growth, value, end) => {
    grow(growth, value, end);
    growth.value = apply(growth.value, spanOf(growth));
  };

export const thenConstant = (grow: Grow, constant: unknown): Grow => thenMap(grow, () => constant);

export const thenText =
  (grow: Grow): Grow =>
  (growth, value, end) => {
    grow(growth, value, end);
    growth.value = growth.input.slice(growth.seed.start, growth.end);
  };

export const thenCheck =
  (grow: Grow, check: Check): Grow =>
  (growth, value, end) => {
    grow(growth, value, end);
    growth.checks.push([check, growth.value, spanOf(growth)]);
  };

/** The rest of a sequence. Without `grow`, the first of its values is a step. */
export const thenItems =
  (grow: Grow | undefined, shape: SeqNode["shape"], keepsLeft: boolean): Grow =>
  (growth, value, end) => {
    const values = (value ?? []) as unknown[];
    if (grow) grow(growth, undefined, 0);
    else take(growth, values[0]);
    const others = values.slice(grow ? 0 : 1);
    growth.value = shaped(shape, keepsLeft ? [growth.value, ...others] : others);
    growth.end = Math.max(growth.end, end);
  };

/** A list of steps. Without `grow`, one more step comes before it. */
export const thenRounds =
  (grow: Grow | undefined): Grow =>
  (growth, value) => {
    const parts = value as unknown[];
    if (grow) grow(growth, undefined, 0);
    else take(growth, parts[0]);
    for (const step of parts.at(-1) as unknown[]) take(growth, step);
  };

export const pastStart =
  (explain: Explainer): Explainer =>
  (at) =>
    explain({ ...at, atStart: false });

export const scanInput: CustomNode["scan"] = ({ input, offset, state }) => ({
  ok: true,
  end: offset,
  value: input,
  state,
});

export const withSpan: Callback<unknown> = (value, span) => [value, span];

/** Folds a seed and its steps to the left. */
export function growthOf(matched: unknown): Growth {
  const [[value, span], steps, input = ""] = matched as [[unknown, Span], unknown[], string?];
  const growth: Growth = { value, end: span.end, seed: span, input, checks: [] };
  for (const step of steps) take(growth, step);
  return growth;
}

export const valueOfGrowth = (growth: unknown): unknown => (growth as Growth).value;

export const grownValue = (matched: unknown): unknown => growthOf(matched).value;

export function runChecks(growth: unknown, _: Span, input: string): ErrorNode[] | undefined {
  const errors = (growth as Growth).checks.flatMap(([check, value, span]) => check(value, span, input) ?? []);
  return errors.length > 0 ? errors : undefined;
}
