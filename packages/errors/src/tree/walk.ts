import { isError } from "../diagnostic/inspect.js";
import { checkBranches, checkTree } from "./check.js";
import type { ErrorNode, ErrorTree } from "./tree.js";

/** A node of an error tree, with the nodes above it, outermost first. */
export interface Visit {
  readonly node: ErrorNode;
  readonly ancestors: readonly ErrorNode[];
}

/**
 * Every node of a tree, each before its children.
 *
 * @example [...walk(result.errors)].filter(({ node }) => node.kind === "recovery").length
 */
export function* walk(tree: ErrorTree): Generator<Visit, void, undefined> {
  // The reporter walks each mistake, so the whole check runs only to name a fault that has shown itself.
  if (!Array.isArray(tree)) checkBranches(tree);
  const pending: Visit[] = tree.map((node) => ({ node, ancestors: [] })).reverse();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    if (!isBranchOrLeaf(visit.node)) checkBranches(tree);
    yield visit;
    if (!("children" in visit.node)) continue;
    const ancestors = [...visit.ancestors, visit.node];
    for (const node of visit.node.children.toReversed()) pending.push({ node, ancestors });
  }
}

const isBranchOrLeaf = (node: ErrorNode): boolean =>
  typeof node === "object" && node !== null && (!("children" in node) || Array.isArray(node.children));

/** Whether a node of the tree is an error, and not only a warning or a note. */
function holdsError(node: ErrorNode): boolean {
  if ("children" in node) return node.kind === "recovery" || node.children.some(holdsError);
  return node.kind !== "custom" || isError({ severity: node.finding.severity ?? "error", message: "" });
}

/**
 * Whether the input was wrong only in ending too early, so that a REPL should read another line.
 *
 * @example isIncomplete(list.parse("[1,").errors) // true, and false for "[1 2,"
 */
export function isIncomplete(tree: ErrorTree): boolean {
  checkTree(tree);
  const errors = tree.filter(holdsError);
  const endsEarly = ({ node }: Visit): boolean => node.kind === "expected" && node.found.kind === "end";
  return errors.length > 0 && errors.every((error) => [...walk([error])].some(endsEarly));
}
