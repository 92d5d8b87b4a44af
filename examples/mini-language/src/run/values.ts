import { MAX_POOLED_LENGTH } from "../limits.js";

/** Ints and floats are both numbers: the checker has told them apart. Arrays are shared, not copied. */
export type Value = number | Text | boolean | Value[];

export type Text = string | LongString;

/** A long string that the program has made. Unlike a `string` it has an identity, which tells sharing from copying. */
export class LongString {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The value for a string that has just been made. */
export const madeText = (text: string): Text => (text.length > MAX_POOLED_LENGTH ? new LongString(text) : text);

/** A value with the `string` in the place of a `LongString`. */
export function plain<Other extends Value = string>(value: Other | LongString): Other | string {
  return typeof value === "object" && value instanceof LongString ? value.text : value;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** A value as a program would write it. It stops soon after `maxLength` characters, so check the length. */
export function literalOf(value: Value, hasFloats: boolean, maxLength: number): string {
  const pieces: string[] = [];
  let length = 0;
  const write = (piece: string): void => {
    pieces.push(piece);
    length += piece.length;
  };
  const open = [{ items: [value], next: 0 }];
  for (let array = open.at(-1); array && length <= maxLength; array = open.at(-1)) {
    const item = array.items[array.next++];
    if (item === undefined) {
      open.pop();
      if (open.length > 0) write("]");
      continue;
    }
    const lead = array.next > 1 ? ", " : "";
    write(lead + (Array.isArray(item) ? "[" : scalar(plain(item), hasFloats, maxLength)));
    if (Array.isArray(item)) open.push({ items: item, next: 0 });
  }
  return pieces.join("");
}

function scalar(value: number | string | boolean, isFloat: boolean, maxLength: number): string {
  if (typeof value === "string")
    return `"${value.slice(0, maxLength).replace(/[\n\r\t"\\]/g, (char) => ESCAPES[char] ?? char)}"`;
  const text = String(value);
  return isFloat && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

const MAX_PREVIEW_LENGTH = 32;

/** A value, cut short to fit in a message. */
export function preview(value: Value, hasFloats = false): string {
  const text = literalOf(value, hasFloats, MAX_PREVIEW_LENGTH);
  return text.length > MAX_PREVIEW_LENGTH
    ? `${text.slice(0, MAX_PREVIEW_LENGTH).replace(/[\ud800-\udbff]$/, "")}...`
    : text;
}

/** Arrays are equal if their items are. */
export function equal(left: Value, right: Value): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return plain(left) === plain(right);
  // An array that is held many times over is compared once.
  const compared = new Map<Value[], Value[]>();
  const pending: [Value[], Value[]][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [ours, theirs] = pair;
    if (ours === theirs || compared.get(ours) === theirs) continue;
    if (ours.length !== theirs.length) return false;
    compared.set(ours, theirs);
    for (const [index, item] of ours.entries()) {
      const other = theirs[index] as Value;
      if (Array.isArray(item) && Array.isArray(other)) pending.push([item, other]);
      else if (plain(item) !== plain(other)) return false;
    }
  }
  return true;
}
