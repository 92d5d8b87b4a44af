import type { AstNode, Doc, FootnoteReference, Inline } from "@djot/djot";

/** Every node, each before its children. The footnotes come last. */
export function nodesOf(root: AstNode, nodes: AstNode[] = []): AstNode[] {
  nodes.push(root);
  if ("children" in root) for (const child of root.children) nodesOf(child, nodes);
  if (root.tag === "doc") for (const note of Object.values(root.footnotes)) nodesOf(note, nodes);
  return nodes;
}

/** The marks of footnotes in a node. */
export function marksIn(root: AstNode | undefined): FootnoteReference[] {
  return root ? nodesOf(root).filter((node) => node.tag === "footnote_reference") : [];
}

/** Puts in the place of each node what `replace` gives: other nodes, none, or for `undefined` the node itself. */
export function rewrite(tree: Doc, replace: (node: AstNode) => AstNode[] | undefined): void {
  // Children first, so that what takes a node's place is not looked at again.
  const visit = (parent: { children: AstNode[] }): void => {
    parent.children = parent.children.flatMap((node) => {
      if ("children" in node) visit(node);
      return replace(node) ?? node;
    });
  };
  for (const root of [tree, ...Object.values(tree.footnotes)]) visit(root);
}

/** What takes the place of markup that is shown as it was written: `children` between two pieces of text. */
export function asText({ attributes }: Inline, before: string, children: readonly Inline[], after: string): Inline {
  return {
    tag: "span",
    attributes,
    children: [{ tag: "str", text: before }, ...children, { tag: "str", text: after }],
  };
}

const PUNCTUATION = {
  left_single_quote: "‘",
  right_single_quote: "’",
  left_double_quote: "“",
  right_double_quote: "”",
  ellipses: "…",
  em_dash: "—",
  en_dash: "–",
} as const;

/** The words of some inlines as the page has them, on one line and with no markup. */
export function wordsOf(inlines: readonly Inline[]): string {
  return inlines.map(wordsOfOne).join("");
}

function wordsOfOne(node: Inline): string {
  switch (node.tag) {
    case "footnote_reference":
    case "raw_inline":
      return "";
    case "smart_punctuation":
      return PUNCTUATION[node.type];
    case "symb":
      return `:${node.alias}:`;
    case "single_quoted":
      return `‘${wordsOf(node.children)}’`;
    case "double_quoted":
      return `“${wordsOf(node.children)}”`;
    default:
      return "children" in node ? wordsOf(node.children) : "text" in node ? node.text.replaceAll("\n", " ") : " ";
  }
}
