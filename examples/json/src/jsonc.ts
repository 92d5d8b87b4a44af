import { end, type ParseOptions } from "@darn/combinators";
import type { Diagnostic, Edit, Source } from "@darn/errors";
import { jsonc, spaceOrComment } from "./grammar.js";
import { type JsonResult, resultOf } from "./result.js";

// Kept out of the grammar, where it would let repair mend a text by deleting its value.
const onlyComments = end.skipping(spaceOrComment).map(() => ({}));

/**
 * Parses JSON with comments, and offers no fix that removes one. A text with no value at all is `{}`, as a
 * `tsconfig.json` is to TypeScript.
 */
export function parseJsonc(input: string | Source, options?: ParseOptions): JsonResult {
  const empty = onlyComments.parse(input, { ...options, recovery: "none" });
  const result = resultOf(empty.status === "ok" ? empty : jsonc.parse(input, options));
  const text = typeof input === "string" ? input : input.text;
  return { ...result, diagnostics: result.diagnostics.map((diagnostic) => sparingComments(diagnostic, text)) };
}

function sparingComments({ fixes = [], ...rest }: Diagnostic, text: string): Diagnostic {
  const kept = fixes.filter(({ edits }) => !edits.some((edit) => removesCommentMark(edit, text)));
  return kept.length > 0 ? { ...rest, fixes: kept } : rest;
}

/** Looks one character further on each side, since an edit may take half of a mark. */
function removesCommentMark({ span: { start, end }, text: replacement }: Edit, text: string): boolean {
  const marksWith = (middle: string): number =>
    (text.charAt(start - 1) + middle + text.charAt(end)).match(/\/[/*]|\*\//g)?.length ?? 0;
  return marksWith(replacement) < marksWith(text.slice(start, end));
}
