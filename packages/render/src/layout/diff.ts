import type { Settings } from "../resolve/settings.js";
import { append, type Piece, type Row } from "../text/row.js";
import { type Cells, Ruler } from "../text/ruler.js";
import type { Part } from "./frame.js";
import type { Hunk, Version } from "./hunks.js";
import { drawWindows, type Room, stripsOf } from "./windows.js";

/** A longer run of removed lines is folded to its ends. Added lines are all shown, as they are nowhere else. */
const MAX_REMOVED_LINES = 8;

const FOLD: Part = { kind: "fold", row: [] };

type Role = "kept" | "inserted" | "added" | "removed";

/**
 * Draws the hunks of a fix.
 *
 *   1 │ [1, 2]     2 - [1,, 2]     3 │   x
 *     │   +        2 + [1, 2]      4 + }
 */
export function drawHunks(hunks: readonly Hunk[], cells: number, settings: Settings): Part[] {
  const room = { cells, ellipsis: settings.glyphs.ellipsis };
  return hunks.flatMap((hunk, index) => {
    const previous = hunks[index - 1]?.before.at(-1);
    const fold = previous && previous.line + 1 !== hunk.before[0]?.line ? [FOLD] : [];
    return fold.concat(drawHunk(hunk, room, settings));
  });
}

function drawHunk({ before, after, inline }: Hunk, room: Room, settings: Settings): Part[] {
  const draw = (versions: readonly Version[], role: Role): Part[] =>
    versions.flatMap((version) => drawVersion(version, role, room, settings));
  if (inline) return draw(after, "inserted");
  const leading = commonLines(before, after);
  const trailing = commonLines(before.slice(leading).reverse(), after.slice(leading).reverse());
  const removed = before.slice(leading, before.length - trailing);
  const added = after.slice(leading, after.length - trailing);
  const half = MAX_REMOVED_LINES / 2;
  const removal =
    removed.length > MAX_REMOVED_LINES
      ? [...draw(removed.slice(0, half), "removed"), FOLD, ...draw(removed.slice(-half), "removed")]
      : draw(removed, "removed");
  // Unchanged neighbours are shown only where nothing else tells the place.
  const context = (versions: readonly Version[]): Part[] => (removed.length > 0 ? [] : draw(versions, "kept"));
  const following = after.slice(after.length - trailing).filter(({ text }) => text !== "");
  return [...context(after.slice(0, leading)), ...removal, ...draw(added, "added"), ...context(following)];
}

function commonLines(before: readonly Version[], after: readonly Version[]): number {
  const differing = before.findIndex(({ text }, index) => text !== after[index]?.text);
  return differing < 0 ? before.length : differing;
}

function drawVersion({ line, text, changes }: Version, role: Role, room: Room, settings: Settings): Part[] {
  const ruler = new Ruler(text, settings);
  const style = role === "removed" ? "removed" : "added";
  const marks = changes.map(({ start, end }) => {
    const changed = start < end && role !== "kept";
    return { ...ruler.cellsOf(start, end), changed };
  });
  // An empty change only steers the windows of a line that must be cut.
  const shown = ruler.width > room.cells ? marks : marks.filter((mark) => mark.changed);
  // A change of spaces alone would not show without signs under it.
  const signed = role === "inserted" || changes.some(({ start, end, blank }) => blank && start < end);
  return stripsOf(ruler, shown, room).flatMap((strip): Part[] => {
    const changed = covered(strip.marks.filter((mark) => mark.changed));
    const row = drawWindows(ruler, strip.windows, room, (_, cell) => (changed[cell] ? style : undefined));
    const code: Part = { kind: "code", line, row, change: role === "added" || role === "removed" ? role : undefined };
    return signed && changed.length > 0 ? [code, { kind: "code", row: signRow(changed, style) }] : [code];
  });
}

function covered(marks: readonly Cells[]): Uint8Array {
  const cells = new Uint8Array(marks.reduce((end, { to }) => Math.max(end, to), 0));
  for (const { from, to } of marks) cells.fill(1, from, to);
  return cells;
}

function signRow(changed: Uint8Array, style: "added" | "removed"): Row {
  const sign = { text: style === "added" ? "+" : "-", style };
  const row: Piece[] = [];
  for (const cell of changed) append(row, cell ? sign : { text: " " });
  return row;
}
