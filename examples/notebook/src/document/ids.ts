import type { Diagnostic, Span } from "@darn/errors";
import type { AstNode } from "@djot/djot";
import { catalogue } from "../catalogue.js";
import type { AttributePlaces } from "./attributes.js";
import type { Document } from "./read.js";
import { nodesOf } from "./tree.js";

/** The ids that djot's writer gives to footnotes and their marks. */
const FOOTNOTE_ID = /^fn(ref)?\d+$/;

/**
 * Gives each heading an id of its own, and makes all ids differ. One that the author wrote comes before one that djot
 * made up, so a heading "fib" leaves `#fib` to a later cell of that name.
 */
export function settleIds({ tree }: Document, places: AttributePlaces): Diagnostic[] {
  const nodes = nodesOf(tree);
  for (const node of nodes) if (node.tag === "section") moveToHeading(node, node.children[0]);
  const hasFootnotes = Object.keys(tree.footnotes).length > 0;
  const written = new Set(nodes.map(({ attributes }) => attributes?.id));
  const owners = new Map<string, Span>();
  const isTaken = (id: string): boolean => owners.has(id) || (hasFootnotes && FOOTNOTE_ID.test(id));
  const renamed = new Map<string, string>();
  const diagnostics: Diagnostic[] = [];
  for (const node of nodes) {
    const own = node.attributes?.id;
    const wanted = own || node.autoAttributes?.id;
    if (!wanted) continue;
    let id = wanted;
    for (let count = 1; isTaken(id) || (id !== own && written.has(id)); count++) id = `${wanted}-${count}`;
    const span = places.find(node, "id");
    if (!own) renamed.set(`#${wanted}`, `#${id}`);
    else if (id !== own) diagnostics.push(taken(own, id, span, owners.get(own)));
    owners.set(id, span);
    node.attributes = { ...node.attributes, id };
    delete node.autoAttributes;
  }
  for (const reference of Object.values(tree.autoReferences)) {
    reference.destination = renamed.get(reference.destination) ?? reference.destination;
  }
  return diagnostics;
}

/** djot puts a heading's attributes on its section if they have an id, and on the heading if not. */
function moveToHeading(section: AstNode, heading: AstNode | undefined): void {
  if (!heading) return;
  heading.attributes = { ...heading.attributes, ...section.attributes };
  heading.autoAttributes = section.autoAttributes;
  delete section.attributes;
  delete section.autoAttributes;
}

function taken(id: string, instead: string, span: Span, owner: Span | undefined): Diagnostic {
  const labels = [
    { span, message: `this becomes \`${instead}\`` },
    ...(owner ? [{ span: owner, message: "first used here" }] : []),
  ];
  return catalogue.create(
    "djot/duplicate-id",
    { id },
    { labels, ...(!owner && { notes: ["footnotes have such ids"] }) },
  );
}
