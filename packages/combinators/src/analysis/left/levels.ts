import type { Node, SeqNode } from "../../graph/node.js";
import { child, Empty, isTransparent, type Op, type OpOf, unwrap } from "../op.js";
import type { Cycle } from "./cycles.js";

/**
 * `seq(sum, "-", sum)` does not say how `a - b - c` groups, and its last item would take all that it can. Here it takes
 * only the alternatives that come before its own. So it groups to the left, and an earlier alternative binds tighter.
 */
export class Levels {
  readonly #cycle: Cycle;
  readonly #sequences = new Map<Op, SeqNode>();
  /** The ops between a rule with such an alternative and its alternatives. */
  readonly #opened = new Set<Op>();

  /** `without` gives a rule that does not grow by some of its alternatives. */
  constructor(cycle: Cycle, without: (rule: Op, dropped: ReadonlySet<Op>) => Node) {
    this.#cycle = cycle;
    for (const rule of cycle.members) {
      if (rule.kind !== "choice") continue;
      const opened = new Set<Op>();
      const sequences = this.#sequencesOf(rule, opened);
      const isAtEdge = (op: Op, edge: 0 | -1): boolean =>
        hasAtEdge(child(op, edge < 0 ? lastOf(op, rule) : 0), rule, edge, []);
      if (!sequences.some((op) => isAtEdge(op, 0) && isAtEdge(op, -1))) continue;
      for (const op of opened) this.#opened.add(op);
      for (const [index, op] of sequences.entries()) {
        if (!isAtEdge(op, -1)) continue;
        let level: Node | undefined;
        const get = (): Node => (level ??= without(rule, new Set(sequences.slice(index))));
        const last = lastOf(op, rule);
        const operand = endingIn(child(op, last), rule, { kind: "lazy", get, written: get });
        this.#sequences.set(op, { ...op.node, items: op.node.items.with(last, operand) });
      }
    }
  }

  /** The node of a sequence, with its last item held to its level. */
  sequence(op: OpOf<"seq">): SeqNode {
    return this.#sequences.get(op) ?? op.node;
  }

  /** The node of an alternative that is outside the cycle, as a prefix operator is. */
  seed(given: Op): Node {
    const op = this.#cycle.standIn(given);
    if (!this.#opened.has(op)) return op.kind === "seq" ? this.sequence(op) : op.node;
    const items = op.children.map((item) => this.seed(item));
    return op.kind === "choice" || op.kind === "seq" ? { ...op.node, items } : around(op, items[0] as Node);
  }

  #sequencesOf(given: Op, opened: Set<Op>): OpOf<"seq">[] {
    const op = this.#cycle.standIn(given);
    if (op.kind === "seq" && op.children.length > 1) return [op];
    if (opened.has(op) || !(op.kind === "choice" || op.kind === "seq" || isTransparent(op))) return [];
    opened.add(op);
    return op.children.flatMap((item) => this.#sequencesOf(item, opened));
  }
}

/** The wrapper `op` round another item. */
export const around = ({ node }: Op, item: Node): Node => ("item" in node ? { ...node, item } : item);

/** The index of the last item of a sequence, but for a tail that may be absent and has no `rule` in it, such as white space. */
function lastOf({ children }: Op, rule: Op): number {
  const isTail = (op: Op): boolean => {
    const reached = new Set(op.empty === Empty.Can ? [op] : [rule]);
    for (const { node, children: items } of reached) {
      if (node === rule.node) return false;
      for (const item of items) reached.add(item);
    }
    return true;
  };
  return Math.max(
    0,
    children.findLastIndex((item) => !isTail(item)),
  );
}

/** Whether every match of `op` starts (0) or ends (-1) with `rule`, as `preceded("-", sum)` ends with `sum`. */
function hasAtEdge(op: Op, rule: Op, edge: 0 | -1, path: readonly Op[]): boolean {
  const inner = unwrap(op);
  if (inner.node === rule.node) return true;
  if (path.includes(inner) || inner.children.length === 0) return false;
  const has = (item: Op): boolean => hasAtEdge(item, rule, edge, [...path, inner]);
  return inner.kind === "seq"
    ? has(child(inner, edge < 0 ? lastOf(inner, rule) : 0))
    : inner.kind === "choice" && inner.children.every(has);
}

/** `op`, with `core` in place of the `rule` that it ends with. */
function endingIn(op: Op, rule: Op, core: Node): Node {
  if (op.node === rule.node) return core;
  const changed = (item: Op): Node => endingIn(item, rule, core);
  if (op.kind === "seq") {
    const last = lastOf(op, rule);
    return { ...op.node, items: op.node.items.with(last, changed(child(op, last))) };
  }
  return op.kind === "choice" ? { ...op.node, items: op.children.map(changed) } : around(op, changed(child(op)));
}
