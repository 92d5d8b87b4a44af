import { applyFixes, type Diagnostic, DiagnosticError, type Edit, Source } from "@darn/errors";
import { catalogue } from "../catalogue.js";
import type { RanCell } from "../cells/run-all.js";
import { AttributePlaces } from "../document/attributes.js";
import { continuationOf } from "../document/fences.js";
import type { EmbedImage } from "../document/images.js";
import { ignoredBlocks } from "../document/lost-text.js";
import { plainly, readDocument } from "../document/read.js";
import { resolveReferences } from "../document/references.js";
import { sanitise } from "../document/sanitise.js";
import type { Notebook } from "../notebook.js";

/**
 * The author's own text, with the outputs of the cells put in and what is unsafe taken out. It is edited, and not
 * written from the tree, because djot's `renderDjot` loses blank lines in code and lets code end its own fence.
 */
export function djotText(notebook: Notebook, embed: EmbedImage): string {
  const { document, cells, edits, trust } = notebook;
  const changes = [...cells.map((cell) => editOf(cell, notebook)), ...edits]
    .sort((a, b) => a.span.start - b.span.start)
    .map(asDiagnostic);
  // Plain, so that what is written is the very text that djot reads in `isSafe`.
  const text = plainly(applyFixes(document.source, changes).text).replace(/\n?$/, "\n");
  if (!trust && !isSafe(text, embed)) {
    throw new DiagnosticError(
      catalogue.create("unsafe/djot", {}, { origins: [{ source: document.source.name ?? "" }] }),
    );
  }
  return text;
}

/** Taking one thing out of a text can make another of what was round it, so the result is read again. */
function isSafe(text: string, embed: EmbedImage): boolean {
  const document = readDocument(new Source(text));
  // What is not in the tree has not been sanitised, and another reader of djot may not ignore it.
  if (ignoredBlocks(document).length > 0) return false;
  resolveReferences(document);
  return sanitise(document, new AttributePlaces(document), embed, false).diagnostics.length === 0;
}

/** `applyFixes` passes over an edit that overlaps an earlier one, as that of an attribute does in a block that goes. */
function asDiagnostic(edit: Edit): Diagnostic {
  return { severity: "note", message: "", fixes: [{ message: "", edits: [edit], applicability: "safe" }] };
}

function editOf(cell: RanCell, { document: { source }, places }: Notebook): Edit {
  const blocks = blocksOf(cell);
  // The attributes of a cell go to the first thing that it shows, and must not be left over for the next paragraph.
  const span = blocks.length > 0 ? cell.block : { ...cell.block, start: places.startOf(cell.node) };
  const prefix = continuationOf(source.text.slice(source.lineSpan(source.lineIndexAt(span.start)).start, span.start));
  const nextLine = source.lineSpan(source.lineIndexAt(span.end) + 1);
  const isFollowed = nextLine.start > span.end && /[^\s>]/.test(source.text.slice(nextLine.start, nextLine.end));
  // An image is a paragraph, which would run on into that line.
  const ending = isFollowed && blocks.at(-1)?.startsWith("!") ? "\n" : "";
  const lines = ((blocks.join("\n\n") || "{% a cell that shows nothing %}") + ending).split("\n");
  const text = lines
    .map((line, index) => (index === 0 ? "" : line === "" ? prefix.trimEnd() : prefix) + line)
    .join("\n");
  return { span, text };
}

function blocksOf({ code, shows, outputs: { output, result, drawing }, picture }: RanCell): string[] {
  const svg = drawing?.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return [
    shows.includes("code") && fenced(code, "mini"),
    output !== undefined && `{.output}\n${fenced(output)}`,
    result !== undefined && `{.result}\n${fenced(result)}`,
    svg !== undefined && `![The turtle's drawing](data:image/svg+xml;base64,${btoa(svg)}){.drawing}`,
    picture !== "" && `{.diagnostics}\n${fenced(picture)}`,
  ].filter((block) => block !== false);
}

/** The fence is longer than any in the text, which therefore cannot end it. */
function fenced(text: string, language = ""): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
