import type { SyntaxBranch, SyntaxLeaf, SyntaxNode } from "@darn/combinators";

export const isSolid = ({ kind }: SyntaxNode): boolean => kind !== "space" && kind !== "comment";

/** Visits each node in the order of the text, with no recursion. A visit gives what the children's get, or nothing to skip them. */
export function walk<State>(
  root: SyntaxNode,
  first: State,
  visit: (node: SyntaxNode, state: State) => State | undefined,
): void {
  const open = [{ nodes: [root] as readonly SyntaxNode[], next: 0, state: first }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const node = top.nodes[top.next++];
    const state = node && visit(node, top.state);
    if (!node) open.pop();
    else if (state !== undefined && "children" in node) open.push({ nodes: node.children, next: 0, state });
  }
}

export function leavesOf(root: SyntaxNode): SyntaxLeaf[] {
  const leaves: SyntaxLeaf[] = [];
  walk(root, true, (node) => ("children" in node ? true : leaves.push(node) > 0));
  return leaves;
}

/** The nodes that hold the character at an offset, from the root to its leaf. */
function pathTo(root: SyntaxBranch, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let node: SyntaxNode | undefined = root; node; ) {
    path.push(node);
    node = "children" in node ? node.children.find(({ span }) => span.start <= offset && offset < span.end) : undefined;
  }
  return path;
}

/** The path to the token that a cursor is in or touches. Of two, a word goes before a mark. */
export function pathAt(root: SyntaxBranch, offset: number): SyntaxNode[] {
  const [after, before] = [pathTo(root, offset), pathTo(root, offset - 1)];
  const weight = (path: readonly SyntaxNode[]): number => {
    const { kind } = path.at(-1) as SyntaxNode;
    return kind === "root" || kind === "space" ? 0 : kind === "punctuation" ? 1 : 2;
  };
  return weight(before) > weight(after) ? before : after;
}
