import type { Pattern } from "./pattern.js";

/** A set of character classes, as bits: one for each ASCII character, one for all others, one for the end of input. */
export type CharSet = bigint;

export const NON_ASCII = 128;
const END_OF_INPUT = 129;
export const ANY: CharSet = (1n << 130n) - 1n;

export const only = (charClass: number): CharSet => 1n << BigInt(charClass);

export function classAt(input: string, offset: number): number {
  return offset < input.length ? Math.min(input.charCodeAt(offset), NON_ASCII) : END_OF_INPUT;
}

/** The set as a table to index by class. */
export function toTable(set: CharSet): Uint8Array {
  const table = new Uint8Array(END_OF_INPUT + 1);
  const bits = set.toString(2);
  for (let index = 0; index < bits.length; index++) table[index] = bits.charCodeAt(bits.length - 1 - index) & 1;
  return table;
}

export const ASCII: CharSet = only(NON_ASCII) - 1n;
export const ASCII_TEXT: string = String.fromCharCode(...Array(NON_ASCII).keys());

export type Char = Extract<Pattern, { kind: "char" }>;

/** A class, negated or not, that names only ASCII characters. */
const NAMES_ONLY_ASCII = /^(?:\\[dw]|\[(?:[\t -[\]-~]|\\(?:[ -/:-@[-^`{-~nrtdw]|(?:x|u00)[0-7][\da-f]))*\])$/;

/** Which of the code units outside ASCII a one-character pattern matches, each by itself. "some" is always safe. */
export function beyondAscii({ source }: Char, flags: string): "none" | "some" | "all" {
  // In Unicode mode a character can be two code units, and the Kelvin sign is a case of `k`.
  if (/[uv]/.test(flags) || !NAMES_ONLY_ASCII.test(source)) return "some";
  return source.startsWith("[^") ? "all" : "none";
}

/** What a one-character pattern can match. It is exact for ASCII, and allows all the rest unless it can match none. */
export function charsOf(char: Char, flags: string): CharSet {
  if (char.literal !== undefined && !flags.includes("i")) return only(classAt(char.literal, 0));
  return matchesIn(ASCII_TEXT, char, flags) | (beyondAscii(char, flags) === "none" ? 0n : only(NON_ASCII));
}

/** Which code units of `text`, which are all different, a one-character pattern matches: a bit for each offset. */
export function matchesIn(text: string, char: Char, flags: string): bigint {
  if (char.literal !== undefined && !flags.includes("i")) return only(text.indexOf(char.literal));
  let set = 0n;
  for (const run of text.matchAll(new RegExp(`(?:${char.source})+`, `${flags.replace("y", "")}g`))) {
    set |= (only(run[0].length) - 1n) << BigInt(run.index);
  }
  return set;
}
