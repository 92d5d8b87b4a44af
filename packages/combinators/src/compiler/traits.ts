import type { Op } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";

/** What a grammar can do at all. Generated code keeps track of nothing else. */
export interface Traits {
  /** A `.memo()` rule may run. */
  readonly remembers: boolean;
  readonly changesState: boolean;
  /** Some token has tokens of its own inside, as a string with interpolation has. */
  readonly nestsTokens: boolean;
  /** The machine may take over, and leap what has been parsed. */
  readonly leaps: boolean;
  notesStretches(op: Op): boolean;
  /** Whether the value of an op may hold those of stretches. */
  holdsStretches(op: Op): boolean;
}

export function traitsOf({ ops }: Program, leaps: boolean): Traits {
  const notesStretches = (op: Op): boolean =>
    leaps && op.kind === "repeat" && op.node.max === Infinity && op.id >= 0 && !op.scope.raw && !op.scope.peeking;
  const users = new Map<Op, Op[]>();
  for (const op of ops) for (const item of op.children) cached(users, item, () => []).push(op);
  const holders = new Set(ops.filter((op) => notesStretches(op) || op.kind === "chain"));
  for (const op of holders) for (const user of users.get(op) ?? []) holders.add(user);
  // A `.chain` can give any parser.
  const chains = ops.some(({ kind }) => kind === "chain");
  return {
    remembers: chains || ops.some(({ node }) => node.kind === "memo"),
    changesState: chains || ops.some(({ kind }) => kind === "update" || kind === "custom"),
    nestsTokens: ops.some(({ kind, scope }) => scope.raw && (kind === "skipping" || kind === "chain")),
    leaps,
    notesStretches,
    holdsStretches: (op) => leaps && (op.id < 0 || holders.has(op)),
  };
}
