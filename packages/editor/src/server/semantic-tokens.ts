import type { Source, Span } from "@darn/errors";
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver/node";
import type { Colour } from "../core/colours.js";
import type { EditorStyle } from "../core/language.js";

/** The protocol has no type for punctuation, or for invalid text. */
const TYPES: Readonly<Partial<Record<EditorStyle, string>>> = {
  keyword: "keyword",
  constant: "keyword",
  operator: "operator",
  string: "string",
  number: "number",
  comment: "comment",
  name: "variable",
  key: "property",
  type: "type",
  function: "function",
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...new Set(Object.values(TYPES))], tokenModifiers: [] };

/** Those that touch a span. Few clients take a token of several lines, so each line has its own. */
export function semanticTokens(source: Source, colours: readonly Colour[], wanted: Span): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { span, style } of colours) {
    const type = LEGEND.tokenTypes.indexOf(TYPES[style] ?? "");
    if (type < 0 || span.end < wanted.start || span.start > wanted.end) continue;
    const last = source.lineIndexAt(span.end);
    for (let lineIndex = source.lineIndexAt(span.start); lineIndex <= last; lineIndex++) {
      const line = source.lineSpan(lineIndex);
      const [start, end] = [Math.max(span.start, line.start), Math.min(span.end, line.end)];
      if (end > start) builder.push(lineIndex, start - line.start, end - start, type, 0);
    }
  }
  return { data: builder.build().data };
}
