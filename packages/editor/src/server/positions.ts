import type { Source, Span } from "@darn/errors";
import type { Position, Range } from "vscode-languageserver/node";

// The protocol counts lines from 0, ends them at CR, LF or CRLF as a source does, and counts columns in UTF-16.

export function positionAt(source: Source, offset: number): Position {
  const line = source.lineIndexAt(offset);
  const { start, end } = source.lineSpan(line);
  return { line, character: Math.max(0, Math.min(Math.trunc(offset) || 0, end) - start) };
}

export function rangeOf(source: Source, { start, end }: Span): Range {
  return { start: positionAt(source, start), end: positionAt(source, Math.max(start, end)) };
}

/** A position past the end of its line, or of the text, is that end. */
export function offsetAt(source: Source, { line, character }: Position): number {
  if (line >= source.lineCount) return source.text.length;
  const { start, end } = source.lineSpan(line);
  return Math.min(start + Math.max(0, character), end);
}

export function spanOf(source: Source, range: Range): Span {
  const [start, end] = [offsetAt(source, range.start), offsetAt(source, range.end)];
  return { start: Math.min(start, end), end: Math.max(start, end) };
}
