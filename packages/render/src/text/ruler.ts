import type { Source } from "@darn/errors";
import { forEachGrapheme, graphemeWidth, isPrintableAscii } from "./graphemes.js";
import { splitAtIdle } from "./invisible.js";
import { type Charset, isUnsafe, standIn } from "./safe.js";

/** Lines of at least this many code units are measured once for each source, however many diagnostics they hold. */
const LONG_LINE = 256;

interface Metrics {
  readonly tabWidth: number;
  readonly charset: Charset;
}

/** A half-open range of terminal cells. */
export interface Cells {
  readonly from: number;
  readonly to: number;
}

/** One grapheme of a line, as it is shown. */
export interface Shown extends Cells {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly kind: "text" | "tab" | "stand-in";
}

/** A line of source with the cell of each offset. Every grapheme takes at least one cell, if only for its stand-in. */
export class Ruler {
  readonly width: number;
  readonly #text: string;
  readonly #charset: Charset;
  /** For each offset, the cell where its grapheme starts. Absent where offsets are cells. */
  readonly #cells: Uint32Array | undefined;

  constructor(text: string, metrics: Metrics) {
    this.#text = text;
    this.#charset = metrics.charset;
    this.#cells = isPrintableAscii(text) ? undefined : measure(text, metrics);
    this.width = this.cellAt(text.length);
  }

  cellAt(offset: number): number {
    const at = Math.max(0, Math.min(offset, this.#text.length));
    return this.#cells?.[at] ?? at;
  }

  /** The cells of the graphemes that the offsets touch; where they touch none, the one cell at `start`. */
  cellsOf(start: number, end: number): Cells {
    const from = this.cellAt(start);
    if (end <= start || from === this.width) return { from, to: from + 1 };
    return { from, to: this.shownAt(this.cellAt(Math.min(end, this.#text.length) - 1)).to };
  }

  /** The grapheme that covers `cell`, which is less than the width. */
  shownAt(cell: number): Shown {
    const end = this.#offsetAfter(cell);
    const from = this.cellAt(end - 1);
    let start = end - 1;
    while (start > 0 && this.cellAt(start - 1) === from) start--;
    const to = this.cellAt(end);
    const text = this.#text.slice(start, end);
    if (text === "\t") return { from, to, start, end, text: " ".repeat(to - from), kind: "tab" };
    if (!this.#cells || isVisible(text)) return { from, to, start, end, text, kind: "text" };
    return { from, to, start, end, text: standIn(text, this.#charset), kind: "stand-in" };
  }

  #offsetAfter(cell: number): number {
    if (!this.#cells) return cell + 1;
    let low = 0;
    let high = this.#text.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.cellAt(middle) <= cell) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function isVisible(grapheme: string): boolean {
  return graphemeWidth(grapheme) > 0 && !isUnsafe(grapheme);
}

function measure(text: string, { tabWidth, charset }: Metrics): Uint32Array {
  const cells = new Uint32Array(text.length + 1);
  let offset = 0;
  let cell = 0;
  const advance = (grapheme: string): void => {
    for (const end = offset + grapheme.length; offset < end; offset++) cells[offset] = cell;
    if (grapheme === "\t") cell += tabWidth - (cell % tabWidth);
    else if (grapheme.length === 1 && grapheme >= " " && grapheme <= "~") cell += 1;
    else cell += isVisible(grapheme) ? graphemeWidth(grapheme) : standIn(grapheme, charset).length;
  };
  forEachGrapheme(text, (grapheme) => splitAtIdle(grapheme).forEach(advance));
  cells[offset] = cell;
  return cells;
}

const longLines = new WeakMap<Source, Map<string, Ruler>>();

export function rulerOf(source: Source, lineIndex: number, metrics: Metrics): Ruler {
  const { start, end } = source.lineSpan(lineIndex);
  if (end - start < LONG_LINE) return new Ruler(source.text.slice(start, end), metrics);
  const rulers = longLines.get(source) ?? new Map<string, Ruler>();
  const key = `${lineIndex} ${metrics.tabWidth} ${metrics.charset}`;
  const ruler = rulers.get(key) ?? new Ruler(source.text.slice(start, end), metrics);
  longLines.set(source, rulers.set(key, ruler));
  return ruler;
}
