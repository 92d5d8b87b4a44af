import type { Document, Event } from "./read.js";
import { rewrite } from "./tree.js";

/**
 * Puts back the words before each image. @djot/djot 0.3.2 drops them along with the `!`, so that `see ![a](b)` loses
 * "see ". They are what lies between that `!` and the event before it.
 */
export function restoreLostText({ tree, events, source, spanOf }: Document): void {
  const lost = new Map<number, string>();
  for (const [index, { kind, span }] of events.entries()) {
    const previous = events[index - 1];
    if (kind === "image_marker" && previous) lost.set(span.end, wordsBetween(previous, span.start, source.text));
  }
  rewrite(tree, (node) => {
    const text = node.tag === "image" && lost.get(spanOf(node).start);
    return text ? [{ tag: "str", text }, node] : undefined;
  });
}

function wordsBetween({ kind, span }: Event, end: number, text: string): string {
  // These two have no mark of their own, and lie on their first character.
  if (kind === "+para" || kind === "+caption") return text.slice(span.start, end);
  const gap = text.slice(span.end, end);
  if (kind === "soft_break" || kind === "hard_break") return gap.replace(/^[ \t>]*/, "");
  return kind === "+heading" || kind === "+cell" ? gap.trimStart() : gap;
}
