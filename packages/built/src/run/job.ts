import type { ParseOptions } from "@darn/combinators";
import { DEFAULT_MAX_DEPTH, type Input, type Job, NO_STATE, RANGE_START, STRATEGIES } from "@darn/combinators/internal";
import type { Source } from "@darn/errors";

export type BuiltJob = Input & Pick<Job, "strategies">;

/** The library's `jobOf`, for the options that count without repair, and with fewer words. Repair checks the others. */
export function builtJobOf(input: string | Source, options: ParseOptions = {}): BuiltJob {
  const { text, name } = typeof input === "string" ? { text: input, name: undefined } : (input ?? {});
  if (typeof text !== "string") throw new TypeError("The input must be a string or a Source.");
  const { maxDepth = DEFAULT_MAX_DEPTH, range, state = [], recovery } = options;
  const { start, end } = range ?? { start: 0, end: text.length };
  const strategies = recovery === undefined ? STRATEGIES : recovery === "none" ? [] : [recovery].flat();
  const isInside = start >>> 0 === start && end >>> 0 === end && start <= end && end <= text.length;
  if (!(maxDepth >= 0 && isInside && strategies.every((strategy) => STRATEGIES.includes(strategy))))
    throw new RangeError("maxDepth, range or recovery is not valid.");
  const initial = range ? [...state, { variable: RANGE_START, value: start }] : state;
  return {
    text: text.slice(0, end),
    start,
    sourceName: name,
    strategies,
    maxDepth,
    state: initial.length > 0 ? new Map(initial.map(({ variable, value }) => [variable, value])) : NO_STATE,
  };
}
