import type { Node, Program } from "@darn/combinators/internal";
import { analyser, type Facts, presumedFacts } from "../graph/facts.js";

/** The interpreter asks for the trivia before the span of these. */
const SPANNED: ReadonlySet<Node["kind"]> = new Set(["map", "matchedText", "validate", "context", "filter"]);

/** The facts that the interpreter would presume wrongly, among the nodes that it can come to from `roots`. */
export function factsToWrite(roots: readonly Node[], program: Program): Map<Node, Facts> {
  const analyse = analyser(program);
  const reached = new Set(roots);
  for (const node of reached) for (const item of childrenOf(analyse(node).rewritten ?? node)) reached.add(item);

  const known = new Map<Node, Facts>();
  const settled = new Set<Node>();
  // What is presumed of a wrapper follows from its item, so the item goes first.
  const settle = (node: Node): void => {
    if (settled.has(node)) return;
    settled.add(node);
    const facts = analyse(node);
    if (facts.rewritten) {
      known.set(node, facts);
      settle(facts.rewritten);
      return;
    }
    if ("item" in node) settle(node.item);
    // A method of a root can make a parser of any kind, after the build.
    const isRoot = roots.includes(node);
    const { leading, validates } = presumedFacts(node, known);
    const isLeadingRight =
      leading.length === facts.leading.length && leading.every((trivia, at) => trivia === facts.leading[at]);
    if (!isLeadingRight && (isRoot || SPANNED.has(node.kind))) known.set(node, facts);
    if (validates !== facts.validates && (isRoot || node.kind === "context")) known.set(node, facts);
  };
  for (const node of reached) settle(node);
  return known;
}

function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "lazy") return [node.get()];
  if ("items" in node) return node.items;
  if (node.kind === "repeat") return node.separator ? [node.item, node.separator] : [node.item];
  if (node.kind === "skipping") return [node.item, node.trivia];
  return "item" in node ? [node.item] : [];
}
