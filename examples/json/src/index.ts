import type { ParseOptions } from "@darn/combinators";
import { type Diagnostic, report, type Source } from "@darn/errors";
import { json } from "./grammar.js";
import type { Json } from "./values.js";

export { type Json, json };

export type JsonResult =
  | { readonly status: "ok" | "recovered"; readonly value: Json; readonly diagnostics: Diagnostic[] }
  | { readonly status: "failed"; readonly value?: undefined; readonly diagnostics: Diagnostic[] };

/**
 * Parses strict JSON to the values that `JSON.parse` gives, and reports every mistake.
 *
 * @example parseJson("[1 2]") // "recovered", [1, 2], and "missing `,` between items"
 */
export function parseJson(input: string | Source, options?: ParseOptions): JsonResult {
  const { errors, ...outcome } = json.parse(input, options);
  return { ...outcome, diagnostics: report(errors) };
}
