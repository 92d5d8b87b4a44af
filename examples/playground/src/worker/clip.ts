import type { Span } from "@darn/errors";
import { MAX_LINE_LENGTH, MAX_MESSAGE_LENGTH, MAX_SHOWN_LENGTH, MAX_SHOWN_LINES } from "../limits.js";

/** The start of a text, never ending in half a character. */
function head(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? length - 1 : length);
}

/** A part of a text. Each bound that would split a character moves back, so that adjacent parts still join up. */
export function excerpt(text: string, start: number, end: number): string {
  return text.slice(head(text, start).length, head(text, end).length);
}

export function clip(text: string, length: number = MAX_MESSAGE_LENGTH): string {
  return text.length <= length ? text : `${head(text, length)}…`;
}

export function clipLine(line: string): string {
  return line.length <= MAX_LINE_LENGTH ? line : `${clip(line, MAX_LINE_LENGTH)} (the rest is not shown)`;
}

/** A person's own grammar can report any span at all, and the editor throws on one outside its text. */
export function clamp({ start, end }: Span, text: string): Span {
  const within = (offset: number): number => Math.min(Math.max(Math.trunc(offset) || 0, 0), text.length);
  return { start: within(start), end: Math.max(within(start), within(end)) };
}

/** How much more of a long text the page will draw. */
export class Allowance {
  /** Whether some text was refused. */
  isSpent = false;
  #lines = MAX_SHOWN_LINES;
  #length = MAX_SHOWN_LENGTH;

  /** As much of `text` as still fits. */
  take(text: string): string {
    if (this.isSpent) return "";
    const fitting = head(text, this.#length);
    let end = 0;
    while (this.#lines > 0 && end < fitting.length) {
      const lineBreak = fitting.indexOf("\n", end);
      if (lineBreak >= 0) this.#lines -= 1;
      end = lineBreak < 0 ? fitting.length : lineBreak + 1;
    }
    this.#length -= end;
    this.isSpent = end < text.length;
    return fitting.slice(0, end);
  }
}
