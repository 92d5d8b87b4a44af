import { type Encoding, Source } from "@darn/errors";
import type { Reading } from "../io/read.js";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** How much of an input is read, at most, to find a line feed before its layout is judged. */
const SAMPLE_BYTES = 1 << 16;

/** How an input of lines is stored. */
export interface Layout {
  readonly name: string;
  readonly encoding: Encoding;
  /** The length of the byte-order mark; 0 if there is none. */
  readonly markBytes: number;
  /** The code unit that ends a line. */
  readonly terminator: number;
}

/** Whether the first bytes of an input are enough for `layoutOf`. A pipe must not wait for more than one line. */
export function isEnoughToJudge(sample: Buffer): boolean {
  if (sample.length >= SAMPLE_BYTES) return true;
  // In UTF-16, the byte of a line feed is also half of many other characters.
  return sample.includes(LINE_FEED) && Source.fromBytes(sample).source.text.includes("\n") && !isHalfAUnit(sample);
}

/** The layout that the first bytes show, or why none of the input is text, as for UTF-32 or an archive. */
export function layoutOf(sample: Buffer, name: string): Layout | Reading {
  const { source, diagnostics } = Source.fromBytes(sample, { name });
  // A fault with a place marks one character, and costs only its line.
  const span = diagnostics[0]?.labels?.[0]?.span;
  if (span && span.end - span.start > 1) return { status: "undecodable", source, diagnostics };
  const { encoding, text } = source;
  // A CR at the very end of the sample may be half of a CRLF.
  const terminator = !text.includes("\n") && text.slice(0, -1).includes("\r") ? CARRIAGE_RETURN : LINE_FEED;
  return { name, encoding, markBytes: source.byteOrderMark ? markOf(encoding).length : 0, terminator };
}

export function markOf(encoding: Encoding): Uint8Array {
  return new Source("", { encoding, byteOrderMark: true }).toBytes();
}

export function unitBytes(encoding: Encoding): number {
  return encoding === "utf-8" ? 1 : 2;
}

/** Whether the code unit that starts at byte `at` is the ASCII character `code`. */
export function hasUnitAt(bytes: Uint8Array, at: number, code: number, encoding: Encoding): boolean {
  if (encoding === "utf-8") return bytes[at] === code;
  return encoding === "utf-16le"
    ? bytes[at] === code && bytes[at + 1] === 0
    : bytes[at] === 0 && bytes[at + 1] === code;
}

function isHalfAUnit(sample: Buffer): boolean {
  return sample.includes(0) && sample.length % 2 === 1;
}
