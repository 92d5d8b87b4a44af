import type { Edit } from "@darn/errors";
import { nameToEmoji } from "gemoji";
import type { Document } from "./read.js";
import { rewrite } from "./tree.js";

/** Gives the text for a `:name:`, or nothing to leave it to the emoji. The text is never read as markup. */
export type SymbolHook = (name: string) => string | undefined;

/** Replaces the symbols of the tree that have a meaning, and gives the edits that do the same to its text. */
export function replaceSymbols({ tree, source, spanOf }: Document, hook: SymbolHook | undefined): Edit[] {
  const edits: Edit[] = [];
  rewrite(tree, (node) => {
    if (node.tag !== "symb") return undefined;
    const span = spanOf(node);
    // djot finds a symbol in `a:b:c` and in `1:100:2` too.
    if (/^\w\w$/.test(source.text.charAt(span.start - 1) + source.text.charAt(span.end))) return undefined;
    const text = hook?.(node.alias) ?? (Object.hasOwn(nameToEmoji, node.alias) ? nameToEmoji[node.alias] : undefined);
    if (text === undefined) return undefined;
    edits.push({ span, text: text.replace(/[!-/:-@[-`{-~]/g, "\\$&").replace(/[\r\n]+/g, " ") });
    return [{ tag: "str", text, attributes: node.attributes }];
  });
  return edits;
}
