import type { Source } from "@darn/errors";
import { inTextOrder, type PlacedEdit, wholeCharacters } from "../resolve/entries.js";
import type { Settings } from "../resolve/settings.js";
import { rulerOf } from "../text/ruler.js";

interface Offsets {
  readonly start: number;
  readonly end: number;
}

/** A line before or after a fix, with the offsets in it that the fix changes. */
export interface Version {
  readonly line: number;
  readonly text: string;
  /** An empty one is where the other version has text. */
  readonly changes: Stretch[];
}

interface Stretch extends Offsets {
  /** Whether the edit that it is a part of has only white space on this side. */
  readonly blank: boolean;
}

/** What the edits that touch the same lines do to those lines. */
export interface Hunk {
  readonly before: readonly Version[];
  readonly after: readonly Version[];
  /** Whether it only inserts, and within a line. */
  readonly inline: boolean;
}

interface Change extends Offsets {
  readonly text: string;
}

/** The hunks of one fix in one source, in order. Lines after the fix are numbered as they will be. */
export function hunksOf(source: Source, edits: readonly PlacedEdit[], settings: Settings): Hunk[] {
  let shift = 0;
  return groupByLine(source, changesOf(source, edits)).map((changes) => {
    const line = source.lineIndexAt(changes[0]?.start ?? 0) + source.firstLine;
    const kept = keptTexts(source, changes, settings);
    const removed = changes.map(({ start, end }) => source.text.slice(start, end));
    const added = changes.map(({ text }) => text);
    const before = versions(kept, removed, line);
    const after = versions(kept, added, line + shift);
    shift += after.length - before.length;
    return { before, after, inline: after.length === 1 && removed.every((text) => text === "") };
  });
}

/** In order, without overlaps, and without those that change nothing. */
function changesOf(source: Source, edits: readonly PlacedEdit[]): Change[] {
  let reached = 0;
  return inTextOrder(edits).flatMap((placed) => {
    const whole = wholeCharacters(placed);
    const start = Math.max(whole.start, reached);
    reached = Math.max(whole.end, start);
    return narrowed({ start, end: reached, text: placed.edit.text }, source.text.slice(start, reached));
  });
}

/** A change that keeps the `old` text, at its start, at its end or in brackets, only inserts. */
function narrowed(change: Change, old: string): Change[] {
  const { start, end, text } = change;
  const at = text.endsWith(old) && !text.startsWith(old) ? text.length - old.length : text.indexOf(old);
  if (at < 0) return [change];
  const [before, after] = [text.slice(0, at), text.slice(at + old.length)];
  // The `e` in `true` is no old `e` that was kept.
  if (/[\p{L}\p{N}]$/u.test(before) && /^[\p{L}\p{N}]/u.test(after)) return [change];
  const insertions = [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
  return insertions.filter((insertion) => insertion.text !== "");
}

function groupByLine(source: Source, changes: readonly Change[]): Change[][] {
  const groups: Change[][] = [];
  let lastLineIndex = -1;
  for (const change of changes) {
    if (source.lineIndexAt(change.start) > lastLineIndex) groups.push([]);
    groups.at(-1)?.push(change);
    lastLineIndex = source.lineIndexAt(change.end);
  }
  return groups;
}

/** The text before, between and after the changes, from the start of their first line to the end of their last. */
function keptTexts(source: Source, changes: readonly Change[], settings: Settings): string[] {
  const lineAt = (offset = 0): Offsets => source.lineSpan(source.lineIndexAt(offset));
  const starts = [lineAt(changes[0]?.start).start, ...changes.map(({ end }) => end)];
  return starts.map((start, index) => abridged(source, start, changes[index]?.start ?? lineAt(start).end, settings));
}

/** Drops the middle of a stretch where it is too far from both ends to be shown, so that no long line is copied. */
function abridged(source: Source, start: number, end: number, settings: Settings): string {
  const { text } = source;
  const reach = settings.width + settings.tabWidth;
  if (end - start <= 2 * reach) return text.slice(start, end);
  const lineIndex = source.lineIndexAt(start);
  const origin = source.lineSpan(lineIndex).start;
  const ruler = rulerOf(source, lineIndex, settings);
  const from = ruler.cellAt(start - origin) + reach;
  const to = ruler.cellAt(end - origin) - reach;
  if (from >= to) return text.slice(start, end);
  const headEnd = origin + ruler.shownAt(from).end;
  return text.slice(start, headEnd) + text.slice(Math.max(headEnd, origin + ruler.shownAt(to).start), end);
}

/** The lines that result from putting each of `changed` between two of `kept`. */
function versions(kept: readonly string[], changed: readonly string[], firstLine: number): Version[] {
  let current = { line: firstLine, text: "", changes: [] as Stretch[] };
  const lines = [current];
  for (const [index, text] of kept.entries()) {
    // An edit between the CR and the LF of a line break leaves half of it here.
    current.text += text.replace(/[\r\n]/g, "");
    const blank = changed[index]?.trim() === "";
    for (const [partIndex, part] of (changed[index]?.split(/\r\n?|\n/) ?? []).entries()) {
      if (partIndex > 0) {
        current = { line: current.line + 1, text: "", changes: [] };
        lines.push(current);
      }
      current.changes.push({ start: current.text.length, end: current.text.length + part.length, blank });
      current.text += part;
    }
  }
  return lines;
}
