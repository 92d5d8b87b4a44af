import type { Source } from "@darn/errors";

/** The line from 1, and the UTF-16 code units before `offset` on it: what SARIF and LSP count columns in. */
export function utf16Position(source: Source, offset: number): { line: number; units: number } {
  const lineIndex = source.lineIndexAt(offset);
  const { start, end } = source.lineSpan(lineIndex);
  return { line: Math.max(1, lineIndex + source.firstLine), units: Math.min(offset, end) - start };
}

/** A source's name as a URI reference: an absolute path becomes a `file:` URI, and a relative one stays relative. */
export function uriOf(name: string): string {
  const path = name.replace(/\p{Cs}/gu, "\ufffd");
  if (/^(?:file|https?):\/\//i.test(path)) return encodeURI(path).replace(/%25([\da-f]{2})/gi, "%$1");
  const encoded = path.split(/[/\\]/).map(encodeURIComponent).join("/");
  if (/^[a-z]:[/\\]/i.test(path)) return `file:///${encoded.replace("%3A", ":")}`;
  if (path.startsWith("\\\\")) return `file:${encoded}`;
  return encoded.startsWith("/") ? `file://${encoded}` : encoded;
}
