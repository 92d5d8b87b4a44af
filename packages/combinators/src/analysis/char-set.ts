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

const ASCII = String.fromCharCode(...Array(NON_ASCII).keys());

/** What a one-character pattern can match. It is exact for ASCII, and allows all the rest. */
export function charsOf(char: Extract<Pattern, { kind: "char" }>, flags: string): CharSet {
  if (char.literal !== undefined && !flags.includes("i")) return only(classAt(char.literal, 0));
  let set = only(NON_ASCII);
  for (const run of ASCII.matchAll(new RegExp(`(?:${char.source})+`, `${flags.replace("y", "")}g`))) {
    set |= (only(run[0].length) - 1n) << BigInt(run.index);
  }
  return set;
}
