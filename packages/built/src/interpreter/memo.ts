import { cached, type Node } from "@darn/combinators/internal";
import type { Miss } from "./misses.js";
import type { Handlers, Place, Run } from "./run.js";
import { between } from "./trail.js";

/** Below this, matching a node again is cheaper than remembering it. */
const MIN_REMEMBERED_STEPS = 48;

/** Under which conditions a node ends as it did, and how that was. */
type Memo = readonly [conditions: readonly unknown[], start: Place, end: Place | false, misses: Miss | undefined];

const tables = new WeakMap<Run, Map<Node, Map<number, Memo>>>();

/** Matches a node in text that is being read again, unless it has been matched here before. */
export const remembered: Required<Handlers>["remembered"] = (handler, run, node, scope, wanted, start) => {
  const { offset, previousEnd, state, wrapper, misses, steps } = run;
  const memos = cached(tables, run, () => new Map<Node, Map<number, Memo>>());
  const label = wrapper?.previousEnd === previousEnd && wrapper.node;
  const conditions = [scope.trivia, wanted, previousEnd, state, label];
  const memo = memos.get(node)?.get(offset);
  if (memo?.[0].every((condition, index) => condition === conditions[index])) {
    const [, from, end, missed] = memo;
    if (missed && !(misses && misses.offset >= missed.offset)) run.misses = missed;
    if (end) run.goTo([end[0], end[1], end[2], start[3]]);
    return end && run.log(between(from[3], end[3]));
  }
  const ok = handler(run, node, scope, wanted, start);
  if (!run.isCut && run.steps - steps > MIN_REMEMBERED_STEPS)
    cached(memos, node, () => new Map()).set(offset, [conditions, start, ok && run.here(), run.misses]);
  return ok;
};
