import type { Attributes, Doc, Heading } from "@djot/djot";
import { nodesOf, wordsOf } from "./tree.js";

export interface OutlineEntry {
  readonly level: number;
  readonly text: string;
  readonly id: string;
  /** Those that the author wrote, but for the id. */
  readonly attributes: Attributes;
  readonly node: Heading;
}

export interface Outline {
  /** The first heading of level 1. */
  readonly title: OutlineEntry | undefined;
  /** All but those in footnotes, in order. */
  readonly headings: readonly OutlineEntry[];
}

/** The headings of a tree whose ids are settled. */
export function outlineOf(tree: Doc): Outline {
  const headings = tree.children
    .flatMap((block) => nodesOf(block))
    .filter((node) => node.tag === "heading")
    .map((node) => {
      const { id = "", ...attributes } = node.attributes ?? {};
      return { level: node.level, text: wordsOf(node.children).trim(), id, attributes, node };
    });
  return { title: headings.find(({ level }) => level === 1), headings };
}
