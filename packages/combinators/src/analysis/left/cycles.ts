import { cached } from "../../graph/cached.js";
import type { GrammarError } from "../../graph/grammar-error.js";
import type { Node } from "../../graph/node.js";
import { leftRecursion } from "../check.js";
import { leadingChildren } from "../first.js";
import { Empty, type Op } from "../op.js";
import { searchCycles } from "../rules.js";

/** Rules that can each begin with every other. One op stands for each node, in whatever scopes that is used. */
export class Cycle {
  readonly members: ReadonlySet<Op>;
  /** The members that two others begin with. A path through the cycle can come back only to these, or to its start. */
  readonly joins = new Set<Op>();
  readonly #chosen: ReadonlyMap<Node, Op>;

  constructor(members: ReadonlySet<Op>, chosen: ReadonlyMap<Node, Op>) {
    this.members = members;
    this.#chosen = chosen;
    const begun = new Set<Op>();
    for (const op of members) for (const item of this.leading(op)) (begun.has(item) ? this.joins : begun).add(item);
  }

  /** The op that stands for the node of `op`. */
  standIn(op: Op): Op {
    return this.#chosen.get(op.node) ?? op;
  }

  /** The members that `op` can begin with. */
  leading(op: Op): Op[] {
    return beginnings(op, this.#chosen).filter((item) => this.members.has(item));
  }

  /** An error that names the shortest way from a member back to it. */
  refusal(op: Op, reason: string): GrammarError {
    const paths = new Map<Op, Op[]>();
    for (const item of this.leading(op)) paths.set(item, [op]);
    for (const [from, path] of paths) for (const item of this.leading(from)) cached(paths, item, () => [...path, from]);
    const path = paths.get(op) ?? [op];
    const [entry] = this.members;
    const start = Math.max(0, path.indexOf(entry as Op));
    return leftRecursion([...path.slice(start), ...path.slice(0, start)], reason);
  }
}

const beginnings = (op: Op, chosen: ReadonlyMap<Node, Op>): Op[] =>
  leadingChildren(op, Empty.Can).map((item) => chosen.get(item.node) ?? item);

/** The left recursion among `ops`, whose facts are inferred. */
export function findCycles(ops: readonly Op[]): Cycle[] {
  const chosen = new Map(ops.toReversed().map((op) => [op.node, op]));
  const edgesOf = (op: Op): Op[] => beginnings(op, chosen);
  const cycles: Cycle[] = [];
  searchCycles([...chosen.values()].reverse(), edgesOf, (target) => {
    if (cycles.some(({ members }) => members.has(target))) return;
    const users = new Map<Op, Op[]>([[target, []]]);
    for (const op of users.keys()) for (const item of edgesOf(op)) cached(users, item, () => []).push(op);
    const members = new Set([target]);
    for (const op of members) for (const user of users.get(op) ?? []) members.add(user);
    cycles.push(new Cycle(members, chosen));
  });
  return cycles;
}
