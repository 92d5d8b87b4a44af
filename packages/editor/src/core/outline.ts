import type { SyntaxBranch, SyntaxNode } from "@darn/combinators";
import type { EditorDocument, Language, NameKind, OutlineItem } from "./language.js";
import { MAX_MESSAGE_LENGTH, MAX_NESTING } from "./limits.js";
import { isSolid, leavesOf, walk } from "./walk.js";

const NAMING_FIELD = /^(?:name|key|id)$/;
/** What uses a name, and does not define it. */
const USE = /expression|expr$|call|reference|access|argument|parameter|import|return|print|^(?:if|while|goto)$/i;

const KINDS: readonly (readonly [RegExp, NameKind])[] = [
  [/\b(?:function|func?|fn|def|method|procedure|query|mutation)\b/i, "function"],
  [/\b(?:class|struct|type|enum|interface|union|record)\b/i, "type"],
  [/\b(?:module|namespace|package|section|table|header)\b/i, "module"],
  [/\b(?:let|var|const|local|variable)\b/i, "variable"],
];

interface Place {
  readonly items: OutlineItem[];
  readonly depth: number;
  /** That of the item around. */
  readonly nameStart?: number;
  /** Those of the rules around that hold nothing else. */
  readonly names: string;
}

export function outlineOf<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  tree: SyntaxBranch,
): readonly OutlineItem[] {
  return language.outline?.(document) ?? inferredOutline(tree, document.source.text);
}

/**
 * The constructs that define a name, nested as in the text. One does if it has a field `name`, `key` or `id`, if a
 * name follows its first keywords, or if it starts with a name and `=` or `:`.
 */
function inferredOutline(tree: SyntaxBranch, text: string): OutlineItem[] {
  const items: OutlineItem[] = [];
  walk<Place>(tree, { items, depth: 0, names: "" }, (node, place) => {
    if (!("children" in node) || node.kind === "operation" || USE.test(node.name ?? "")) return undefined;
    const names = `${place.names} ${node.name ?? ""}`;
    const item = node.kind === "root" ? undefined : itemOf(node, names, text);
    if (!item || item.nameSpan.start === place.nameStart)
      return { ...place, names: node.children.length === 1 ? names : "" };
    const children: OutlineItem[] = [];
    place.items.push({ ...item, children });
    return place.depth + 1 < MAX_NESTING
      ? { items: children, depth: place.depth + 1, names: "", nameStart: item.nameSpan.start }
      : undefined;
  });
  return items;
}

function itemOf({ children, span, kind }: SyntaxBranch, names: string, text: string): OutlineItem | undefined {
  const parts = children.filter(isSolid);
  const keywords = parts.findIndex((part) => part.kind !== "keyword");
  const lead = keywords > 0 ? text.slice(span.start, parts[keywords - 1]?.span.end) : "";
  const isDefined =
    keywords > 0
      ? !USE.test(lead) && (kind !== "group" || KINDS.some(([words]) => words.test(lead)))
      : isAssignment(parts[1]);
  // A header in brackets may be a part of the record, as `[name]` is of a section.
  const [head] = parts;
  const header =
    head?.kind === "group" && head.field === undefined && parts.some(({ field }) => field) ? head.children : [];
  const named = [...header, ...parts].filter(({ field }) => NAMING_FIELD.test(field ?? ""));
  const holders =
    named.length > 0 ? named : isDefined && isName(parts[keywords]) ? parts.slice(keywords, keywords + 1) : [];
  // The brackets of a header are no part of its name, and a name by itself is a use.
  const leaves = holders
    .flatMap(leavesOf)
    .filter((leaf) => isSolid(leaf) && leaf.kind !== "punctuation" && leaf.text !== "");
  const [first, last] = [leaves[0], leaves.at(-1)];
  if (!first || !last) return undefined;
  const nameSpan = { ...first.span, end: last.span.end };
  if (nameSpan.start === span.start && nameSpan.end === span.end) return undefined;
  const written = text.slice(nameSpan.start, Math.min(nameSpan.end, nameSpan.start + MAX_MESSAGE_LENGTH));
  const unquoted = first === last ? (/^(["'])(.*\S.*)\1$/.exec(written)?.[2] ?? written) : written;
  const known = KINDS.find(([words]) => words.test(`${names} ${lead}`))?.[1];
  return { text: unquoted.replace(/\s+/g, " "), kind: known ?? (keywords > 0 ? "variable" : "key"), span, nameSpan };
}

const isAssignment = (node: SyntaxNode | undefined): boolean =>
  node?.kind === "punctuation" && /^(?:=|:|:=)$/.test(node.text);

function isName(node: SyntaxNode | undefined): boolean {
  let inner = node;
  while (inner && "children" in inner && inner.children.length === 1 && !USE.test(inner.name ?? ""))
    inner = inner.children[0];
  return inner?.kind === "pattern" && (inner.style === "name" || inner.style === "string");
}
