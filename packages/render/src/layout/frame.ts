import type { Settings } from "../resolve/settings.js";
import { lineNumberText } from "../resolve/wording.js";
import { textWidth } from "../text/graphemes.js";
import { type Row, rowWidth, spaces } from "../text/row.js";
import { wrap } from "../text/wrap.js";

/** However narrow the picture, code has room for a wide character between two ellipses. */
const MIN_CODE_CELLS = 2;
/** How far a wrapped message is indented when its title takes too much of the row to hang under. */
const SHORT_INDENT = 2;

/** What stands in the frame under a diagnostic's heading. */
export type Part =
  | { readonly kind: "location"; readonly text: string }
  | { readonly kind: "code"; readonly row: Row; readonly line?: number; readonly change?: "added" | "removed" }
  | { readonly kind: "fold"; readonly row: Row }
  | { readonly kind: "remark" | "fix"; readonly title: Row; readonly message: Row };

export const GAP: Part = { kind: "code", row: [] };

/** A title and its message, wrapped so that the message hangs together where there is room. */
export function titled(title: Row, message: Row, width: number): Row[] {
  if (title.length === 0) return wrap(message, Math.max(1, width));
  const hanging = rowWidth(title) + 1;
  const indent = hanging <= width / 3 ? hanging : SHORT_INDENT;
  const rows = wrap([...title, { text: " " }, ...message], Math.max(1, width - indent), width);
  return rows.map((row, index) => (index === 0 ? row : [spaces(indent), ...row]));
}

/** The gutter and the border of one diagnostic. In Unicode they form a box; in ASCII they are rustc's. */
export class Frame {
  /** The cells to the right of the gutter. */
  readonly codeCells: number;
  readonly #gutter: number;
  readonly #width: number;
  readonly #settings: Settings;

  constructor(lines: readonly number[], width: number, settings: Settings) {
    this.#gutter = lines.reduce((cells, line) => Math.max(cells, lineNumberText(line, settings).length), 1);
    this.#width = width;
    this.#settings = settings;
    const { bar, ellipsis } = settings.glyphs;
    this.codeCells = Math.max(width - this.#gutter - textWidth(bar) - 2, MIN_CODE_CELLS + 2 * textWidth(ellipsis));
  }

  draw(parts: readonly Part[]): Row[] {
    const boxed = this.#settings.charset === "unicode";
    // Remarks alone hang from the heading as a list. With a location among them they are a box, which needs its top.
    const opening = boxed && !parts.some(({ kind }) => kind === "location") ? -1 : 0;
    const rows = parts.flatMap((part, index) => this.#drawPart(part, index === opening, index === parts.length - 1));
    const last = parts.at(-1)?.kind;
    return boxed && (last === "code" || last === "fold") ? [...rows, this.#border(this.#settings.glyphs.close)] : rows;
  }

  #drawPart(part: Part, first: boolean, last: boolean): Row[] {
    const { glyphs, charset } = this.#settings;
    const boxed = charset === "unicode";
    const corner = boxed && last ? glyphs.close : undefined;
    switch (part.kind) {
      case "location": {
        const border = this.#border(corner ?? (first ? glyphs.open : glyphs.reopen), boxed ? 1 : 0);
        return [[...border, { text: part.text, style: "location" }]];
      }
      case "code":
        return [[...this.#gutterOf(part.line, part.change), ...part.row]];
      case "fold": {
        const margin = boxed ? this.#border(glyphs.fold) : [{ text: glyphs.fold, style: "frame" }];
        return [[...margin, spaces(rowWidth(this.#border(glyphs.bar)) - rowWidth(margin)), ...part.row]];
      }
      case "fix":
        return boxed
          ? this.#remark(part.title, part.message, first, last)
          : titled(part.title, part.message, this.#width);
      case "remark":
        return this.#remark(part.title, part.message, first, last);
    }
  }

  #remark(title: Row, message: Row, first: boolean, last: boolean): Row[] {
    const { glyphs, charset } = this.#settings;
    const lead = this.#border(last ? glyphs.close : first && charset === "unicode" ? glyphs.open : glyphs.remark);
    const side = last || charset === "ascii" ? [] : this.#border(glyphs.bar);
    const indent = [...side, spaces(rowWidth(lead) - rowWidth(side))];
    const rows = titled(title, message, this.#width - rowWidth(lead));
    return rows.map((row, index) => [...(index === 0 ? lead : indent), ...row]);
  }

  #gutterOf(line: number | undefined, change: "added" | "removed" | undefined): Row {
    const { bar } = this.#settings.glyphs;
    if (line === undefined) return this.#border(bar);
    const number = { text: lineNumberText(line, this.#settings), style: "line-number" };
    const sign = change ? { text: change === "added" ? "+" : "-", style: change } : { text: bar, style: "frame" };
    return [spaces(this.#gutter - number.text.length), number, spaces(1), sign, spaces(1)];
  }

  #border(glyph: string, gap = 1): Row {
    return [spaces(this.#gutter + gap), { text: glyph, style: "frame" }, spaces(1)];
  }
}
