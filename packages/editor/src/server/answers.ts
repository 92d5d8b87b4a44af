import type { Source, Span } from "@darn/errors";
import * as lsp from "vscode-languageserver/node";
import type { Fold } from "../core/folds.js";
import type { Hover, NameKind, OutlineItem } from "../core/language.js";
import { MAX_NESTING, MAX_SUGGESTIONS } from "../core/limits.js";
import type { Suggestion } from "../core/suggestions.js";
import { positionAt, rangeOf } from "./positions.js";

// What the core gives, in the protocol's words and within what the client has said that it takes.

type Client = lsp.TextDocumentClientCapabilities;

const ITEM_KINDS: Readonly<Record<Suggestion["kind"], lsp.CompletionItemKind>> = {
  keyword: lsp.CompletionItemKind.Keyword,
  mark: lsp.CompletionItemKind.Text,
  placeholder: lsp.CompletionItemKind.Snippet,
  variable: lsp.CompletionItemKind.Variable,
  function: lsp.CompletionItemKind.Function,
  type: lsp.CompletionItemKind.Class,
  key: lsp.CompletionItemKind.Property,
  module: lsp.CompletionItemKind.Module,
};

const SYMBOL_KINDS: Readonly<Record<NameKind, lsp.SymbolKind>> = {
  variable: lsp.SymbolKind.Variable,
  function: lsp.SymbolKind.Function,
  type: lsp.SymbolKind.Class,
  key: lsp.SymbolKind.Property,
  module: lsp.SymbolKind.Module,
};

export function completionList(source: Source, suggestions: readonly Suggestion[], client: Client): lsp.CompletionList {
  const takesSnippets = client.completion?.completionItem?.snippetSupport === true;
  const offered = suggestions.filter(({ kind }) => takesSnippets || kind !== "placeholder");
  const items = offered.map(({ text, kind, detail, span }, rank): lsp.CompletionItem => {
    const isSnippet = kind === "placeholder";
    const newText = isSnippet ? `\${1:${text.replace(/[$}\\]/g, "\\$&")}}` : text;
    return {
      label: isSnippet ? `<${text}>` : text,
      kind: ITEM_KINDS[kind],
      ...(detail !== undefined && { detail }),
      ...(isSnippet && { insertTextFormat: lsp.InsertTextFormat.Snippet }),
      sortText: String(rank).padStart(4, "0"),
      textEdit: { range: rangeOf(source, span), newText },
    };
  });
  // The next character may begin what was not offered: a prefix operator, or the word after a forgotten `;`.
  const isBegun = suggestions.some(({ span }) => span.start < span.end);
  return { isIncomplete: !isBegun || suggestions.length >= MAX_SUGGESTIONS, items };
}

export function hoverOf(
  source: Source,
  { code, text, span }: Hover & { span: Span },
  client: Client,
  languageId = "",
): lsp.Hover {
  const range = rangeOf(source, span);
  const together = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join("\n\n");
  if (!client.hover?.contentFormat?.includes(lsp.MarkupKind.Markdown))
    return { contents: { kind: lsp.MarkupKind.PlainText, value: together(code, text) }, range };
  const longest = Array.from(code?.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = "`".repeat(longest + 1);
  const block = code && `${fence}${languageId.replace(/[^\w-]/g, "")}\n${code}\n${fence}`;
  const value = together(block, text?.replace(/[\\`*_{}[\]()<>#+\-!|~&=]/g, "\\$&"));
  return { contents: { kind: lsp.MarkupKind.Markdown, value }, range };
}

/** Folds are whole lines, so a line with a closer stays in sight. */
export function foldingRanges(source: Source, folds: readonly Fold[], client: Client): lsp.FoldingRange[] {
  const ranges = folds.flatMap(({ span, isComment }) => {
    const [startLine, last] = [source.lineIndexAt(span.start), source.lineIndexAt(span.end)];
    const hasRest = /\S/.test(source.text.slice(span.end, source.lineSpan(last).end));
    const endLine = hasRest ? last - 1 : last;
    return endLine > startLine ? { startLine, endLine, ...(isComment && { kind: lsp.FoldingRangeKind.Comment }) } : [];
  });
  return ranges.slice(0, client.foldingRange?.rangeLimit);
}

export function selectionRange(source: Source, offset: number, spans: readonly Span[]): lsp.SelectionRange {
  const nested = spans.reduceRight<lsp.SelectionRange | undefined>(
    (parent, span) => ({ range: rangeOf(source, span), ...(parent && { parent }) }),
    undefined,
  );
  return nested ?? { range: { start: positionAt(source, offset), end: positionAt(source, offset) } };
}

export function symbolsOf(
  source: Source,
  uri: string,
  items: readonly OutlineItem[],
  client: Client,
): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const nested = (all: readonly OutlineItem[], depth: number): lsp.DocumentSymbol[] =>
    all
      .filter(({ text }) => text.trim() !== "")
      .map(({ text, kind = "variable", detail, span, nameSpan, children = [] }) => ({
        name: text,
        kind: SYMBOL_KINDS[kind],
        ...(detail !== undefined && { detail }),
        range: rangeOf(source, { start: Math.min(span.start, nameSpan.start), end: Math.max(span.end, nameSpan.end) }),
        selectionRange: rangeOf(source, nameSpan),
        children: depth < MAX_NESTING ? nested(children, depth + 1) : [],
      }));
  const flat = (all: readonly lsp.DocumentSymbol[], containerName?: string): lsp.SymbolInformation[] =>
    all.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri, range }, ...(containerName !== undefined && { containerName }) },
      ...flat(children, name),
    ]);
  return client.documentSymbol?.hierarchicalDocumentSymbolSupport ? nested(items, 1) : flat(nested(items, 1));
}
