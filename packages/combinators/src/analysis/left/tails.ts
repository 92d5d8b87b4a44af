import type { ErrorNode, Span } from "@darn/errors";
import { pickNode, shaped } from "../../graph/build.js";
import type { Check, Node, SeqNode } from "../../graph/node.js";
import type { CharSet } from "../char-set.js";
import { inOrder } from "../first.js";
import { Empty, type Op } from "../op.js";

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
type Grow = (growth: Growth, value: unknown, end: number) => void;

/** What is left of an alternative without the rule that it begins with: of `seq(sum, "+", term)`, the last two. */
export interface Tail {
  /** Nothing, if the alternative is only that rule. */
  readonly node: Node | undefined;
  readonly grow: Grow;
  readonly first: CharSet;
  readonly empty: number;
  /** Those of the rules that it completes, the innermost first. */
  readonly names?: readonly string[] | undefined;
}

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
function take(growth: Growth, step: unknown): void {
  if (step instanceof Step) step.grow(growth, step.value, step.end);
  else growth.value = step;
}

export const NOTHING: Node = { kind: "seq", items: [], kept: [], shape: "tuple", delimited: false };
export const NO_TAIL: Tail = { node: undefined, grow: () => {}, first: 0n, empty: Empty.Can };

const tuple = (items: readonly Node[], kept = [...items.keys()]): Node => ({ ...NOTHING, items, kept }) as Node;
const spanOf = ({ seed, end }: Growth): Span => ({ ...seed, end });

function stepOf({ node = NOTHING, grow, names }: Tail): Node {
  if (grow === take && !names) return node;
  return { kind: "map", item: node, apply: (value, span) => new Step(grow, value, span), left: names ?? [] };
}

export const named = (tail: Tail, name: string | undefined): Tail =>
  name === undefined ? tail : { ...tail, names: [...(tail.names ?? []), name] };

/** The tail inside a wrapper that builds nothing. */
export const within = (tail: Tail, wrap: (item: Node) => Node): Tail => ({
  ...tail,
  node: wrap(stepOf(tail)),
  grow: take,
  names: undefined,
});

/** The tail, and then what a callback makes of the match so far. */
export function built(tail: Tail, build: (value: unknown, span: Span, input: string) => unknown): Tail {
  const grow: Grow = (growth, value, end) => {
    tail.grow(growth, value, end);
    growth.value = build(growth.value, spanOf(growth), growth.input);
  };
  return { ...tail, grow };
}

export function checked(tail: Tail, check: Check): Tail {
  const grow: Grow = (growth, value, end) => {
    tail.grow(growth, value, end);
    growth.checks.push([check, growth.value, spanOf(growth)]);
  };
  return { ...tail, grow };
}

/** The tail of the first item of a sequence, followed by the `rest` of the items. */
export function followed(tail: Tail, sequence: SeqNode, rest: readonly Op[]): Tail {
  const own = tail.node ? [stepOf(tail)] : [];
  const items = [...own, ...sequence.items.slice(1)];
  const kept = [...own.keys(), ...sequence.kept.flatMap((index) => (index > 0 ? index - 1 + own.length : []))];
  const keepsLeft = sequence.kept[0] === 0;
  const grow: Grow = (growth, value, end) => {
    const values = items.length > 0 ? (value as unknown[]) : [];
    if (tail.node) take(growth, values[0]);
    else tail.grow(growth, undefined, 0);
    const others = values.slice(own.length);
    growth.value = shaped(sequence.shape, keepsLeft ? [growth.value, ...others] : others);
    growth.end = Math.max(growth.end, end);
  };
  const start = inOrder([tail, ...rest], (item) => item);
  return { ...start, node: items.length > 0 ? tuple(items, kept) : undefined, grow };
}

/** The first of several tails that matches. One that is nothing at all comes last. */
export function anyOf(tails: readonly Tail[]): Tail {
  if (tails.length === 1 && tails[0]) return tails[0];
  const items = tails.toSorted((a, b) => Number(!a.node) - Number(!b.node)).map(stepOf);
  const first = tails.reduce((set, tail) => set | tail.first, 0n);
  return { node: { kind: "choice", items }, grow: take, first, empty: Math.max(...tails.map(({ empty }) => empty)) };
}

/** The tail, but not where `rival` matches. */
export function unless(tail: Tail, rival: Tail | undefined): Tail {
  if (!rival?.node || rival.empty === Empty.Can || (rival.first & tail.first) === 0n) return tail;
  const guard: Node = { kind: "lookahead", item: rival.node, negated: true };
  return within(tail, (item) => pickNode([guard, item], 1));
}

function roundsOf(tail: Tail): Node {
  return {
    kind: "repeat",
    item: stepOf(tail),
    separator: undefined,
    min: 0,
    max: Infinity,
    trailing: false,
    left: "rounds",
  };
}

/** One tail, and then any number of another. */
export function looped(tail: Tail, round: Tail): Tail {
  const grow: Grow = (growth, value) => {
    const parts = value as unknown[];
    if (tail.node) take(growth, parts[0]);
    else tail.grow(growth, undefined, 0);
    for (const step of parts.at(-1) as unknown[]) take(growth, step);
  };
  const start = inOrder([tail, { first: round.first, empty: Empty.Can }], (item) => item);
  return { ...start, node: tuple([...(tail.node ? [stepOf(tail)] : []), roundsOf(round)]), grow };
}

const INPUT: Node = {
  kind: "custom",
  zeroWidth: true,
  scan: ({ input, offset, state }) => ({ ok: true, end: offset, value: input, state }),
};

/** A seed and any number of tails, folded to the left. `kinds` are those of the nodes that the tails came from. */
export function grown(seed: Node, round: Tail, kinds: ReadonlySet<Node["kind"]>): Node {
  const spanned: Node = { kind: "map", item: seed, apply: (value, span) => [value, span], left: "seed" };
  const parts = tuple([spanned, roundsOf(round), ...(kinds.has("matchedText") ? [INPUT] : [])]);
  const fold = (matched: unknown): Growth => {
    const [[value, span], steps, input = ""] = matched as [[unknown, Span], unknown[], string?];
    const growth: Growth = { value, end: span.end, seed: span, input, checks: [] };
    for (const step of steps) take(growth, step);
    return growth;
  };
  if (!kinds.has("validate"))
    return { kind: "map", item: parts, apply: (matched) => fold(matched).value, left: "whole" };
  const item: Node = { kind: "validate", item: { kind: "map", item: parts, apply: fold }, check: runChecks };
  return { kind: "map", item, apply: (growth) => (growth as Growth).value, left: "whole" };
}

function runChecks(growth: unknown, _: Span, input: string): ErrorNode[] | undefined {
  const errors = (growth as Growth).checks.flatMap(([check, value, span]) => check(value, span, input) ?? []);
  return errors.length > 0 ? errors : undefined;
}
