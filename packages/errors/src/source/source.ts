import type { Span } from "./span.js";

/** A place in a source. Both numbers count from 1; `column` counts code points, so a tab or an emoji is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface SourceOptions {
  /** The name that diagnostics show, and that a span's `source` refers to. */
  readonly name?: string;
  /** The number of the first line, for a fragment of a larger file. Default 1. */
  readonly firstLine?: number;
}

/**
 * A text with a name. Lines are indexed on first use; LF, CRLF and CR each end one.
 *
 * @example new Source("a\nbc").position(3) // { line: 2, column: 2 }
 */
export class Source {
  readonly text: string;
  readonly name: string | undefined;
  readonly firstLine: number;
  #lineStarts: number[] | undefined;
  #pairEnds: number[] | undefined;

  constructor(text: string, options: SourceOptions = {}) {
    this.text = text;
    this.name = options.name;
    this.firstLine = options.firstLine ?? 1;
  }

  /** How many lines there are. A text that ends in a line break has an empty last line. */
  get lineCount(): number {
    return this.#starts().length;
  }

  /** The index, from 0, of the line that holds `offset`. A line break belongs to the line that it ends. */
  lineIndexAt(offset: number): number {
    return countUpTo(this.#starts(), this.#clamp(offset)) - 1;
  }

  /** The span of a line without its line break. An index out of range gives the nearest line. */
  lineSpan(lineIndex: number): Span {
    const starts = this.#starts();
    const index = Math.max(0, Math.min(Math.trunc(lineIndex) || 0, starts.length - 1));
    const start = starts[index] ?? 0;
    const next = starts[index + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - 2 >= start && this.text.startsWith("\r\n", next - 2) ? next - 2 : next - 1 };
  }

  /** The line and column of `offset`, which is clamped to the text. Takes logarithmic time, however long the line. */
  position(offset: number): Position {
    const lineIndex = this.lineIndexAt(offset);
    const { start, end } = this.lineSpan(lineIndex);
    const at = Math.min(this.#clamp(offset), end);
    this.#pairEnds ??= Array.from(this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (pair) => pair.index + 1);
    const pairs = countUpTo(this.#pairEnds, at) - countUpTo(this.#pairEnds, start);
    return { line: lineIndex + this.firstLine, column: at - start - pairs + 1 };
  }

  #clamp(offset: number): number {
    return Math.max(0, Math.min(Math.trunc(offset) || 0, this.text.length));
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(this.text)) starts.push(lineBreak.lastIndex);
    this.#lineStarts = starts;
    return starts;
  }
}

/** How many of the ascending `values` are at most `limit`. */
function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
