import { decode, type Encoding, hasBytesAt, viewOf } from "./codec.js";

/** Detection reads no more than this from either end, so that its cost does not grow with the file. */
export const SAMPLE_BYTES = 16_384;

/** About one in four UTF-16 units of Chinese is made of two bytes that are both printable ASCII. */
const LOOKALIKES_PER_PROOF = 4;

/** Text may hold a private-use icon or a control character now and then; random bytes give one in six. */
const MAX_ODDITY_SHARE = 1 / 20;

/** UTF-16LE `1\n` is a valid UTF-32 unit too, but one far above the planes that hold scripts. */
const SCRIPT_PLANES_END = 0x40000;

const ODDITY = /(?![\t-\r])[\p{Cc}\p{Cs}\p{Co}\p{Cn}]/gu;

/** What one byte order makes of some bytes. The counts are of 16-bit units. */
interface Reading {
  readonly encoding: Encoding;
  readonly text: string;
  /** ASCII characters, each of which would be a stray NUL in any other encoding. */
  readonly ascii: number;
  /** Units that would also pass as two bytes of 8-bit text. */
  readonly lookalikes: number;
  /** Controls, lone surrogates, and private or unassigned characters. */
  readonly oddities: number;
}

/** Whether the bytes are UTF-32, by their mark or by every unit being a likely character. */
export function isUtf32(bytes: Uint8Array): boolean {
  if (hasBytesAt(bytes, 0, [0xff, 0xfe, 0, 0]) || hasBytesAt(bytes, 0, [0, 0, 0xfe, 0xff])) return true;
  if (bytes.length === 0 || bytes.length % 4 !== 0) return false;
  const view = viewOf(bytes.subarray(0, SAMPLE_BYTES));
  return [true, false].some((littleEndian) => {
    for (let at = 0; at < view.byteLength; at += 4) {
      const unit = view.getUint32(at, littleEndian);
      if (isControl(unit) || unit >= SCRIPT_PLANES_END) return false;
    }
    return true;
  });
}

/** Tells UTF-16 without a mark from UTF-8, which is the answer wherever UTF-16 is not clearly the better reading. */
export function guessEncoding(bytes: Uint8Array): Encoding {
  const sample = bothEnds(bytes);
  if (!sample.includes(0)) return "utf-8";
  // The last character may have been cut by the sampling.
  const isUtf8 = !decode(bytes.subarray(0, SAMPLE_BYTES), "utf-8").slice(0, -1).includes("\ufffd");
  const little = read(sample, "utf-16le", isUtf8);
  const big = read(sample, "utf-16be", isUtf8);
  const best = merit(big) > merit(little) ? big : little;
  return isText(best) && isAnchored(best, sample.length) ? best.encoding : "utf-8";
}

/** Whether a byte or code point is a C0 control that text does not use: any but white space and escape. */
export function isControl(code: number): boolean {
  return code < 0x20 && code !== 0x1b && (code < 0x09 || code > 0x0d);
}

function bothEnds(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= 2 * SAMPLE_BYTES) return bytes;
  const tail = bytes.subarray(bytes.length - SAMPLE_BYTES - (bytes.length % 2));
  const sample = new Uint8Array(SAMPLE_BYTES + tail.length);
  sample.set(bytes.subarray(0, SAMPLE_BYTES));
  sample.set(tail, SAMPLE_BYTES);
  return sample;
}

function read(sample: Uint8Array, encoding: Encoding, isUtf8: boolean): Reading {
  const text = decode(sample, encoding);
  const passes = (byte: number): boolean => isAscii(byte) || (isUtf8 && byte >= 0x80);
  let ascii = 0;
  let lookalikes = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isAscii(unit)) ascii++;
    else if (!isKana(unit) && passes(unit >> 8) && passes(unit & 0xff)) lookalikes++;
  }
  return { encoding, text, ascii, lookalikes, oddities: text.match(ODDITY)?.length ?? 0 };
}

/** Swapping the bytes of `一` (U+4E00) gives `N`, so ASCII at the edges counts for more than ASCII within. */
function merit({ text, ascii, oddities }: Reading): number {
  return ascii + 2 * (asciiEdges(text) - oddities);
}

function isText({ text, ascii, lookalikes, oddities }: Reading): boolean {
  const fewOddities = oddities <= text.length * MAX_ODDITY_SHARE || oddities <= ascii / 3;
  return fewOddities && lookalikes <= LOOKALIKES_PER_PROOF * (text.length - lookalikes);
}

/** Whether the ASCII stands where real text has it, and is more than one stray NUL would account for. */
function isAnchored({ text, ascii, lookalikes }: Reading, byteCount: number): boolean {
  if (ascii >= 2) return ascii > text.length / 2 || asciiEdges(text) > 0 || /[\n ]/.test(text);
  if (ascii === 0 || byteCount % 2 !== 0) return false;
  return text.length === 1 || (text.endsWith("\n") && lookalikes < text.length - 1);
}

function asciiEdges(text: string): number {
  return Number(isAscii(text.charCodeAt(0))) + Number(isAscii(text.charCodeAt(text.length - 1)));
}

function isAscii(code: number): boolean {
  return code < 0x7f && !isControl(code);
}

/** Nearly every hiragana is the byte of `0` beside a letter, which 8-bit text seldom repeats. */
function isKana(unit: number): boolean {
  return unit >= 0x3041 && unit <= 0x30ff;
}
