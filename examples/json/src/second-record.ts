import { json } from "./grammar.js";

/**
 * The offset at which a second record starts in a line, as where a line break was lost. Repair would take the two for
 * one value, or one of them for litter.
 *
 * @example secondRecordIn('{"a":1}{"a":') // 7
 */
export function secondRecordIn(line: string): number | undefined {
  return secondGroupIn(line) ?? restartIn(line) ?? secondValueIn(line);
}

/** Goes by brackets alone, so that either record may be broken. */
function secondGroupIn(line: string): number | undefined {
  let depth = 0;
  let isInString = false;
  let firstEnd: number | undefined;
  let second: number | undefined;
  for (const { 0: mark, index } of line.matchAll(/\\.|["[\]{}]/g)) {
    if (mark === '"') isInString = !isInString;
    if (isInString) continue;
    if (mark === "[" || mark === "{") {
      if (firstEnd !== undefined) second ??= index;
      depth++;
    } else if (mark === "]" || mark === "}") {
      if (--depth < 0) return undefined;
      if (depth === 0) firstEnd ??= index + 1;
    }
  }
  // A key in between shows that a closer came too early, as a closer too many does: `{"a": 1}, "b": {}`.
  return line.slice(firstEnd, second).includes(":") ? undefined : second;
}

/** Finds a whole record behind one that was cut short, by their first key: `{"id":1,"na{"id":2}`. */
function restartIn(line: string): number | undefined {
  const [opening] = /^\{\s*"[^"]*"/.exec(line) ?? [];
  const start = opening === undefined ? -1 : line.indexOf(opening, 1);
  // Where a value may stand, it is a child whose parent lacks a closer.
  if (start < 0 || /(?:[:[]|\},)$/.test(line.slice(0, start).trimEnd().slice(-2))) return undefined;
  return endOfValue(line, start) === line.length ? start : undefined;
}

/** Finds records without brackets too, if both are valid. */
function secondValueIn(line: string): number | undefined {
  const firstEnd = endOfValue(line, 0);
  // `007` and `2024-01-31` are each one word.
  if (firstEnd === undefined || /^\w[\w-]$/.test(line.slice(firstEnd - 1, firstEnd + 1))) return undefined;
  const start = firstEnd + line.slice(firstEnd).search(/[^\s,]|$/);
  const secondEnd = endOfValue(line, start);
  return secondEnd === undefined || line[secondEnd] === ":" ? undefined : start;
}

function endOfValue(line: string, start: number): number | undefined {
  const { status, end } = json.parsePrefix(line, { recovery: "none", range: { start, end: line.length } });
  return status === "ok" ? end : undefined;
}
