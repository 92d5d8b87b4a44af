import type { Settings } from "../resolve/settings.js";
import { lineNumberText } from "../resolve/wording.js";
import { type Row, rowText } from "../text/row.js";
import { type Cells, type Ruler, rulerOf } from "../text/ruler.js";
import { areLegible, ownersOf, type Underline } from "./callouts.js";
import type { Part } from "./frame.js";
import type { Excerpt, Extent } from "./lines.js";
import type { Messages } from "./messages.js";
import { Margin, RAIL_CELLS, railColumns } from "./rails.js";
import { drawMarks, type RailEnd } from "./underlines.js";
import { drawWindows, type Room, type Strip, stripsOf } from "./windows.js";

/** Rails side by side. A label that finds no column has its two ends marked instead. */
const MAX_RAILS = 8;
/** Rails leave at least this many cells to the code. */
const MIN_CELLS_BESIDE_RAILS = 10;

type Mark = (Underline & { readonly role: "underline" }) | (Cells & Omit<RailEnd, "stem">);

/** Draws the lines of one source with their labels. */
export class Snippet {
  readonly #excerpt: Excerpt;
  readonly #messages: Messages;
  readonly #settings: Settings;
  readonly #columns: ReadonlyMap<Extent, number>;
  readonly #margin: Margin;
  readonly #room: Room;

  constructor(excerpt: Excerpt, cells: number, messages: Messages, settings: Settings) {
    this.#excerpt = excerpt;
    this.#messages = messages;
    this.#settings = settings;
    const most = Math.min(MAX_RAILS, Math.floor((cells - MIN_CELLS_BESIDE_RAILS) / RAIL_CELLS));
    this.#columns = railColumns(excerpt.extents, most);
    const count = new Set(this.#columns.values()).size;
    this.#margin = new Margin(count);
    this.#room = { cells: cells - count * RAIL_CELLS, ellipsis: settings.glyphs.ellipsis };
  }

  draw(): Part[] {
    const { extents, lineIndices } = this.#excerpt;
    const ending = new Map<number, Extent[]>(lineIndices.map((lineIndex) => [lineIndex, []]));
    for (const extent of extents) {
      for (const lineIndex of new Set([extent.first, extent.last])) ending.get(lineIndex)?.push(extent);
    }
    return lineIndices.flatMap((lineIndex, index) => {
      const follows = index === 0 || lineIndices[index - 1] === lineIndex - 1;
      const fold: Part[] = follows ? [] : [{ kind: "fold", row: this.#margin.pass() }];
      return fold.concat(this.#drawLine(lineIndex, ending.get(lineIndex) ?? []));
    });
  }

  #drawLine(lineIndex: number, extents: readonly Extent[]): Part[] {
    const ruler = rulerOf(this.#excerpt.source, lineIndex, this.#settings);
    const marks = extents.map((extent) => this.#markOf(extent, lineIndex, ruler));
    const legible = (shown: readonly Mark[]): boolean =>
      areLegible(
        underlinesIn(shown),
        railEndsIn(shown).map(({ stem }) => stem),
        this.#room.cells,
        this.#settings,
      );
    return stripsOf(ruler, marks, this.#room, legible).flatMap((strip) => this.#drawStrip(strip, lineIndex, ruler));
  }

  #markOf(extent: Extent, lineIndex: number, ruler: Ruler): Mark {
    const { label, first, last } = extent;
    const line = this.#excerpt.source.lineSpan(lineIndex);
    const style = this.#messages.styleOf(label);
    const message = lineIndex === last ? this.#messages.ofLabel(label) : [];
    const column = this.#columns.get(extent);
    const start = lineIndex === first ? label.start : Math.max(line.start, Math.min(label.end, line.end) - 1);
    const end = lineIndex === last ? label.end : start + 1;
    const cells = ruler.cellsOf(start - line.start, end - line.start);
    if (column === undefined) {
      const whence = lineIndex > first ? this.#whence(first, message) : message;
      return { ...cells, role: "underline", style, primary: label.primary, empty: start === end, message: whence };
    }
    const { primary, secondary } = this.#settings.glyphs;
    const rail = { column, style, glyphs: label.primary ? primary : secondary };
    return { ...cells, role: lineIndex === first ? "open" : "close", rail, message };
  }

  /** Says in words what a rail would have shown. */
  #whence(lineIndex: number, message: Row): Row {
    const line = lineNumberText(lineIndex + this.#excerpt.source.firstLine, this.#settings);
    return [...message, { text: `${message.length > 0 ? " " : ""}(from line ${line})`, style: "frame" }];
  }

  #drawStrip({ windows, marks }: Strip<Mark>, lineIndex: number, ruler: Ruler): Part[] {
    const { source } = this.#excerpt;
    const margin = this.#margin;
    const underlines = underlinesIn(marks);
    const owners = ownersOf(underlines.filter((mark) => !mark.empty));
    const highlight = this.#settings.highlight(source);
    const { start } = source.lineSpan(lineIndex);
    const code = drawWindows(ruler, windows, this.#room, (at, cell) => owners[cell]?.style ?? highlight(start + at));
    const ends = railEndsIn(marks);
    const opening = ends.filter(({ role }) => role === "open");
    const early = opening.length === 1 ? opening.find((end) => end.stem === indentOf(code)) : undefined;
    const codeRow = [...(early ? margin.start(early.rail) : margin.pass()), ...code];
    const rows = drawMarks(
      underlines,
      ends.filter((end) => end !== early),
      margin,
      this.#room.cells,
      this.#settings,
    );
    const line = lineIndex + source.firstLine;
    return [{ kind: "code", line, row: codeRow }, ...rows.map((row): Part => ({ kind: "code", row }))];
  }
}

function underlinesIn(marks: readonly Mark[]): Underline[] {
  return marks.filter((mark) => mark.role === "underline");
}

function railEndsIn(marks: readonly Mark[]): RailEnd[] {
  return marks.flatMap((mark) =>
    mark.role === "underline" ? [] : { ...mark, stem: mark.role === "open" ? mark.from : mark.to - 1 },
  );
}

function indentOf(code: Row): number {
  return rowText(code).search(/[^ ]/);
}
