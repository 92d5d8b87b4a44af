import { textWidth } from "./graphemes.js";

/** Safe text in one style. */
export interface Piece {
  readonly text: string;
  readonly style?: string | undefined;
  readonly link?: string | undefined;
}

/** One line of a picture, or a message that is still to be wrapped into such lines. */
export type Row = readonly Piece[];

export function spaces(count: number): Piece {
  return { text: " ".repeat(Math.max(0, count)) };
}

export function rowWidth(row: Row): number {
  return row.reduce((width, piece) => width + textWidth(piece.text), 0);
}

export function rowText(row: Row): string {
  return row.reduce((text, piece) => text + piece.text, "");
}

/** Adds `piece` to `row`, as part of the last piece if the two look alike. */
export function append(row: Piece[], piece: Piece): void {
  if (piece.text === "") return;
  const last = row.at(-1);
  if (last && last.style === piece.style && last.link === piece.link) {
    row[row.length - 1] = { text: last.text + piece.text, style: last.style, link: last.link };
  } else {
    row.push(piece);
  }
}

/** The same row in as few pieces as can be, without trailing spaces. */
export function tidy(row: Row): Row {
  const pieces: Piece[] = [];
  for (const piece of row) append(pieces, piece);
  for (let last = pieces.pop(); last; last = pieces.pop()) {
    let end = last.text.length;
    while (last.text[end - 1] === " ") end--;
    if (end > 0) return [...pieces, { ...last, text: last.text.slice(0, end) }];
  }
  return pieces;
}
