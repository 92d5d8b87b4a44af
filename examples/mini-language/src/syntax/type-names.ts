import type { Diagnostic, Edit, Fix } from "@darn/errors";

export const BASE_TYPES = ["int", "float", "bool", "string"] as const;

const TYPE_AHEAD = new RegExp(`[\\s[]*(?:${BASE_TYPES.join("|")})\\b`, "y");

/**
 * To the grammar any name is a type, so it is sure that `fn f(int a)` lacks only a `:`. Such a fix is safe only where
 * a real type follows.
 */
export function doubtingColons(diagnostic: Diagnostic, text: string): Diagnostic {
  const makesUpType = (edit: Edit): boolean => {
    TYPE_AHEAD.lastIndex = edit.span.end;
    return edit.text.trim() === ":" && !TYPE_AHEAD.test(text);
  };
  const fixes = diagnostic.fixes?.map(
    (fix): Fix =>
      fix.applicability === "safe" && fix.edits.some(makesUpType) ? { ...fix, applicability: "maybe" } : fix,
  );
  return fixes ? { ...diagnostic, fixes } : diagnostic;
}
