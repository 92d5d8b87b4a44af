import type { Span } from "@darn/errors";
import { countBelow, type Guess } from "../syntax/guesses.js";
import type { Tree } from "../syntax/tree.js";

const WORD = /[\p{ID_Start}_]\p{ID_Continue}*/gu;

const NAMELESS_DEFINITION = /\b(let|fn)\b(?!\s*[\p{ID_Start}_])/gu;

/** Spans that can be asked quickly whether any meets another. */
class Spans {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  /** The spans must be in the order of their starts. */
  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans) {
      const last = this.#ends.at(-1) ?? -1;
      if (start <= last) this.#ends[this.#ends.length - 1] = Math.max(last, end);
      else {
        this.#starts.push(start);
        this.#ends.push(end);
      }
    }
  }

  meets({ start, end }: Span): boolean {
    const index = countBelow(this.#starts, Math.max(end, start + 1)) - 1;
    return (this.#ends[index] ?? -1) > start;
  }

  *textsIn(text: string): Generator<{ readonly start: number; readonly text: string }> {
    for (const [index, start] of this.#starts.entries()) yield { start, text: text.slice(start, this.#ends[index]) };
  }
}

/** What the checker cannot be sure of in one file, because recovery guessed at it. */
export class Doubts {
  readonly #guessed: Spans;
  readonly #reshaped: Spans;
  readonly #itemStarts: readonly number[];
  readonly #words = new Set<string>();
  /** Holds `let` or `fn` if guessed text has one with no name. */
  readonly #nameless = new Set<string | undefined>();
  /** For each name, the offsets at which it follows `let` in guessed text. */
  readonly #lets = new Map<string, number[]>();

  constructor(guesses: readonly Guess[], tree: Tree, text: string) {
    this.#guessed = new Spans(guesses.map(({ span }) => span));
    this.#itemStarts = tree.items.map(({ span }) => span.start);
    // A misplaced brace can move statements into or out of a function, but not past the next `fn`.
    const functions = tree.items.flatMap(({ kind, span }) => (kind === "function" ? span.start : []));
    const sectionOf = ({ span }: Guess): Span => ({
      start: functions[countBelow(functions, span.start + 1) - 1] ?? 0,
      end: functions[countBelow(functions, span.end)] ?? text.length + 1,
    });
    this.#reshaped = new Spans(guesses.filter(({ movesBlocks }) => movesBlocks).map(sectionOf));
    for (const stretch of this.#guessed.textsIn(text)) this.#readWords(stretch.text, stretch.start);
  }

  /** Whether some of this text may be missing from the tree, or mean something else there. */
  isGuessed(span: Span): boolean {
    return this.#guessed.meets(span);
  }

  /** Whether this text may lie in another block than its author meant. */
  isReshaped(span: Span): boolean {
    return this.#reshaped.meets(span);
  }

  /** Whether guessed text earlier in the same top-level statement may be the head of a loop or a function. */
  mayOpenBefore({ start }: Span): boolean {
    const itemStart = this.#itemStarts[countBelow(this.#itemStarts, start + 1) - 1] ?? 0;
    return this.#guessed.meets({ start: Math.max(0, itemStart - 1), end: start });
  }

  /** Whether guessed text has this word, and so may use it as a name. */
  mentions(word: string): boolean {
    return this.#words.has(word);
  }

  /** Whether guessed text may define this name. A definition that has lost its name may define any. */
  mayDefine(what: "variable" | "function", name: string): boolean {
    return this.mentions(name) || this.#nameless.has(what === "variable" ? "let" : "fn");
  }

  /** Whether guessed text between a variable's definition and its use may define another of the same name. */
  mayShadow(name: string, definition: Span, use: Span): boolean {
    const offsets = this.#lets.get(name) ?? [];
    return countBelow(offsets, use.start) > countBelow(offsets, definition.end);
  }

  #readWords(text: string, start: number): void {
    for (const [, keyword] of text.matchAll(NAMELESS_DEFINITION)) this.#nameless.add(keyword);
    let previous = "";
    for (const match of text.matchAll(WORD)) {
      const word = match[0].normalize();
      this.#words.add(word);
      if (previous === "let") {
        const offsets = this.#lets.get(word) ?? [];
        offsets.push(start + match.index);
        this.#lets.set(word, offsets);
      }
      previous = word;
    }
  }
}
