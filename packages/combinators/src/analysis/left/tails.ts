import { pickNode } from "../../graph/build.js";
import type { Node, SeqNode } from "../../graph/node.js";
import type { CharSet } from "../char-set.js";
import { inOrder } from "../first.js";
import { Empty, type Op } from "../op.js";
import { derive } from "./derive.js";
import {
  type Grow,
  grownValue,
  growthOf,
  keep,
  runChecks,
  scanInput,
  take,
  thenItems,
  thenRounds,
  toStep,
  valueOfGrowth,
  withSpan,
} from "./growth.js";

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

export const NOTHING: Node = { kind: "seq", items: [], kept: [], shape: "tuple", delimited: false };
export const NO_TAIL: Tail = { node: undefined, grow: keep, first: 0n, empty: Empty.Can };

const tuple = (items: readonly Node[], kept = [...items.keys()]): Node => ({ ...NOTHING, items, kept }) as Node;

function stepOf({ node = NOTHING, grow, names }: Tail): Node {
  if (grow === take && !names) return node;
  return { kind: "map", item: node, apply: derive(toStep, grow), left: names ?? [] };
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

/** The tail, and then what a wrapper does to the match so far. */
export function built<Parts extends unknown[]>(
  tail: Tail,
  factory: (grow: Grow, ...parts: Parts) => Grow,
  ...parts: Parts
): Tail {
  return { ...tail, grow: derive<[Grow, ...Parts], Grow>(factory, tail.grow, ...parts) };
}

/** The tail of the first item of a sequence, followed by the `rest` of the items. */
export function followed(tail: Tail, sequence: SeqNode, rest: readonly Op[]): Tail {
  const own = tail.node ? [stepOf(tail)] : [];
  const items = [...own, ...sequence.items.slice(1)];
  const kept = [...own.keys(), ...sequence.kept.flatMap((index) => (index > 0 ? index - 1 + own.length : []))];
  const grow = derive(thenItems, tail.node ? undefined : tail.grow, sequence.shape, sequence.kept[0] === 0);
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
  const grow = derive(thenRounds, tail.node ? undefined : tail.grow);
  const start = inOrder([tail, { first: round.first, empty: Empty.Can }], (item) => item);
  return { ...start, node: tuple([...(tail.node ? [stepOf(tail)] : []), roundsOf(round)]), grow };
}

const INPUT: Node = { kind: "custom", zeroWidth: true, scan: scanInput };

/** A seed and any number of tails, folded to the left. `kinds` are those of the nodes that the tails came from. */
export function grown(seed: Node, round: Tail, kinds: ReadonlySet<Node["kind"]>): Node {
  const spanned: Node = { kind: "map", item: seed, apply: withSpan, left: "seed" };
  const parts = tuple([spanned, roundsOf(round), ...(kinds.has("matchedText") ? [INPUT] : [])]);
  if (!kinds.has("validate")) return { kind: "map", item: parts, apply: grownValue, left: "whole" };
  const item: Node = { kind: "validate", item: { kind: "map", item: parts, apply: growthOf }, check: runChecks };
  return { kind: "map", item, apply: valueOfGrowth, left: "whole" };
}
