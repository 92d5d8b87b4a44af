import { basename } from "node:path";
import { type Diagnostic, Source, type Span } from "@darn/errors";
import type { CodeBlock } from "@djot/djot";
import { catalogue, respelling } from "../catalogue.js";
import type { AttributePlaces } from "../document/attributes.js";
import { type CodeLines, codeBlocksOf } from "../document/fences.js";
import type { Document } from "../document/read.js";
import { nodesOf } from "../document/tree.js";
import { type Cell, PARTS } from "./cell.js";

const CLASSES: readonly string[] = [...PARTS, "hidden", "fails"];

/** A cell with its place in the document. */
export interface PlacedCell extends Cell {
  readonly node: CodeBlock;
  /** From its opening fence to its closing one. */
  readonly block: Span;
}

/** The `mini` code blocks, in the order of the text. Call it before ids are settled, while they are as written. */
export function findCells(
  document: Document,
  places: AttributePlaces,
): { readonly cells: readonly PlacedCell[]; readonly diagnostics: readonly Diagnostic[] } {
  const { source, tree, spanOf } = document;
  const blocks = codeBlocksOf(document);
  const masked = new Source(withoutPrefixes(source, blocks.values()), { name: source.name });
  const cells = nodesOf(tree)
    .flatMap((node): PlacedCell[] => {
      const block = node.tag === "code_block" && node.lang === "mini" && blocks.get(spanOf(node).start);
      if (!block) return [];
      const classes = classesOf(node);
      const chosen = PARTS.filter((part) => classes.includes(part));
      const cell = {
        name: node.attributes?.id?.normalize() ?? "",
        source: masked,
        range: rangeOf(source, block),
        code: node.text.replace(/\n$/, ""),
        shows: classes.includes("hidden") ? [] : chosen.length > 0 ? chosen : PARTS,
        fails: classes.includes("fails"),
      };
      return [{ ...cell, node, block: { ...block.opener, end: block.end } }];
    })
    .sort((a, b) => a.block.start - b.block.start);
  return { cells, diagnostics: [...duplicates(cells, places), ...cells.flatMap(({ node }) => misspelt(node, places))] };
}

/** The same source under the last part of its path, for diagnostics that a page shows to the world. */
export function withoutFolder(source: Source): Source {
  return new Source(source.text, { name: basename(source.name ?? "") });
}

// mini must not see the `>` of a quote. With blanks in their place a cell is one range, and every offset stays true:
//
//   > ```mini          > ```mini
//   > print 1;    ->     print 1;
//   > ```              > ```
function withoutPrefixes(source: Source, blocks: Iterable<CodeLines>): string {
  let text = "";
  for (const { lines } of blocks) {
    for (const line of lines) {
      const { start } = source.lineSpan(source.lineIndexAt(line.start));
      text += source.text.slice(text.length, start) + source.text.slice(start, line.start).replaceAll(">", " ");
    }
  }
  return text + source.text.slice(text.length);
}

/** Whole lines, but for the last line break: what is missing at the end is then missing in the cell, not at its fence. */
function rangeOf(source: Source, { opener, lines }: CodeLines): Span {
  const [first, last] = [lines[0], lines.at(-1)].map((line) => line && source.lineSpan(source.lineIndexAt(line.start)));
  return first && last ? { start: first.start, end: last.end } : { start: opener.end, end: opener.end };
}

function classesOf({ attributes }: CodeBlock): string[] {
  return attributes?.class?.split(/\s+/) ?? [];
}

function duplicates(cells: readonly PlacedCell[], places: AttributePlaces): Diagnostic[] {
  const firsts = new Map(cells.toReversed().map(({ name, node }) => [name, node]));
  return cells.flatMap(({ name, node }) => {
    const first = firsts.get(name) ?? node;
    if (name === "" || first === node) return [];
    const labels = [
      { span: places.find(node, "id"), message: "used again here" },
      { span: places.find(first, "id"), message: "first used here" },
    ];
    return catalogue.create("cell/duplicate", { name }, { labels });
  });
}

/** Any other class is the author's own, unless it is nearly one of ours. */
function misspelt(node: CodeBlock, places: AttributePlaces): Diagnostic[] {
  return classesOf(node).flatMap((name) => {
    if (CLASSES.includes(name)) return [];
    const span = places.find(node, "class", name);
    const { fixes } = respelling(name, CLASSES, span);
    return fixes ? catalogue.create("cell/unknown-class", { name }, { labels: [{ span }], fixes }) : [];
  });
}
