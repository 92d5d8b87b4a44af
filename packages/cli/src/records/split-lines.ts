import { nameOf, type Reading, unreadable } from "../io/read.js";
import { hasUnitAt, isEnoughToJudge, type Layout, layoutOf, unitBytes } from "./layout.js";
import { decodeLine, type Line, pieceOfLine } from "./line.js";

/** A line is held whole, with its value. A longer one is an error, and passes through unread. */
const MAX_LINE_BYTES = 100_000_000;

/**
 * The lines that each chunk of the input at `path` completes. A line that cannot be decoded has a fault, and the next
 * is read as usual. Only an input that cannot be read, or is no text at all, ends them, with the reading that says why.
 */
export function* splitLines(
  chunks: Iterable<Uint8Array>,
  path: string,
  maxLineBytes: number = MAX_LINE_BYTES,
): Generator<readonly Line[] | Reading> {
  let splitter: Splitter | undefined;
  try {
    for (const chunk of withSampleFirst(chunks)) {
      if (!splitter) {
        const layout = layoutOf(chunk, nameOf(path));
        if ("status" in layout) return yield layout;
        splitter = new Splitter(layout, maxLineBytes);
      }
      yield splitter.push(chunk);
    }
  } catch (error) {
    return yield unreadable(path, error);
  }
  if (splitter) yield splitter.end();
}

/** The same bytes, with the first chunks joined until they show the layout. */
function* withSampleFirst(chunks: Iterable<Uint8Array>): Generator<Buffer> {
  let sample: Buffer | undefined = Buffer.alloc(0);
  for (const chunk of chunks) {
    if (!sample) yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    else {
      sample = Buffer.concat([sample, chunk]);
      if (!isEnoughToJudge(sample)) continue;
      yield sample;
      sample = undefined;
    }
  }
  if (sample) yield sample;
}

class Splitter {
  readonly #layout: Layout;
  readonly #maxLineBytes: number;
  /** The start of the line that has not ended yet, in whole code units. */
  #pending: Buffer[] = [];
  #pendingBytes = 0;
  #halfUnit: Buffer = Buffer.alloc(0);
  #line = 1;
  #isTooLong = false;

  constructor(layout: Layout, maxLineBytes: number) {
    this.#layout = layout;
    this.#maxLineBytes = maxLineBytes;
  }

  push(chunk: Buffer): Line[] {
    const bytes = this.#wholeUnits(chunk);
    const lines: Line[] = [];
    for (let start = 0; start < bytes.length; ) {
      const end = this.#endOfLine(bytes, start);
      this.#hold(bytes.subarray(start, end));
      if (end !== undefined || this.#isTooLong || this.#pendingBytes > this.#maxLineBytes) lines.push(this.#release());
      if (end === undefined) break;
      this.#line++;
      this.#isTooLong = false;
      start = end;
    }
    return lines;
  }

  /** The last line, if nothing ended it. */
  end(): Line[] {
    this.#hold(this.#halfUnit);
    return this.#pendingBytes > 0 ? [this.#release()] : [];
  }

  #wholeUnits(chunk: Buffer): Buffer {
    const bytes = this.#halfUnit.length > 0 ? Buffer.concat([this.#halfUnit, chunk]) : chunk;
    const end = bytes.length - (bytes.length % unitBytes(this.#layout.encoding));
    this.#halfUnit = bytes.subarray(end);
    return bytes.subarray(0, end);
  }

  #endOfLine(bytes: Buffer, start: number): number | undefined {
    const { encoding, terminator } = this.#layout;
    const unit = unitBytes(encoding);
    for (let at = bytes.indexOf(terminator, start); at >= 0; at = bytes.indexOf(terminator, at + 1)) {
      const unitStart = at - (at % unit);
      if (hasUnitAt(bytes, unitStart, terminator, encoding)) return unitStart + unit;
    }
    return undefined;
  }

  #hold(bytes: Buffer): void {
    this.#pending.push(bytes);
    this.#pendingBytes += bytes.length;
  }

  #release(): Line {
    const [first] = this.#pending;
    const bytes = first && this.#pending.length === 1 ? first : Buffer.concat(this.#pending);
    this.#pending = [];
    this.#pendingBytes = 0;
    if (this.#isTooLong) return pieceOfLine(bytes, this.#line, this.#layout);
    this.#isTooLong = bytes.length > this.#maxLineBytes;
    if (this.#isTooLong) return pieceOfLine(bytes, this.#line, this.#layout, this.#maxLineBytes);
    return decodeLine(bytes, this.#line, this.#layout);
  }
}
