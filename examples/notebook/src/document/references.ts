import { type Diagnostic, didYouMean } from "@darn/errors";
import type { AstNode } from "@djot/djot";
import { catalogue } from "../catalogue.js";
import type { Document } from "./read.js";
import { asText, rewrite } from "./tree.js";

/**
 * Gives each link and image the destination and the attributes of its reference, so that there is one place to check
 * them. One whose reference is missing stays as it was written, and so does the mark of a missing footnote.
 */
export function resolveReferences({ tree, spanOf, textOf }: Document): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const missing = (node: AstNode, what: string, label: string, tables: readonly object[]): void => {
    const near = didYouMean(label, tables.flatMap(Object.keys));
    const help = near === undefined ? [] : [`did you mean \`${near}\`?`];
    diagnostics.push(
      catalogue.create("djot/unknown-label", { what, label }, { labels: [{ span: spanOf(node) }], help }),
    );
  };
  rewrite(tree, (node) => {
    if (node.tag === "footnote_reference" && !tree.footnotes[node.text]) {
      missing(node, "footnote", node.text, [tree.footnotes]);
      return [{ tag: "str", text: `[^${node.text}]` }];
    }
    if ((node.tag !== "link" && node.tag !== "image") || node.reference === undefined) return undefined;
    const { reference: label, ...direct } = node;
    const reference = tree.references[label] ?? tree.autoReferences[label];
    if (!reference) {
      missing(node, "reference", label, [tree.references, tree.autoReferences]);
      const target = textOf(spanOf(node)).endsWith("[]") ? "" : label;
      return [asText(node, node.tag === "image" ? "![" : "[", node.children, `][${target}]`)];
    }
    // Many links can share a reference, but not its id.
    const { id: _, ...shared } = reference.attributes ?? {};
    return [{ ...direct, destination: reference.destination, attributes: { ...shared, ...node.attributes } }];
  });
  return diagnostics;
}
