import { excerpt } from "./clip.js";

/** A value that is no longer than this is shown whole. */
const MAX_WHOLE_LENGTH = 300;

/** What is shown of a longer one, before and after a place where it parts from another. */
const LENGTH_BEFORE = 40;
const LENGTH_AFTER = 100;

/** As much of `text` as tells it from each of the `others`, with `…` for the rest. */
export function tellingParts(text: string, others: readonly string[]): string {
  if (text.length <= MAX_WHOLE_LENGTH) return text;
  const partings = others.filter((other) => other !== text).map((other) => sharedLength(text, other));
  let shown = "";
  let done = 0;
  for (const offset of partings.length > 0 ? partings.sort((a, b) => a - b) : [0]) {
    const start = Math.max(done, offset - LENGTH_BEFORE);
    const end = Math.min(text.length, offset + LENGTH_AFTER);
    shown += (start > done ? "…" : "") + excerpt(text, start, end);
    done = end;
  }
  return done < text.length ? `${shown}…` : shown;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
