import { utf8Length } from "./encoding/codec.js";
import { countUpTo } from "./search.js";

/** A look-up walks at most this many code units from a checkpoint. */
const CHECKPOINT_UNITS = 128;

/** Maps offsets in a text's UTF-8 form to offsets in the text. */
export class ByteIndex {
  readonly #text: string;
  readonly #offsets = [0];
  readonly #byteOffsets = [0];

  constructor(text: string) {
    this.#text = text;
    let byteOffset = 0;
    let checkpoint = 0;
    for (let offset = 0; offset < text.length; ) {
      const length = utf8Length(text.codePointAt(offset) ?? 0);
      byteOffset += length;
      offset += length === 4 ? 2 : 1;
      if (offset - checkpoint < CHECKPOINT_UNITS) continue;
      checkpoint = offset;
      this.#offsets.push(offset);
      this.#byteOffsets.push(byteOffset);
    }
  }

  /** The start of the character that holds the byte at `target`. */
  offsetOf(target: number): number {
    const checkpoint = countUpTo(this.#byteOffsets, target) - 1;
    if (checkpoint < 0) return 0;
    let offset = this.#offsets[checkpoint] ?? 0;
    let byteOffset = this.#byteOffsets[checkpoint] ?? 0;
    while (offset < this.#text.length) {
      const length = utf8Length(this.#text.codePointAt(offset) ?? 0);
      byteOffset += length;
      if (byteOffset > target) break;
      offset += length === 4 ? 2 : 1;
    }
    return offset;
  }
}
