import { type Encoding, encode, hasBytesAt, LONE_SURROGATE, REPLACEMENT_CHARACTER } from "./codec.js";
import { isControl, SAMPLE_BYTES } from "./detect.js";

/** Why some bytes are not text. `offset` is in the text as decoded with stand-ins. */
export type Fault =
  | { readonly kind: "too-large"; readonly maxBytes: number }
  | { readonly kind: "utf-32" }
  | { readonly kind: "known-binary"; readonly format: string }
  | { readonly kind: "binary"; readonly offset: number; readonly byte: number }
  | { readonly kind: "legacy"; readonly offset: number; readonly byte: number }
  | { readonly kind: "invalid-utf-8"; readonly offset: number; readonly byte: number }
  | { readonly kind: "invalid-utf-16"; readonly offset: number; readonly unit: number }
  | { readonly kind: "truncated"; readonly offset: number; readonly encoding: "UTF-8" | "UTF-16" };

/** Fewer control bytes than this are strays in a text, which a parser can point at. */
const MIN_BINARY_CONTROLS = 4;

/** The share of control bytes that makes binary data of valid UTF-8, and of other bytes (random ones have 10%). */
const BINARY_SHARE = { valid: 0.3, invalid: 0.03 };

const SIGNATURES: readonly (readonly [format: string, bytes: readonly number[]])[] = [
  ["a gzip archive", [0x1f, 0x8b]],
  ["a zip archive or an office document", [0x50, 0x4b, 0x03, 0x04]],
  ["a PDF document", [0x25, 0x50, 0x44, 0x46, 0x2d]],
  ["a PNG image", [0x89, 0x50, 0x4e, 0x47]],
  ["a JPEG image", [0xff, 0xd8, 0xff]],
];

/** The first thing that is wrong with `bytes`, given the `text` that `decode` made of them. */
export function findFault(bytes: Uint8Array, text: string, encoding: Encoding): Fault | undefined {
  return encoding === "utf-8" ? findUtf8Fault(bytes, text) : findUtf16Fault(bytes, text);
}

function findUtf16Fault(bytes: Uint8Array, text: string): Fault | undefined {
  const offset = text.search(LONE_SURROGATE);
  if (offset < 0) {
    return bytes.length % 2 === 0 ? undefined : { kind: "truncated", offset: text.length, encoding: "UTF-16" };
  }
  const unit = text.charCodeAt(offset);
  if (offset === text.length - 1 && unit < 0xdc00) return { kind: "truncated", offset, encoding: "UTF-16" };
  return { kind: "invalid-utf-16", offset, unit };
}

function findUtf8Fault(bytes: Uint8Array, text: string): Fault | undefined {
  const invalid = firstInvalid(bytes, text);
  const binary = findBinary(bytes, text, invalid ? BINARY_SHARE.invalid : BINARY_SHARE.valid);
  if (!invalid && !binary) return undefined;
  const signature = SIGNATURES.find(([, start]) => hasBytesAt(bytes, 0, start));
  if (signature) return { kind: "known-binary", format: signature[0] };
  return binary ?? (invalid && classify(invalid, bytes, text));
}

interface InvalidByte {
  readonly offset: number;
  readonly byteOffset: number;
}

/** Finds the first U+FFFD that the decoder made up, as opposed to one that the bytes spell out. */
function firstInvalid(bytes: Uint8Array, text: string): InvalidByte | undefined {
  const spelledOut = encode(REPLACEMENT_CHARACTER, "utf-8");
  let byteOffset = 0;
  let from = 0;
  for (;;) {
    const offset = text.indexOf(REPLACEMENT_CHARACTER, from);
    if (offset < 0) return undefined;
    byteOffset += encode(text.slice(from, offset), "utf-8").length;
    if (!hasBytesAt(bytes, byteOffset, spelledOut)) return { offset, byteOffset };
    byteOffset += spelledOut.length;
    from = offset + 1;
  }
}

function findBinary(bytes: Uint8Array, text: string, share: number): Fault | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const controls = sample.filter(isControl);
  const [byte] = controls;
  if (byte === undefined || controls.length < Math.max(MIN_BINARY_CONTROLS, sample.length * share)) return undefined;
  return { kind: "binary", offset: text.indexOf(String.fromCharCode(byte)), byte };
}

function classify({ offset, byteOffset }: InvalidByte, bytes: Uint8Array, text: string): Fault {
  const byte = bytes[byteOffset] ?? 0;
  const hasUtf8Before = byteOffset > offset;
  const isCut = offset === text.length - 1 && byte >= 0xc2 && byte <= 0xf4;
  // A lone last byte, as in Windows-1252 `café`, is only a cut character if the rest is known to be UTF-8.
  if (isCut && (hasUtf8Before || byteOffset < bytes.length - 1))
    return { kind: "truncated", offset, encoding: "UTF-8" };
  return { kind: isMostlyUtf8(text, offset) ? "invalid-utf-8" : "legacy", offset, byte };
}

/** Some pairs of bytes in GBK or Shift JIS are UTF-8 by chance, so the good characters nearby must match the bad. */
function isMostlyUtf8(text: string, offset: number): boolean {
  const nearby = text.slice(Math.max(0, offset - SAMPLE_BYTES), offset + SAMPLE_BYTES);
  const beyondAscii = nearby.match(/\P{ASCII}/gu) ?? [];
  return 2 * beyondAscii.filter((character) => character === REPLACEMENT_CHARACTER).length <= beyondAscii.length;
}
