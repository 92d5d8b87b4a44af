import type { Diagnostic } from "../diagnostic/diagnostic.js";
import { ByteIndex } from "./byte-index.js";
import { BYTE_ORDER_MARK, type Encoding, encode, LONE_SURROGATE } from "./encoding/codec.js";
import { describeFault } from "./encoding/describe.js";
import { MAX_BYTES, readBytes } from "./encoding/read.js";
import { identifyClass } from "./identify-class.js";
import { lineStartsIn } from "./line-starts.js";
import { countUpTo } from "./search.js";
import { type Span, spanIn } from "./span.js";

/** A place in a source. Both numbers count from 1; `column` counts code points, so a tab or an emoji is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A place as other tools give it: a line and a column, or an offset from 0 into the UTF-8 form of the text. */
export type Place = Position | { readonly byte: number };

/** What a source knows besides its text. */
export interface SourceOptions {
  /** The name that diagnostics show, and that a span's `source` refers to. */
  readonly name?: string;
  /** The number of the first line, for a fragment of a larger file. Default 1. */
  readonly firstLine?: number;
  /** What `toBytes` writes; default `"utf-8"`. For `fromBytes`, how to read bytes that have no mark. */
  readonly encoding?: Encoding;
  /** Whether `toBytes` starts with a byte-order mark. Default false. */
  readonly byteOrderMark?: boolean;
}

/**
 * A text with a name. Lines are indexed on first use; LF, CRLF and CR each end one.
 *
 * @example new Source("a\nbc").position(3) // { line: 2, column: 2 }
 */
export class Source {
  /** @internal */
  static readonly classId: string = /* @__PURE__ */ identifyClass(this, "darn/Source");

  /** The most bytes that `fromBytes` reads: 500 MB, which is about the longest string that JavaScript can hold. */
  static readonly maxBytes: number = MAX_BYTES;

  readonly text: string;
  readonly name: string | undefined;
  readonly firstLine: number;
  readonly encoding: Encoding;
  /** Whether the bytes start with a mark. The mark is never part of `text`. */
  readonly byteOrderMark: boolean;
  #hasStandIns = false;
  #byteIndex: ByteIndex | undefined;
  #lineStarts: ArrayLike<number> | undefined;
  #pairEnds: number[] | undefined;

  constructor(text: string, options: SourceOptions = {}) {
    this.text = text;
    this.name = options.name;
    this.firstLine = options.firstLine ?? 1;
    this.encoding = options.encoding ?? "utf-8";
    this.byteOrderMark = options.byteOrderMark ?? false;
  }

  /**
   * Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else gives one error in `diagnostics`, with a
   * code that starts with `encoding/`; `source` is then only fit for rendering that error.
   *
   * @example const { source, diagnostics } = Source.fromBytes(readFileSync(path), { name: path });
   */
  static fromBytes(
    bytes: Uint8Array,
    options: Omit<SourceOptions, "byteOrderMark"> = {},
  ): { readonly source: Source; readonly diagnostics: readonly Diagnostic[] } {
    const { text, encoding, byteOrderMark, fault } = readBytes(bytes, options.encoding);
    const source = new Source(text, { ...options, encoding, byteOrderMark });
    source.#hasStandIns = fault !== undefined;
    return { source, diagnostics: fault ? [describeFault(fault, text, options.name)] : [] };
  }

  /**
   * The text in the source's encoding, after its mark: for a source from `fromBytes`, the very bytes that were read.
   * Rather than lose data, throws a `RangeError` if those were refused or if the text has a lone surrogate.
   *
   * @example writeFileSync(path, source.withText(fixed).toBytes());
   */
  toBytes(): Uint8Array {
    if (this.#hasStandIns) throw new RangeError("the source was not decoded, so its bytes cannot be restored");
    if (LONE_SURROGATE.test(this.text)) throw new RangeError("the text has a lone surrogate, which cannot be encoded");
    return encode(this.byteOrderMark ? BYTE_ORDER_MARK + this.text : this.text, this.encoding);
  }

  /** A source with another text, and the same name, first line, encoding and mark. */
  withText(text: string): Source {
    const source = new Source(text, this);
    source.#hasStandIns = this.#hasStandIns;
    return source;
  }

  /** How many lines there are. A text that ends in a line break has an empty last line. */
  get lineCount(): number {
    return this.#starts().length;
  }

  /** The index, from 0, of the line that holds `offset`. A line break belongs to the line that it ends. */
  lineIndexAt(offset: number): number {
    return countUpTo(this.#starts(), this.#clamp(offset)) - 1;
  }

  /** The span of a line without its line break. An index out of range gives the nearest line. */
  lineSpan(lineIndex: number): Span {
    const starts = this.#starts();
    const index = Math.max(0, Math.min(Math.trunc(lineIndex) || 0, starts.length - 1));
    const start = starts[index] ?? 0;
    const next = starts[index + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - 2 >= start && this.text.startsWith("\r\n", next - 2) ? next - 2 : next - 1 };
  }

  /** The line and column of `offset`, which is clamped to the text. Takes logarithmic time, however long the line. */
  position(offset: number): Position {
    const lineIndex = this.lineIndexAt(offset);
    const { start, end } = this.lineSpan(lineIndex);
    const at = Math.min(this.#clamp(offset), end);
    return { line: lineIndex + this.firstLine, column: this.#codePointsBetween(start, at) + 1 };
  }

  /**
   * The span between two places, with this source's name; an empty one where `end` is left out. A place beyond a line
   * or the text moves to its end, and a byte within a character to that character's start. Bytes count no mark.
   *
   * @example new Source("é = 1").span({ byte: 3 }, { line: 1, column: 4 }) // { start: 2, end: 3 }
   */
  span(start: Place, end: Place = start): Span {
    const from = this.#offsetOf(start);
    return spanIn(this.name, from, Math.max(from, this.#offsetOf(end)));
  }

  #offsetOf(place: Place): number {
    if ("byte" in place) {
      this.#byteIndex ??= new ByteIndex(this.text);
      return this.#byteIndex.offsetOf(place.byte);
    }
    const lineIndex = place.line - this.firstLine;
    if (lineIndex < 0) return 0;
    if (lineIndex >= this.lineCount) return this.text.length;
    const { start, end } = this.lineSpan(lineIndex);
    const wanted = Math.max(0, Math.trunc(place.column - 1) || 0);
    // Each round makes up for the surrogate pairs in the stretch before it, which at least halves what is missing.
    let offset = start;
    for (let missing = wanted; missing > 0 && offset < end; missing = wanted - this.#codePointsBetween(start, offset)) {
      offset = Math.min(offset + missing, end);
      if ((this.text.codePointAt(offset - 1) ?? 0) > 0xffff) offset++;
    }
    return offset;
  }

  #codePointsBetween(start: number, end: number): number {
    this.#pairEnds ??= Array.from(this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (pair) => pair.index + 1);
    return end - start - countUpTo(this.#pairEnds, end) + countUpTo(this.#pairEnds, start);
  }

  #clamp(offset: number): number {
    return Math.max(0, Math.min(Math.trunc(offset) || 0, this.text.length));
  }

  #starts(): ArrayLike<number> {
    this.#lineStarts ??= lineStartsIn(this.text);
    return this.#lineStarts;
  }
}
