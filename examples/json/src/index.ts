import type { ParseOptions } from "@darn/combinators";
import type { Source } from "@darn/errors";
import { DIALECTS, type Dialect } from "./dialect.js";
import { json } from "./grammar.js";
import { parseJsonc } from "./jsonc.js";
import { parseJsonl } from "./jsonl.js";
import { type JsonResult, resultOf } from "./result.js";
import { asSeveralValues, hasSecondValue } from "./several-values.js";
import type { Json } from "./values.js";

export { type Json, type JsonResult, json };

export interface JsonOptions extends ParseOptions {
  /** Default `"json"`. `"jsonc"` allows comments and trailing commas. `"jsonl"` gives an array of the lines' values. */
  readonly dialect?: Dialect;
}

/**
 * Parses JSON to the values that `JSON.parse` gives, and reports every mistake. The name of a `Source` does not choose
 * the dialect.
 *
 * @throws RangeError for an unknown dialect.
 * @example parseJson("[1 2]") // "recovered", [1, 2], and "missing `,` between items"
 */
export function parseJson(input: string | Source, options?: JsonOptions): JsonResult {
  const dialect = options?.dialect ?? "json";
  switch (dialect) {
    case "json": {
      const parsed = json.parse(input, options);
      return (hasSecondValue(parsed.errors) ? asSeveralValues(input, options) : undefined) ?? resultOf(parsed);
    }
    case "jsonc":
      return parseJsonc(input, options);
    case "jsonl":
      return parseJsonl(input, options);
    default:
      throw new RangeError(`dialect must be one of ${DIALECTS.join(", ")}, not ${JSON.stringify(dialect)}.`);
  }
}
