import type { ParseResult } from "@darn/combinators";
import { type Diagnostic, type ReportOptions, report } from "@darn/errors";
import type { Json } from "./values.js";

export type JsonResult =
  | { readonly status: "ok" | "recovered"; readonly value: Json; readonly diagnostics: Diagnostic[] }
  | { readonly status: "failed"; readonly value?: undefined; readonly diagnostics: Diagnostic[] };

/** The outcome of a parse, with its errors put into words. */
export function resultOf(parsed: ParseResult<Json>, options?: ReportOptions): JsonResult {
  const diagnostics = parsed.errors.length === 0 ? [] : report(parsed.errors, options);
  if (parsed.status === "failed") return { status: "failed", diagnostics };
  return { status: parsed.status, value: parsed.value, diagnostics };
}
