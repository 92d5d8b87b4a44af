import type { Node, SeqNode } from "../../graph/node.js";
import { child, isTransparent, type Op, type OpOf, unwrap } from "../op.js";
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
      const isRule = (item: Op | undefined): boolean => item !== undefined && unwrap(item).node === rule.node;
      if (!sequences.some(({ children }) => isRule(children[0]) && isRule(children.at(-1)))) continue;
      for (const op of opened) this.#opened.add(op);
      for (const [index, op] of sequences.entries()) {
        const last = op.children.at(-1) as Op;
        if (!isRule(last)) continue;
        let level: Node | undefined;
        const get = (): Node => (level ??= without(rule, new Set(sequences.slice(index))));
        const operand = rewrapped(last, { kind: "lazy", get, written: get });
        this.#sequences.set(op, { ...op.node, items: op.node.items.with(-1, operand) });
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
    if (op.kind === "seq") return this.sequence(op);
    if (!this.#opened.has(op)) return op.node;
    const items = op.children.map((item) => this.seed(item));
    return op.kind === "choice" ? { kind: "choice", items } : around(op, items[0] as Node);
  }

  #sequencesOf(given: Op, opened: Set<Op>): OpOf<"seq">[] {
    const op = this.#cycle.standIn(given);
    if (op.kind === "seq") return op.children.length > 1 ? [op] : [];
    if (opened.has(op) || !(op.kind === "choice" || isTransparent(op))) return [];
    opened.add(op);
    return op.children.flatMap((item) => this.#sequencesOf(item, opened));
  }
}

/** The wrapper `op` round another item. */
export const around = ({ node }: Op, item: Node): Node => ("item" in node ? { ...node, item } : item);

/** `op`, with `core` in place of what its transparent wrappers hold. */
function rewrapped(op: Op, core: Node): Node {
  return isTransparent(op) ? around(op, rewrapped(child(op), core)) : core;
}
