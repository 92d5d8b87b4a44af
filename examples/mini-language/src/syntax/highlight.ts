import { type Token, tokenize } from "@darn/combinators";
import type { Source, Span } from "@darn/errors";
import type { Highlight } from "@darn/render";
import { MAX_NESTING } from "../limits.js";
import { grammar } from "./grammar.js";
import { BASE_TYPES } from "./type-names.js";

/**
 * Styles for the grammar's own tokens, also in broken text: `keyword`, `name`, `type`, `number`, `string`, `comment`,
 * `punctuation` and `invalid`. With a `range`, it reads that part of the text alone.
 *
 * @example render(diagnostics, sources, { highlight, color: true })
 */
export function highlight(input: string | Source, range?: Span): Highlight[] {
  const tokens = tokenize(grammar, input, { maxDepth: MAX_NESTING, range });
  return tokens.map((token) => ({ span: token.span, style: styleOf(token) }));
}

function styleOf({ kind, label, text }: Token): string {
  if (kind === "trivia") return "comment";
  if (kind !== "pattern") return kind;
  return BASE_TYPES.some((name) => name === text) ? "type" : (label ?? "name");
}
