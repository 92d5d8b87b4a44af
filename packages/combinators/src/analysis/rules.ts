import type { Op } from "./op.js";

/** Depth-first search among `ops`, with no recursion. Calls `onCycle` for each edge back to an op on the path. */
export function searchCycles(
  ops: readonly Op[],
  edgesOf: (op: Op) => readonly Op[],
  onCycle: (target: Op, path: readonly Op[]) => void,
): void {
  const unseen = new Set(ops);
  const open = new Set<Op>();
  const path: Op[] = [];
  const pending: Op[][] = [ops.toReversed()];
  for (let edges = pending.at(-1); edges; edges = pending.at(-1)) {
    const next = edges.pop();
    if (!next) {
      pending.pop();
      open.delete(path.pop() as Op);
    } else if (open.has(next)) onCycle(next, path);
    else if (unseen.delete(next)) {
      open.add(next);
      path.push(next);
      pending.push(edgesOf(next).toReversed());
    }
  }
}

/**
 * Turns each op that has several users, and can match any amount of input, into a rule around a copy of itself. Then
 * marks one rule of each cycle. The copies are added to `ops`.
 */
export function markRules(root: Op, ops: Op[]): void {
  const users = new Map<Op, Op[]>(ops.map((op) => [op, []]));
  for (const op of ops) for (const item of op.children) users.get(item)?.push(op);

  const large = new Set<Op>(ops.filter((op) => op.kind === "repeat" || op.kind === "rule" || op.kind === "chain"));
  for (const op of large) for (const user of users.get(op) ?? []) if (user.kind !== "token") large.add(user);

  const targets = new Set<Op>();
  searchCycles(
    ops,
    (op) => op.children,
    (target) => targets.add(target),
  );
  for (const [op, { length }] of users) {
    const shared = large.has(op) && length + Number(op === root) > 1 && op.kind !== "mistake";
    if (op.kind !== "rule" && (shared || targets.has(op))) {
      const inner = { ...op };
      ops.push(inner);
      Object.assign(op, { kind: "rule", children: [inner], name: undefined });
    }
    op.recursive = targets.has(op);
  }
}
