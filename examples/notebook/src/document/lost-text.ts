/** What djot leaves out of its tree without a word. */
import type { Diagnostic } from "@darn/errors";
import { catalogue } from "../catalogue.js";
import type { Document, Event } from "./read.js";
import { asText, marksIn, nodesOf, rewrite } from "./tree.js";

const REASONS: Readonly<Record<string, string>> = {
  "+footnote": "a later footnote has the same label",
  "+caption": "a line that begins with `^` is a caption, and needs a table before it",
};

/** Warnings for the footnotes and the captions that are in the text but not in the tree. */
export function ignoredBlocks({ tree, events, spanOf }: Document): Diagnostic[] {
  const blocks = nodesOf(tree).filter(({ tag, pos }) => pos && `+${tag}` in REASONS);
  const kept = new Set(blocks.map((block) => spanOf(block).start));
  return events
    .filter(({ kind, span }) => kind in REASONS && !kept.has(span.start))
    .map(({ kind, span }) =>
      catalogue.create("djot/ignored", { what: kind.slice(1) }, { labels: [{ span, message: REASONS[kind] }] }),
    );
}

/** Takes out, each with a warning, the footnotes that neither the text nor a footnote that is shown refers to. */
export function dropUnusedFootnotes({ tree, source, spanOf }: Document): Diagnostic[] {
  const used = new Set(tree.children.flatMap(marksIn).map(({ text }) => text));
  for (const label of used) for (const { text } of marksIn(tree.footnotes[label])) used.add(text);
  const unused = Object.entries(tree.footnotes).filter(([label]) => !used.has(label));
  for (const [label] of unused) delete tree.footnotes[label];
  return unused.map(([label, note]) => {
    const span = spanOf(note);
    const end = Math.min(span.end, source.lineSpan(source.lineIndexAt(span.start)).end);
    const help = [`write \`[^${label}]\` where it belongs`];
    return catalogue.create("djot/unused-footnote", { label }, { labels: [{ span: { ...span, end } }], help });
  });
}

/**
 * Puts back the words before each image. @djot/djot 0.3.2 drops them along with the `!`, so that `see ![a](b)` loses
 * "see ". They are what lies between that `!` and the event before it. It also puts back the brackets of a span whose
 * attributes turn out to be text, as in `a[3]{1, 2}`.
 */
export function restoreLostText({ tree, events, source, spanOf }: Document): void {
  const lost = new Map<number, string>();
  for (const [index, { kind, span }] of events.entries()) {
    const previous = events[index - 1];
    if (kind === "image_marker" && previous) lost.set(span.end, wordsBetween(previous, span.start, source.text));
  }
  const attributed = new Set(events.filter(({ kind }) => kind === "+attributes").map(({ span }) => span.start));
  const bare = new Set(
    events.filter(({ kind, span }) => kind === "-span" && !attributed.has(span.end)).map(({ span }) => span.end),
  );
  rewrite(tree, (node) => {
    if (node.tag === "span" && bare.has(spanOf(node).end)) return [asText(node, "[", node.children, "]")];
    const text = node.tag === "image" && lost.get(spanOf(node).start);
    return text ? [{ tag: "str", text }, node] : undefined;
  });
}

function wordsBetween({ kind, span }: Event, end: number, text: string): string {
  // These two have no mark of their own, and lie on their first character.
  if (kind === "+para" || kind === "+caption") return text.slice(span.start, end);
  const gap = text.slice(span.end, end).replace(/^.*[\r\n]/s, "");
  if (kind === "soft_break" || kind === "hard_break") return gap.replace(/^[ \t>]*/, "");
  return kind === "+heading" || kind === "+cell" ? gap.trimStart() : gap;
}
