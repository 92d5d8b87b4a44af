import type { Part } from "@darn/mini-language";

/** What a cell can show. Each is also the class that asks for it. */
export const PARTS = ["code", "output", "result", "drawing"] as const;

/** A cell, as mini checks it: a range of a source. Its `name` is empty if it has none. */
export interface Cell extends Part {
  /** Without the marks of the quotes and lists round it, and without its last line break. */
  readonly code: string;
  readonly shows: readonly (typeof PARTS)[number][];
  /** Whether it is meant to fail. */
  readonly fails: boolean;
}

/** Puts a picture such as `␛` in the place of each control character but LF and tab, so that text stays text. */
export function visible(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}|\p{Cs}/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}
