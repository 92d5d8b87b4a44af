import type { Place } from "./files.js";

/** How many code units along a line, and how many lines up, a reader takes in at a glance. */
const NEAR_UNITS = 60;
const NEAR_LINES = 3;

/**
 * Whether a mark at `place` would tell nothing to one who looks at `lead`. So it is beside it on the same line, and on
 * a line just above that holds only punctuation, such as `{`. At the end of the text that line shows what is unfinished.
 */
export function isInPlainView(place: Place, lead: Place): boolean {
  const { source } = place.file;
  if (!source || place.file !== lead.file) return false;
  const lineIndex = source.lineIndexAt(place.start);
  const above = source.lineIndexAt(lead.start) - lineIndex;
  if (above === 0) return Math.abs(lead.start - place.start) <= NEAR_UNITS;
  const { start, end } = source.lineSpan(lineIndex);
  if (above < 0 || above > NEAR_LINES || end - start > NEAR_UNITS) return false;
  const textFollows = /\S/g;
  textFollows.lastIndex = lead.start;
  return textFollows.test(source.text) && !/[\p{L}\p{N}]/u.test(source.text.slice(start, end));
}
