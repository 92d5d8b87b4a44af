import { forEachGrapheme, graphemeWidth } from "./graphemes.js";
import { append, type Piece, type Row, rowText, rowWidth } from "./row.js";

const URL_OR_PATH = /[a-z]:\/\/.|^[("'`]?[\w.~:@-]*(?:[/\\][\w.~@%+-]+){2}/i;

/**
 * Breaks a message into rows: at its line breaks, at spaces, and between the graphemes of a word that fits on no row.
 * URLs and paths stay whole. The first row has `firstWidth` cells, and the others `width`.
 */
export function wrap(message: Row, width: number, firstWidth = width): Row[] {
  if (!message.some(({ text }) => text.includes("\n")) && rowWidth(message) <= firstWidth) return [message];
  const page = new Page(width, firstWidth);
  let gap: Row = [];
  for (const token of tokenize(message)) {
    const text = rowText(token);
    if (text === "\n") page.breakRow();
    else if (!text.startsWith(" ")) page.addWord(gap, token);
    gap = text.startsWith(" ") ? token : [];
  }
  return page.rows.slice(
    0,
    Math.max(
      0,
      page.rows.findLastIndex((row) => row.length > 0),
    ) + 1,
  );
}

export function widestWord(message: Row): number {
  return tokenize(message).reduce((cells, token) => Math.max(cells, rowWidth(token)), 0);
}

/** Line breaks, runs of spaces, and words. A token may have several styles. */
function tokenize(message: Row): Row[] {
  const tokens: Piece[][] = [];
  let previous = "\n";
  for (const piece of message) {
    for (const text of piece.text.match(/\n| +|[^ \n]+/g) ?? []) {
      const kind = text === "\n" || text.startsWith(" ") ? text.charAt(0) : "word";
      if (kind === previous && kind !== "\n") tokens.at(-1)?.push({ ...piece, text });
      else tokens.push([{ ...piece, text }]);
      previous = kind;
    }
  }
  return tokens;
}

class Page {
  #row: Piece[] = [];
  #left: number;
  readonly #width: number;
  readonly rows: Row[] = [this.#row];

  constructor(width: number, firstWidth: number) {
    this.#width = width;
    this.#left = firstWidth;
  }

  breakRow(): void {
    this.#row = [];
    this.rows.push(this.#row);
    this.#left = this.#width;
  }

  addWord(gap: Row, word: Row): void {
    const cells = rowWidth(word);
    const whole = cells <= this.#width || URL_OR_PATH.test(rowText(word));
    if (rowWidth(gap) + (whole ? cells : 2) <= this.#left) this.#add(gap);
    else if (this.#row.length > 0) this.breakRow();
    if (whole) this.#add(word);
    else for (const piece of word) this.#addGraphemes(piece);
  }

  #addGraphemes(piece: Piece): void {
    forEachGrapheme(piece.text, (text) => {
      if (graphemeWidth(text) > this.#left && this.#row.length > 0) this.breakRow();
      this.#add([{ ...piece, text }]);
    });
  }

  #add(pieces: Row): void {
    for (const piece of pieces) append(this.#row, piece);
    this.#left -= rowWidth(pieces);
  }
}
