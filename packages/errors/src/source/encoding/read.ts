import { BYTE_ORDER_MARK, decode, type Encoding, encode, hasBytesAt, REPLACEMENT_CHARACTER } from "./codec.js";
import { guessEncoding, isUtf32 } from "./detect.js";
import { type Fault, findFault } from "./faults.js";

/** Just under the longest string that V8 can make, 2^29 - 24 units. */
export const MAX_BYTES = 500_000_000;

/** How much is shown of an input that is refused as a whole. */
const GLIMPSE_BYTES = 32;

const ENCODINGS: readonly Encoding[] = ["utf-8", "utf-16le", "utf-16be"];

interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** Where there is one, `text` is only fit to show the fault. */
  readonly fault?: Fault;
}

/** Decodes `bytes` by their mark, else as `declared`, else by their look. */
export function readBytes(bytes: Uint8Array, declared: Encoding | undefined): Decoded {
  if (bytes.length > MAX_BYTES) return unread(bytes, { kind: "too-large", maxBytes: MAX_BYTES });
  if (declared === undefined && isUtf32(bytes)) return unread(bytes, { kind: "utf-32" });
  const marked = ENCODINGS.find((encoding) => hasBytesAt(bytes, 0, encode(BYTE_ORDER_MARK, encoding)));
  const encoding = marked ?? declared ?? guessEncoding(bytes);
  const body = marked ? bytes.subarray(encode(BYTE_ORDER_MARK, marked).length) : bytes;
  const text = decode(body, encoding);
  const fault = findFault(body, text, encoding);
  if (fault?.kind === "known-binary") return unread(bytes, fault);
  const shown = fault ? withStandIns(text, fault) : text;
  return { text: shown, encoding, byteOrderMark: marked !== undefined, fault };
}

function unread(bytes: Uint8Array, fault: Fault): Decoded {
  return { text: decode(bytes.subarray(0, GLIMPSE_BYTES), "utf-8"), encoding: "utf-8", byteOrderMark: false, fault };
}

function withStandIns(text: string, fault: Fault): string {
  if (fault.kind === "truncated") return text.slice(0, fault.offset) + REPLACEMENT_CHARACTER;
  return fault.kind === "invalid-utf-16" ? text.replace(/\p{Cs}/gu, REPLACEMENT_CHARACTER) : text;
}
