import { Source } from "@darn/errors";

const TAB_WIDTH = 4;

/** The lines of the input, for reading its layout. */
export class Lines {
  readonly #source: Source;
  readonly #input: string;

  constructor(input: string) {
    this.#source = new Source(input);
    this.#input = input;
  }

  get count(): number {
    return this.#source.lineCount;
  }

  /** The line break that the input uses. */
  get lineBreak(): string {
    return this.count > 1 ? this.#input.slice(this.end(0), this.start(1)) : "\n";
  }

  indexAt(offset: number): number {
    return this.#source.lineIndexAt(offset);
  }

  start(lineIndex: number): number {
    return this.#source.lineSpan(lineIndex).start;
  }

  end(lineIndex: number): number {
    return this.#source.lineSpan(lineIndex).end;
  }

  /** Where the text of a line starts, after its indentation. */
  textStart(lineIndex: number): number {
    let offset = this.start(lineIndex);
    while (this.#input[offset] === " " || this.#input[offset] === "\t") offset++;
    return offset;
  }

  indentation(lineIndex: number): string {
    return this.#input.slice(this.start(lineIndex), this.textStart(lineIndex));
  }

  /** The width of a line's indentation, in cells. */
  depth(lineIndex: number): number {
    let cells = 0;
    for (let offset = this.start(lineIndex); ; offset++) {
      if (this.#input[offset] === " ") cells++;
      else if (this.#input[offset] === "\t") cells += TAB_WIDTH - (cells % TAB_WIDTH);
      else return cells;
    }
  }

  isBlank(lineIndex: number): boolean {
    return this.textStart(lineIndex) >= this.end(lineIndex);
  }

  startsLine(offset: number): boolean {
    return this.textStart(this.indexAt(offset)) === offset;
  }

  sameLine(a: number, b: number): boolean {
    return this.indexAt(a) === this.indexAt(b);
  }

  /** The nearest line with text on it, above (`-1`) or below (`1`). */
  neighbour(lineIndex: number, direction: 1 | -1): number | undefined {
    let index = lineIndex + direction;
    while (index >= 0 && index < this.count && this.isBlank(index)) index += direction;
    return index >= 0 && index < this.count ? index : undefined;
  }
}
