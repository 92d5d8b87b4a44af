import { type Encoding, Source } from "@darn/errors";
import { decoded, type Reading, STANDARD_INPUT, STANDARD_INPUT_NAME, unreadable } from "./read.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Some whole lines, or the unended last one. */
interface Block {
  readonly bytes: Uint8Array;
  /** Absent if the bytes are to be judged by their look alone. */
  readonly encoding: Encoding | undefined;
}

/**
 * The lines of standard input, each as soon as its end arrives, in the encodings that `readSource` reads. A line that
 * cannot be read ends them, with the reading that says why.
 */
export function* linesOf(chunks: Iterable<Uint8Array>): Generator<string | Reading> {
  let firstLine = 1;
  let endedInReturn = false;
  try {
    for (const { bytes, encoding } of blocksOf(chunks)) {
      // A CRLF that came in two pieces ends one line.
      const skipped: number = endedInReturn && unitAt(bytes, 0, encoding) === LINE_FEED ? 1 : 0;
      const reading = decoded(bytes, { name: STANDARD_INPUT_NAME, encoding, firstLine: firstLine - skipped });
      const lines = soundLines(reading).slice(skipped);
      yield* lines;
      if (reading.status !== "ok") {
        yield reading;
        return;
      }
      firstLine += lines.length;
      endedInReturn = reading.source.text.endsWith("\r");
    }
  } catch (error) {
    yield unreadable(STANDARD_INPUT, error);
  }
}

/** All the lines of a block, or those before its fault. */
function soundLines(reading: Reading): string[] {
  if (reading.status === "unreadable") return [];
  const fault = reading.status === "ok" ? undefined : (reading.diagnostics[0]?.labels?.[0]?.span.start ?? 0);
  const lines = reading.source.text.slice(0, fault).split(/\r\n?|\n/);
  return fault !== undefined || lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** The encoding is judged once, by all that has arrived when the first line may have ended. */
function* blocksOf(chunks: Iterable<Uint8Array>): Generator<Block> {
  let pending: Uint8Array[] = [];
  let size = 0;
  let encoding: Encoding | undefined;
  for (const chunk of chunks) {
    // In UTF-16LE, a line break is whole only with the byte after it.
    const mayEndLine = chunk.some(isBreak) || isBreak(pending.at(-1)?.at(-1));
    pending.push(chunk);
    size += chunk.length;
    if (size > Source.maxBytes) break;
    if (!mayEndLine) continue;
    const bytes = Buffer.concat(pending);
    encoding ??= encodingOf(bytes);
    if (!encoding) break;
    const end = endOfLastLine(bytes, encoding);
    if (end > 0) yield { bytes: bytes.subarray(0, end), encoding };
    pending = [bytes.subarray(end)];
    size -= end;
  }
  if (size > 0) yield { bytes: Buffer.concat(pending), encoding };
}

/** Nothing for UTF-32, whose lines would each pass for something else. */
function encodingOf(bytes: Uint8Array): Encoding | undefined {
  const { source, diagnostics } = Source.fromBytes(bytes);
  return diagnostics[0]?.code === "encoding/utf-32" ? undefined : source.encoding;
}

function endOfLastLine(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === "utf-8") return bytes.findLastIndex(isBreak) + 1;
  let end = bytes.length - (bytes.length % 2);
  while (end > 0 && !isBreak(unitAt(bytes, end - 2, encoding))) end -= 2;
  return end;
}

function unitAt(bytes: Uint8Array, at: number, encoding: Encoding = "utf-8"): number {
  const [first = 0, second = 0] = bytes.subarray(at, at + 2);
  if (encoding === "utf-8") return first;
  return encoding === "utf-16le" ? first | (second << 8) : (first << 8) | second;
}

function isBreak(code: number | undefined): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}
