import type { ParseOptions } from "@darn/combinators";
import { type Diagnostic, report, type Source } from "@darn/errors";
import { toml } from "./grammar.js";
import type { Toml, TomlTable } from "./tables.js";

export type { TomlDate } from "./dates.js";
export { type Toml, type TomlTable, toml };

export type TomlResult =
  | { readonly status: "ok" | "recovered"; readonly value: TomlTable; readonly diagnostics: Diagnostic[] }
  | { readonly status: "failed"; readonly value?: undefined; readonly diagnostics: Diagnostic[] };

/**
 * Parses TOML 1.0.0, and reports every mistake.
 *
 * @example parseToml("a = [1 2]") // "recovered", { a: [1, 2] }, and "missing `,` between items"
 */
export function parseToml(input: string | Source, options?: ParseOptions): TomlResult {
  const { errors, ...result } = toml.parse(input, options);
  return { ...result, diagnostics: report(errors) };
}
