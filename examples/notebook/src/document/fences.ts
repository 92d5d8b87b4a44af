import type { Diagnostic, Fix, Span } from "@darn/errors";
import { catalogue, respelling } from "../catalogue.js";
import type { Document } from "./read.js";

/** A line that a person would take for a fence, after the marks of any quotes and lists. */
const FENCE =
  /^((?:[ \t>]|(?:[-*+:]|\(?\w{1,9}[.)]|\[\^[^\]]*\]:|\[[ xX]\])(?=[ \t]))*)(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))(.*)$/;

/** A longer line is no fence to anyone, and would strain the pattern. */
const MAX_FENCE_LENGTH = 1000;

const MENTIONS_MINI = /(?<![\w-])mini(?![\w-])/i;

/** Real languages whose names are one slip from `mini`. */
const NEIGHBOURS: readonly string[] = ["ini", "midi", "mint"];

interface Fence {
  readonly lineIndex: number;
  /** What stands before it on its line. */
  readonly prefix: string;
  readonly border: string;
  /** What stands after it, trimmed. */
  readonly info: string;
  readonly span: Span;
}

/** A code block, from its opening fence. */
export interface CodeLines {
  readonly opener: Span;
  /** Each with its line break, and without the marks and the indentation of what encloses the block. */
  readonly lines: Span[];
  /** Where its closing fence ends, or else its last line. */
  end: number;
}

/** The code blocks and raw blocks by the offsets at which they start. */
export function codeBlocksOf({ events, source }: Document): Map<number, CodeLines> {
  const blocks = new Map<number, CodeLines>();
  let open: CodeLines | undefined;
  const lineEnd = ({ start }: Span): number => source.lineSpan(source.lineIndexAt(start)).end;
  for (const { kind, span } of events) {
    if (kind === "+code_block") {
      open = { opener: span, lines: [], end: lineEnd(span) };
      blocks.set(span.start, open);
    } else if (open && kind === "str") {
      open.lines.push(span);
      open.end = lineEnd(span);
    } else if (open && kind === "-code_block") {
      if (/^(```|~~~)/.test(source.text.slice(span.start, span.end))) open.end = span.end;
      open = undefined;
    }
  }
  return blocks;
}

/** What must begin the next line, to stay in the quotes and lists that a line with this prefix is in. */
export function continuationOf(prefix: string): string {
  return prefix.replace(/\[\^[^\]]*\]:|[^>\t]/g, (marker) => " ".repeat(marker.length));
}

/** The fences that djot silently takes for something else. `offsets` has those of the closing ones too. */
export function misreadFences(document: Document): { diagnostics: Diagnostic[]; offsets: Set<number> } {
  const { source, events } = document;
  const startsOf = (kind: string): Set<number> =>
    new Set(events.filter((event) => event.kind === kind).map(({ span }) => span.start));
  const [paragraphs, verbatimEnds] = [startsOf("+para"), startsOf("-verbatim")];
  const blocks = codeBlocksOf(document);
  const diagnostics: Diagnostic[] = [];
  const offsets = new Set<number>();
  let within: (CodeLines & { readonly border: string }) | undefined;
  let misread: Fence | undefined;
  for (let lineIndex = 0; lineIndex < source.lineCount; lineIndex++) {
    const fence = fenceAt(document, lineIndex);
    if (!fence) continue;
    const block = blocks.get(fence.span.start);
    const closesMisread = misread && fence.info === "" && fence.border.startsWith(misread.border);
    misread = undefined;
    if (within && fence.span.start < within.end) {
      if (fence.border.startsWith(within.border) && fence.info === "mini") diagnostics.push(swallowed(fence, within));
    } else if (block) {
      within = { ...block, border: fence.border };
      if (fence.info !== "mini" && MENTIONS_MINI.test(fence.info)) diagnostics.push(otherLanguage(fence));
      else diagnostics.push(...misspeltLanguage(fence));
    } else if (!verbatimEnds.has(fence.span.start)) {
      offsets.add(fence.span.start);
      if (closesMisread) continue;
      misread = fence;
      diagnostics.push(inParagraph(document, fence, paragraphs.has(fence.span.start)));
    }
  }
  return { diagnostics, offsets };
}

function fenceAt({ source, textOf }: Document, lineIndex: number): Fence | undefined {
  const line = source.lineSpan(lineIndex);
  const match = line.end - line.start > MAX_FENCE_LENGTH ? null : FENCE.exec(textOf(line).trimEnd());
  if (!match) return undefined;
  const [whole, prefix = "", border = "", info = ""] = match;
  const span = { source: source.name, start: line.start + prefix.length, end: line.start + whole.length };
  return { lineIndex, prefix, border, info: info.trim(), span };
}

function swallowed({ span }: Fence, { opener }: CodeLines): Diagnostic {
  const labels = [
    { span, message: "this opens no cell" },
    { span: opener, message: "as this block is still open" },
  ];
  const help = ["close the block before it; to show a fence in a block, give the block a longer one"];
  return catalogue.create("djot/misread-fence", { as: "a line of code" }, { labels, help });
}

function otherLanguage({ span, info }: Fence): Diagnostic {
  const labels = [{ span, message: "so this block is no cell, and does not run" }];
  const help = ["write `mini` alone after the fence, and attributes such as `{#name}` on the line before it"];
  return catalogue.create("djot/misread-fence", { as: `code in the language \`${info}\`` }, { labels, help });
}

function misspeltLanguage({ span, info }: Fence): Diagnostic[] {
  const name = { ...span, start: span.end - info.length };
  const { fixes } = respelling(info, ["mini"], name);
  if (!fixes || NEIGHBOURS.includes(info.toLowerCase())) return [];
  return [catalogue.create("cell/unknown-language", { name: info }, { labels: [{ span: name }], fixes })];
}

function inParagraph(document: Document, fence: Fence, startsParagraph: boolean): Diagnostic {
  const { source, textOf } = document;
  const { span, border, info, prefix, lineIndex } = fence;
  const as = border.startsWith("`") ? "inline code" : "text";
  const newLine = `${source.text.includes("\r\n") ? "\r\n" : "\n"}${continuationOf(prefix)}`;
  const fix = (message: string, edited: Span, text: string): Fix[] => [
    { message, edits: [{ span: edited, text }], applicability: "maybe" },
  ];
  if (startsParagraph) {
    const [, language, attributes] = /^([^\s{]*)\s*(\{.*\})$/.exec(info) ?? [];
    const advice = attributes
      ? { fixes: fix("move the attributes to the line before", span, `${attributes}${newLine}${border}${language}`) }
      : { help: ["attributes such as `{#name}` go on the line before the fence"] };
    const labels = [{ span, message: "only one word, the language, may follow a fence" }];
    return catalogue.create("djot/misread-fence", { as }, { labels, ...advice });
  }
  const previous = { ...source.lineSpan(lineIndex - 1), source: source.name };
  const brace = textOf(previous).search(/(?<=^[ \t>]*)\{/);
  const labels = [
    { span, message: "a fence cannot interrupt a paragraph" },
    ...(brace < 0
      ? []
      : [{ span: { ...previous, start: previous.start + brace }, message: "djot reads this as text too" }]),
  ];
  const advice =
    brace < 0
      ? {
          fixes: fix(
            "put a blank line before it",
            { ...previous, start: previous.end },
            newLine.replace(/[ \t]+$/, ""),
          ),
        }
      : { help: ['attributes need a blank line before them, and look like `{#name .class key="value"}`'] };
  return catalogue.create("djot/misread-fence", { as }, { labels, ...advice });
}
