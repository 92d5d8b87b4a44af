import type { SyntaxBranch, SyntaxNode } from "@darn/combinators";
import type { Span } from "@darn/errors";
import { MAX_NESTING } from "./limits.js";
import { isSolid, pathAt } from "./walk.js";

/** What a selection at an offset grows to, step by step: the token, and each construct and inside of a group around it. */
export function selectionsAt(tree: SyntaxBranch, offset: number): Span[] {
  const spans: Span[] = [];
  for (const node of pathAt(tree, offset).reverse()) {
    for (const span of node.kind === "space" ? [] : [...insideOf(node), node.span]) {
      const last = spans.at(-1) ?? { start: offset, end: offset };
      const holds = span.start <= last.start && last.end <= span.end;
      if (holds && span.end - span.start > last.end - last.start) spans.push(span);
    }
  }
  return spans.length > MAX_NESTING ? [...spans.slice(0, MAX_NESTING - 1), tree.span] : spans;
}

function insideOf(node: SyntaxNode): Span[] {
  const inner = node.kind === "group" ? node.children.slice(1, -1).filter(isSolid) : [];
  const [first, last] = [inner[0], inner.at(-1)];
  return first && last ? [{ start: first.span.start, end: last.span.end }] : [];
}
