import { Source, type Span } from "@darn/errors";
import type { PlacedLine } from "./line-report.js";

/**
 * Some lines of an input as one source, each with the number that it has in the input. A document knows one source for
 * each name, and the whole input is too long to hold.
 *
 *   text        a b ⏎ c d ⏎
 *   offset      0 1 2 3 4 5
 *   lineIndex   6 6 6 41 41 41
 */
export class Excerpt extends Source {
  readonly #lines: readonly PlacedLine[];
  /** The same text with its lines numbered from 0, as they are in `#lines`. */
  readonly #packed: Source;
  readonly #indices: ReadonlyMap<number, number>;

  /** The `lines` are in order, and none holds a line break. */
  constructor(name: string | undefined, lines: readonly PlacedLine[]) {
    super(lines.map(({ source }) => source.text).join("\n"), { name });
    this.#lines = lines;
    this.#packed = new Source(this.text);
    this.#indices = new Map(lines.map(({ source }, index) => [source.firstLine - 1, index]));
  }

  override lineIndexAt(offset: number): number {
    return (this.#lines[this.#packed.lineIndexAt(offset)]?.source.firstLine ?? 1) - 1;
  }

  /** A line that was left out is empty. */
  override lineSpan(lineIndex: number): Span {
    const index = this.#indices.get(lineIndex);
    return index === undefined ? { start: 0, end: 0 } : this.#packed.lineSpan(index);
  }

  /** The offset in the whole input of `offset` in this text. */
  offsetInInput(offset: number): number {
    const index = this.#packed.lineIndexAt(offset);
    return (this.#lines[index]?.offset ?? 0) + offset - this.#packed.lineSpan(index).start;
  }
}
