import { applyFixes, type Diagnostic, DiagnosticError, type Edit, Source } from "@darn/errors";
import type { AstNode, Block, Doc } from "@djot/djot";
import { catalogue } from "../../catalogue.js";
import type { RanCell } from "../../cells/run-all.js";
import { AttributePlaces } from "../../document/attributes.js";
import { continuationOf } from "../../document/fences.js";
import { plainly, readDocument } from "../../document/read.js";
import { resolveReferences } from "../../document/references.js";
import { sanitise } from "../../document/sanitise.js";
import { marksIn, rewrite } from "../../document/tree.js";
import type { Notebook } from "../../notebook.js";
import { blocksText, prefixed, treeText } from "./blocks.js";

/** The document with the outputs of its cells put in. It uses up the tree of one that is not trusted. */
export function djotText(notebook: Notebook): string {
  return (notebook.trust ? editedText(notebook) : rewrittenText(notebook)).replace(/\n?$/, "\n");
}

/**
 * Readers of djot disagree: what @djot/djot takes for text can be raw HTML to pandoc. So none of an untrusted text is
 * passed on, and it is written afresh from its safe tree. djot's own `renderDjot` lets code end its fence.
 */
function rewrittenText({ document: { tree, source }, cells }: Notebook): string {
  const byNode = new Map<AstNode, RanCell>(cells.map((cell) => [cell.node, cell]));
  rewrite(tree, (node) => {
    const cell = byNode.get(node);
    const [first, ...others] = cell ? blocksOf(cell) : [];
    if (!first) return cell && [];
    const classes = [node.attributes?.class, first.attributes?.class].join(" ");
    return [{ ...first, attributes: { ...node.attributes, class: classes } }, ...others];
  });
  untangleFootnotes(tree);
  const text = treeText(tree);
  if (isSafe(text)) return text;
  throw new DiagnosticError(catalogue.create("unsafe/djot", {}, { origins: [{ source: source.name ?? "" }] }));
}

/**
 * pandoc copies a footnote to each of its marks, and so uses up all memory on one that leads back to itself. Inside
 * footnotes, every mark but the first of its label becomes text.
 */
function untangleFootnotes(tree: Doc): void {
  const marks = new Set<AstNode>(tree.children.flatMap(marksIn));
  const reached = new Set(tree.children.flatMap(marksIn).map(({ text }) => text));
  for (const label of reached) {
    for (const mark of marksIn(tree.footnotes[label])) {
      if (!reached.has(mark.text)) marks.add(mark);
      reached.add(mark.text);
    }
  }
  rewrite(tree, (node) =>
    node.tag === "footnote_reference" && !marks.has(node) ? [{ tag: "str", text: `[^${node.text}]` }] : undefined,
  );
}

/** A second wall, against a fault in the writer. The files of the images have been checked already. */
function isSafe(text: string): boolean {
  const document = readDocument(new Source(text));
  resolveReferences(document);
  return sanitise(document, new AttributePlaces(document), (path) => path, false).length === 0;
}

/** The author's own text, with its comments and its layout. */
function editedText(notebook: Notebook): string {
  const { document, cells, edits } = notebook;
  const changes = [...cells.map((cell) => editOf(cell, notebook)), ...edits].map(
    (edit): Diagnostic => ({
      severity: "note",
      message: "",
      fixes: [{ message: "", edits: [edit], applicability: "safe" }],
    }),
  );
  return plainly(applyFixes(document.source, changes).text);
}

function editOf(cell: RanCell, { document: { source }, places }: Notebook): Edit {
  const blocks = blocksOf(cell);
  // The attributes of a cell go to the first thing that it shows, and must not be left over for the next paragraph.
  const span = blocks.length > 0 ? cell.block : { ...cell.block, start: places.startOf(cell.node) };
  const prefix = continuationOf(source.text.slice(source.lineSpan(source.lineIndexAt(span.start)).start, span.start));
  const nextLine = source.lineSpan(source.lineIndexAt(span.end) + 1);
  const isFollowed = nextLine.start > span.end && /[^\s>]/.test(source.text.slice(nextLine.start, nextLine.end));
  // An image is a paragraph, which would run on into that line.
  const ending = isFollowed && blocks.at(-1)?.tag === "para" ? "\n" : "";
  return { span, text: prefixed((blocksText(blocks) || "{% a cell that shows nothing %}") + ending, "", prefix) };
}

function blocksOf({ code, shows, outputs: { output, result, drawing }, picture }: RanCell): Block[] {
  const shown = (name: string, text: string): Block => ({
    tag: "code_block",
    attributes: { class: name },
    text: `${text}\n`,
  });
  const blocks: (Block | false)[] = [
    shows.includes("code") && { tag: "code_block", lang: "mini", text: `${code}\n` },
    output !== undefined && shown("output", output),
    result !== undefined && shown("result", result),
    drawing !== undefined && imageOf(drawing),
    picture !== "" && shown("diagnostics", picture),
  ];
  return blocks.filter((block) => block !== false);
}

function imageOf(drawing: string): Block {
  const svg = drawing.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const image = { destination: `data:image/svg+xml;base64,${btoa(svg)}`, attributes: { class: "drawing" } };
  return {
    tag: "para",
    children: [{ tag: "image", ...image, children: [{ tag: "str", text: "The turtle’s drawing" }] }],
  };
}
