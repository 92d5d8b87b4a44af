import type { Expected, GrammarFile } from "./grammar.js";
import { type Location, PeggyError, type Position, unexpected } from "./syntax-error.js";

/** What a rule gives where it does not match. */
export const FAILED: object = {};

/** What actions see as `options`. */
export type ActionOptions = Readonly<Record<string, unknown>>;

/** Gives a block of code by its index, as a function of its labels. */
type Make = (code: number) => (...labels: readonly unknown[]) => unknown;

/** The variables of one run of a file's initializer. It is empty until that has run. */
export interface Scope {
  make?: Make;
}

/** What is generated for one file. */
export interface FileCode {
  /** Does `work` as if `[start, end)` of `input` had just matched. That gets the input as the initializer has left it. */
  within<Result>(
    session: Session,
    scope: Scope,
    input: string,
    start: number,
    end: number,
    work: (make: Make, input: string) => Result,
  ): Result;
  /** Only inside `within`. With `tracks`, it tells the session of each failure. */
  match(rule: number, offset: number, tracks: boolean): unknown;
}

export interface Compiled {
  /** The grammar's own file is the first. */
  readonly codes: readonly FileCode[];
  /** Only a mistake needs them, so a built parser reads them late. */
  readonly files: () => readonly GrammarFile[];
}

/** What the generated code of all files shares during one parse. */
export class Session {
  /** Where the last match ended. */
  end = 0;
  /** What the code had matched that threw an exception. */
  thrownAt: readonly [number, number] | undefined;
  furthest = 0;
  expected: Expected[] = [];
  readonly options: ActionOptions;
  readonly failed: object = FAILED;
  readonly #compiled: Compiled;
  #lines: { readonly input: string; readonly starts: readonly number[] } | undefined;

  constructor(compiled: Compiled, options: ActionOptions) {
    this.#compiled = compiled;
    this.options = options;
  }

  /** As in Peggy, each use of an imported rule runs the initializer of its file again. */
  match(file: number, rule: number, input: string, offset: number, tracks: boolean): unknown {
    const code = this.#compiled.codes[file] as FileCode;
    return code.within(this, {}, input, offset, offset, (_, read) => {
      const value = code.match(rule, offset, tracks);
      // An initializer may replace the input. What is left of that is then left of this.
      this.end = Math.max(offset, this.end + input.length - read.length);
      return value;
    });
  }

  /** Without an `index`, the end of the input was expected. */
  fail(offset: number, file = 0, index?: number): void {
    if (offset < this.furthest) return;
    if (offset > this.furthest) [this.furthest, this.expected] = [offset, []];
    this.expected.push(this.#compiled.files()[file]?.expected[index ?? -1] ?? { type: "end" });
  }

  location(input: string, start: number, end: number): Location {
    return { source: this.options.grammarSource, start: this.#at(input, start), end: this.#at(input, end) };
  }

  /** What `error` throws; or with the text that was `found`, what `expected` throws. */
  error(words: string, location: Location, found?: string): PeggyError {
    return found === undefined
      ? new PeggyError(words, null, null, location)
      : unexpected([{ type: "other", description: words }], found, location);
  }

  #at(input: string, offset: number): Position {
    if (this.#lines?.input !== input) {
      const all = [0];
      for (let end = input.indexOf("\n"); end >= 0; end = input.indexOf("\n", end + 1)) all.push(end + 1);
      this.#lines = { input, starts: all };
    }
    const { starts } = this.#lines;
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { offset, line: low + 1, column: offset - (starts[low] as number) + 1 };
  }
}
