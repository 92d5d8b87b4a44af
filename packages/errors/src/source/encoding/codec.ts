// Every JavaScript host has these two, but the language's own type library does not declare them.
declare const TextDecoder: new (label: "utf-8", options: { ignoreBOM: true }) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The encodings that a source can be read from and written to. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const BYTE_ORDER_MARK = "\ufeff";
export const REPLACEMENT_CHARACTER = "\ufffd";
export const LONE_SURROGATE = /\p{Cs}/u;

/** Few enough arguments for one call on any engine. */
const UNITS_PER_CALL = 8192;

/** Never fails: bad UTF-8 becomes U+FFFD, and UTF-16 keeps its lone surrogates and loses an odd last byte. */
export function decode(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === "utf-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const view = viewOf(bytes);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 2 * UNITS_PER_CALL) {
    const end = Math.min(start + 2 * UNITS_PER_CALL, bytes.length - 1);
    const units: number[] = [];
    for (let at = start; at < end; at += 2) units.push(view.getUint16(at, encoding === "utf-16le"));
    pieces.push(String.fromCharCode(...units));
  }
  return pieces.join("");
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const bytes = new Uint8Array(2 * text.length);
  const view = viewOf(bytes);
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), encoding === "utf-16le");
  return bytes;
}

/** How many bytes UTF-8 takes for a code point. */
export function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function hasBytesAt(bytes: Uint8Array, at: number, expected: ArrayLike<number>): boolean {
  for (let index = 0; index < expected.length; index++) if (bytes[at + index] !== expected[index]) return false;
  return true;
}
