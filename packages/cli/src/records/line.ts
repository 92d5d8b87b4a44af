import { isUtf8 } from "node:buffer";
import { type Diagnostic, type Encoding, plainText, Source } from "@darn/errors";
import { CARRIAGE_RETURN, hasUnitAt, type Layout, markOf, unitBytes } from "./layout.js";

/** How much is shown of a line that is too long. */
const GLIMPSE_BYTES = 32;

/** One line of an input, or a piece of one that is too long. The `bytes` of all lines, joined, are the input. */
export interface Line {
  readonly bytes: Buffer;
  /** Where the text lies in `bytes`: after a byte-order mark, and before the line end. */
  readonly textStart: number;
  readonly textEnd: number;
  /** The text, with the name and encoding of the input and the number of the line. */
  readonly source: Source;
  /** How many UTF-16 code units the line adds to the text of the input, with its end. */
  readonly length: number;
  /** Why the line cannot be read. Its source is then only fit for showing this. */
  readonly fault?: Diagnostic;
}

/** Decodes the line numbered `firstLine`. Its `bytes` include its end, if it has one. */
export function decodeLine(bytes: Buffer, firstLine: number, layout: Layout): Line {
  const { name, encoding, markBytes, terminator } = layout;
  const unit = unitBytes(encoding);
  const textStart = firstLine === 1 ? markBytes : 0;
  let textEnd = bytes.length;
  if (textEnd % unit === 0) {
    if (hasUnitAt(bytes, textEnd - unit, terminator, encoding)) textEnd -= unit;
    if (hasUnitAt(bytes, textEnd - unit, CARRIAGE_RETURN, encoding)) textEnd -= unit;
  }
  const text = decode(bytes, textStart, textEnd, encoding);
  const length = text.length + (bytes.length - textEnd) / unit;
  const options = { name, firstLine, encoding };
  if (isFaithful(text, bytes, encoding))
    return { bytes, textStart, textEnd, length, source: new Source(text, options) };
  // The mark keeps the first bytes of the line from being taken for one.
  const marked = Buffer.concat([markOf(encoding), bytes.subarray(textStart, textEnd)]);
  const { source, diagnostics } = Source.fromBytes(marked, options);
  const [fault] = diagnostics.map(aboutALine);
  return { bytes, textStart, textEnd, length, source, fault };
}

/** A piece of a line that is not held whole. Given `maxBytes`, it is the first, and has the fault. Others are blank. */
export function pieceOfLine(bytes: Buffer, firstLine: number, { name, encoding }: Layout, maxBytes?: number): Line {
  const glimpse = maxBytes === undefined ? "" : decode(bytes, 0, Math.min(GLIMPSE_BYTES, bytes.length), encoding);
  const source = new Source(glimpse, { name, firstLine, encoding });
  const piece = { bytes, textStart: 0, textEnd: 0, length: countUnits(bytes, encoding), source };
  if (maxBytes === undefined) return piece;
  const message = `this line is too long: the limit is ${maxBytes / 1e6} MB`;
  const labels = [{ span: { start: 0, end: glimpse.length, source: name }, message: "it starts like this" }];
  return { ...piece, fault: { severity: "error", code: "encoding/too-large", message, labels } };
}

/** The bytes of `line` with the text of `source`, between the same mark and line end. */
export function bytesWith(line: Line, source: Source): Uint8Array {
  const { bytes, textStart, textEnd } = line;
  return Buffer.concat([bytes.subarray(0, textStart), source.toBytes(), bytes.subarray(textEnd)]);
}

function decode(bytes: Buffer, start: number, end: number, encoding: Encoding): string {
  if (encoding !== "utf-16be") return bytes.toString(encoding === "utf-8" ? "utf8" : "utf16le", start, end);
  return Buffer.from(bytes.subarray(start, end - (end % 2)))
    .swap16()
    .toString("utf16le");
}

function isFaithful(text: string, bytes: Buffer, encoding: Encoding): boolean {
  if (encoding === "utf-8") return !text.includes("\ufffd") || isUtf8(bytes);
  return bytes.length % 2 === 0 && !/\p{Cs}/u.test(text);
}

function aboutALine(fault: Diagnostic): Diagnostic {
  return { ...fault, message: plainText(fault.message).replace(/^the input/, "this line") };
}

/** Counts UTF-8 by its lead bytes, since a piece may end within a character. */
function countUnits(bytes: Buffer, encoding: Encoding): number {
  if (encoding !== "utf-8") return bytes.length >> 1;
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x80 || byte >= 0xc0) count += byte >= 0xf0 ? 2 : 1;
  }
  return count;
}
