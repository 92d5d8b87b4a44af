import { type Shape, shapeOf, type Type } from "../../check/types.js";

// How things are written in LLVM IR. All text from a program passes through here, so that it stays text.

const IR_TYPES: Readonly<Record<Shape, string>> = {
  int: "i64",
  float: "double",
  bool: "i1",
  string: "ptr",
  array: "ptr",
  nothing: "void",
  unknown: "void",
};

export const irType = (type: Type): string => IR_TYPES[shapeOf(type)];

/** In memory a `bool` is a byte, as in C. LLVM does not say what becomes of the other bits when an `i1` is stored. */
export const storedType = (type: Type): string => (irType(type) === "i1" ? "i8" : irType(type));

/** Whether values of a type are references, which must be counted. */
export const isCounted = (type: Type): boolean => irType(type) === "ptr";

/** LLVM refuses a local name of more than 1,024 bytes, and nobody reads one. */
const NAME_START = /^.{0,60}/su;

/** Gives each thing a name of its own: the wanted one, and after that the same with `.2`, `.3`, … */
export class Names {
  readonly #counts = new Map<string, number>();

  /** `wanted` must not end in a dot and digits. The name comes without its `%` or `@`. */
  take(wanted: string): string {
    const stem = NAME_START.exec(wanted)?.[0] ?? "";
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    const name = count === 1 ? stem : `${stem}.${count}`;
    return /^[A-Za-z_][\w.]*$/.test(name) ? name : `"${escaped(name).text}"`;
  }
}

const NEEDS_ESCAPE = /[^ !#-[\]-~]/gu;

/** UTF-8, in which half a surrogate pair stands as if it were a character. `TextEncoder` would lose it. */
function bytesOf(character: string): number[] {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return [code];
  const following = code < 0x800 ? [0] : code < 0x10000 ? [6, 0] : [12, 6, 0];
  const lead = ((0x7f80 >> following.length) & 0xff) | (code >> (6 * following.length));
  return [lead, ...following.map((shift) => 0x80 | ((code >> shift) & 0x3f))];
}

const hex = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, "0");

function escaped(raw: string): { readonly text: string; readonly byteCount: number } {
  let byteCount = raw.length;
  const text = raw.replace(NEEDS_ESCAPE, (character) => {
    const bytes = bytesOf(character);
    byteCount += bytes.length - character.length;
    return bytes.map((byte) => `\\${hex(byte)}`).join("");
  });
  return { text, byteCount };
}

/** A constant array of bytes that ends in a NUL, with its type. `byteCount` leaves that NUL out. */
export function irBytes(raw: string): { readonly constant: string; readonly byteCount: number } {
  const { text, byteCount } = escaped(raw);
  return { constant: `[${byteCount + 1} x i8] c"${text}\\00"`, byteCount };
}

/** LLVM reads a decimal as the nearest `double`, but only if it has a point. */
export function irFloat(value: number): string {
  return String(value).replace(/^(-?\d+)(?=e|$)/, "$1.0");
}

/** A text as a comment, without what could end it early or steer a terminal. */
export function comment(text: string): string {
  return `; ${text.replaceAll("\t", " ").replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "?")}`.trimEnd();
}
