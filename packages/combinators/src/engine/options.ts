import type { Source, Span } from "@darn/errors";
import { NO_STATE, RANGE_START, type State } from "../graph/node.js";
import type { StrategyName } from "../recovery/broken-parse.js";
import { checkStatistics, type Statistics } from "../statistics/stored.js";

/** No recovery, one strategy, or several that are tried in order at each error. */
export type Recovery = "none" | StrategyName | readonly StrategyName[];

/** The value that a state variable starts one parse with. Made by `variable.startingAt(value)`. */
export interface InitialState {
  readonly variable: object;
  readonly value: unknown;
}

/** The settings of one parse. A wrong one throws a `RangeError`. */
export interface ParseOptions {
  /** Default `["declared", "repair", "skip"]`. */
  readonly recovery?: Recovery;
  /** What `learn` gave. It helps repair to choose, and changes nothing else. */
  readonly statistics?: Statistics;
  /** Multiplies the steps that repair may spend. Default 1. Lower it to bound the work on hostile input. */
  readonly effort?: number;
  /** How deeply rules may nest before the input is refused. Default 10,000. */
  readonly maxDepth?: number;
  /** `"machine"` turns the compiler off. The result is the same. */
  readonly engine?: "auto" | "machine";
  /** Parse only this part of the input. Spans keep the offsets of the whole. */
  readonly range?: Span;
  readonly state?: readonly InitialState[];
}

/** One parse, with its options checked and their defaults filled in. */
export interface Job {
  /** The input up to the end of the range. */
  readonly text: string;
  readonly start: number;
  readonly sourceName: string | undefined;
  readonly strategies: readonly StrategyName[];
  readonly statistics: Statistics | undefined;
  readonly effort: number;
  readonly maxDepth: number;
  readonly compiles: boolean;
  readonly state: State;
}

export const DEFAULT_MAX_DEPTH = 10_000;
export const STRATEGIES: readonly StrategyName[] = ["declared", "repair", "skip"];

/** Throws a `TypeError` or a `RangeError` for a call that is wrong, whatever the input says. */
export function jobOf(input: string | Source, options: ParseOptions = {}): Job {
  const whole = typeof input === "string" ? input : input?.text;
  if (typeof whole !== "string") {
    throw new TypeError("The input must be a string or a Source. To parse bytes, decode them with Source.fromBytes.");
  }
  const { maxDepth = DEFAULT_MAX_DEPTH, engine = "auto", range, state = [], statistics, effort = 1 } = options;
  if (statistics !== undefined) checkStatistics(statistics);
  if (!(maxDepth >= 0)) throw new RangeError(`maxDepth must be 0 or more, not ${maxDepth}.`);
  if (!(effort > 0 && Number.isFinite(effort))) throw new RangeError(`effort must be a number above 0, not ${effort}.`);
  if (engine !== "auto" && engine !== "machine")
    throw new RangeError(`engine must be "auto" or "machine", not "${engine}".`);
  if (range) checkRange(range, whole.length);
  const initial = range ? [...state, { variable: RANGE_START, value: range.start }] : state;
  return {
    text: range ? whole.slice(0, range.end) : whole,
    start: range?.start ?? 0,
    sourceName: typeof input === "string" ? undefined : input.name,
    strategies: strategiesOf(options.recovery),
    statistics,
    effort,
    maxDepth,
    compiles: engine === "auto",
    state: initial.length > 0 ? new Map(initial.map(({ variable, value }) => [variable, value])) : NO_STATE,
  };
}

function strategiesOf(recovery: Recovery | undefined): readonly StrategyName[] {
  if (recovery === undefined) return STRATEGIES;
  if (recovery === "none") return [];
  const names = typeof recovery === "string" ? [recovery] : recovery;
  if (Array.isArray(names) && names.every((name) => STRATEGIES.includes(name))) return names;
  throw new RangeError(
    `recovery must be "none", or any of "${STRATEGIES.join('", "')}", not ${JSON.stringify(recovery)}.`,
  );
}

function checkRange({ start, end }: Span, length: number): void {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length) return;
  throw new RangeError(`The range ${start}..${end} does not lie in the input, whose length is ${length}.`);
}
