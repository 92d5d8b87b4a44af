import type { ContextNode, CustomNode, ErrorNode, ExpectedNode, ViolationNode } from "../tree/tree.js";
import { walk } from "../tree/walk.js";

/** One failure, with its alternatives taken together. */
export interface Gist {
  /** An expected leaf holds the union of all the sets. */
  readonly leaf: ExpectedNode | CustomNode | ViolationNode;
  /** The contexts that began before the failure and that every alternative lies in, outermost first. */
  readonly contexts: readonly ContextNode[];
}

export function gistOf(failure: ErrorNode): Gist | undefined {
  const leaves: Gist[] = [];
  for (const { node, ancestors } of walk([failure])) {
    if ("children" in node) continue;
    const before = node.kind === "expected" ? Math.min(node.span.start, node.previousEnd) : node.span.start;
    const contexts = ancestors.filter(
      (outer): outer is ContextNode => outer.kind === "context" && outer.span.start < before,
    );
    leaves.push({ leaf: node, contexts });
  }
  const telling = leaves.find(({ leaf }) => leaf.kind !== "expected");
  const [first] = leaves;
  if (telling || first?.leaf.kind !== "expected") return telling;

  const all = leaves.map(({ leaf }) => leaf as ExpectedNode);
  const explanation = all.find((leaf) => leaf.explanation)?.explanation;
  const refused = all.some((leaf) => leaf.refused);
  const shared = (context: ContextNode): boolean =>
    leaves.every(({ contexts }) =>
      contexts.some(({ span, name }) => span.start === context.span.start && name === context.name),
    );
  return {
    leaf: {
      ...first.leaf,
      expected: all.flatMap((leaf) => leaf.expected),
      ...(explanation && { explanation }),
      ...(refused && { refused }),
    },
    contexts: first.contexts.filter(shared),
  };
}
