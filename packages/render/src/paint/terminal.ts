import { Chalk, type ChalkInstance } from "chalk";
import type { Settings } from "../resolve/settings.js";
import { type Piece, type Row, rowText } from "../text/row.js";
import type { Style } from "../theme/theme.js";

// Named colours take the 16-colour codes at any level; hex colours take the nearest of 256, which most terminals have.
const chalk = new Chalk({ level: 2 });

/** Paints rows as plain text, or with ANSI escapes that all close on their own line. */
export function paintForTerminal(rows: readonly Row[], settings: Settings): string {
  if (!settings.color) return rows.map(rowText).join("\n");
  return rows.map((row) => row.map((piece) => paintPiece(piece, settings)).join("")).join("\n");
}

function paintPiece({ text, style, link }: Piece, { styles, links }: Settings): string {
  const look = style === undefined ? undefined : styles.get(style);
  const painted = look ? brushOf(look)(text) : text;
  return links && link ? `\x1b]8;;${link}\x1b\\${painted}\x1b]8;;\x1b\\` : painted;
}

function brushOf(style: Style): ChalkInstance {
  const { color } = style;
  let brush = chalk;
  if (color) brush = isHex(color) ? brush.hex(color) : brush[color];
  for (const attribute of ["bold", "dim", "italic", "underline"] as const) {
    if (style[attribute]) brush = brush[attribute];
  }
  return brush;
}

function isHex(color: string): color is `#${string}` {
  return color.startsWith("#");
}
