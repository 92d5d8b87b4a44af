import { Source } from "@darn/errors";

const TAB_WIDTH = 4;
const FIELDS = 2;

/** The lines of the input, for reading its layout. The first starts where the parse does. */
export class Lines {
  readonly #source: Source;
  readonly #input: string;
  readonly #start: number;
  /** For each line that was looked at: where its text starts, and its depth plus one. */
  #measures: Int32Array | undefined;

  constructor(input: string, start: number) {
    this.#source = new Source(input.slice(start));
    this.#start = start;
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
    return this.#source.lineIndexAt(offset - this.#start);
  }

  start(lineIndex: number): number {
    return this.#start + this.#source.lineSpan(lineIndex).start;
  }

  end(lineIndex: number): number {
    return this.#start + this.#source.lineSpan(lineIndex).end;
  }

  /** Where the text of a line starts, after its indentation. */
  textStart(lineIndex: number): number {
    return this.#measured(lineIndex)[lineIndex * FIELDS] as number;
  }

  indentation(lineIndex: number): string {
    return this.#input.slice(this.start(lineIndex), this.textStart(lineIndex));
  }

  /** The width of a line's indentation, in cells. */
  depth(lineIndex: number): number {
    return (this.#measured(lineIndex)[lineIndex * FIELDS + 1] as number) - 1;
  }

  isBlank(lineIndex: number): boolean {
    const char = this.#input[this.textStart(lineIndex)];
    return char === undefined || char === "\n" || char === "\r";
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

  #measured(lineIndex: number): Int32Array {
    this.#measures ??= new Int32Array(this.count * FIELDS);
    const measures = this.#measures;
    if (measures[lineIndex * FIELDS + 1] !== 0) return measures;
    let offset = this.start(lineIndex);
    let cells = 0;
    for (let char = this.#input[offset]; char === " " || char === "\t"; char = this.#input[++offset]) {
      cells += char === " " ? 1 : TAB_WIDTH - (cells % TAB_WIDTH);
    }
    measures[lineIndex * FIELDS] = offset;
    measures[lineIndex * FIELDS + 1] = cells + 1;
    return measures;
  }
}
