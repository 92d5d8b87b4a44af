import type { Source } from "@darn/errors";
import { wellFormedUri } from "../text/safe.js";

/** The line from 1, and the UTF-16 code units before `offset` on it: what SARIF and LSP count columns in. */
export function utf16Position(source: Source, offset: number): { line: number; units: number } {
  const lineIndex = source.lineIndexAt(offset);
  const { start, end } = source.lineSpan(lineIndex);
  return { line: Math.max(1, lineIndex + source.firstLine), units: Math.min(offset, end) - start };
}

/** A path with `/` between its parts, and without the `\\?\` by which Windows lets it be long. */
export function withSlashes(path: string): string {
  return path.replace(/^\\\\[?.]\\(UNC\\)?/i, (_, share) => (share ? "//" : "")).replaceAll("\\", "/");
}

/** A source's name as a URI reference: an absolute path becomes a `file:` URI, and a relative one stays relative. */
export function uriOf(name: string): string {
  const text = name.replace(/\p{Cs}/gu, "\ufffd");
  if (/^(?:file|https?):\/\//i.test(text)) return wellFormedUri(text);
  const path = withSlashes(text);
  const encoded = path.split("/").map(encodeURIComponent).join("/");
  if (/^[a-z]:\//i.test(path)) return `file:///${encoded.replace("%3A", ":")}`;
  if (text.startsWith("\\\\") && path.startsWith("//")) return `file:${encoded}`;
  return encoded.startsWith("/") ? `file://${encoded}` : encoded;
}
