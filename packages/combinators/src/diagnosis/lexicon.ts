import type { Found } from "@darn/errors";
import { type Group, literalOf, type Op } from "../analysis/op.js";
import { continuesWord, wordEnd } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";
import { type OpenGroup, openerEnd, partsEnd } from "./open-groups.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** The longest text of a token that goes into the error tree. */
const MAX_FOUND_LENGTH = 60;
/** No grapheme that people write is longer. */
const MAX_GRAPHEME_LENGTH = 64;

/** Operators that many languages have. Whoever writes one means it as a whole, also where this grammar lacks it. */
const COMMON_OPERATORS = "=== !== += -= *= /= %= ++ -- ** // && || != ~= <> <= >= := <- -> => << >>".split(" ");

/** A piece of input. Without `op`, the grammar has no terminal for it: it is a word, or a single grapheme. */
export interface Lexeme {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly op: Op | undefined;
}

let graphemes: Intl.Segmenter | undefined;

/** Cuts the input into tokens where the parser cannot: at an error, and in text that is skipped. */
export class Lexicon {
  readonly vocabulary: Vocabulary;
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
    this.vocabulary = vocabularyOf(machine);
  }

  /** The longest token at `start`. A match that ends inside a word is no token: the word is. */
  at(start: number): Lexeme | undefined {
    const { input } = this.#machine;
    if (start >= input.length) return undefined;
    let end = start;
    let op: Op | undefined;
    for (const terminal of this.vocabulary.terminalsAt(input, start)) {
      const matched = this.#machine.matchEnd(terminal, start);
      if (matched <= end) continue;
      end = matched;
      op = terminal;
    }
    const last = Math.max(start, end - 1);
    const least = continuesWord(input, last) ? wordEnd(input, last) : this.graphemeEnd(start);
    if (least > end) [end, op] = [least, undefined];
    return { start, end, text: input.slice(start, end), op };
  }

  /** The token at `start` as its writer meant it, which may be several tokens to the grammar. */
  wholeAt(start: number): Lexeme | undefined {
    const [own, end] = [this.phraseAt(start) ?? this.at(start), this.operatorEnd(start)];
    return own && end > own.end ? this.over(start, end) : own;
  }

  /** Where an operator of several characters at `start` ends, be it of this grammar or of another. Otherwise `start`. */
  operatorEnd(start: number): number {
    const { input } = this.#machine;
    if (!/^[^\w\s]{2}/.test(input.slice(start, start + 2))) return start;
    const { vocabulary } = this;
    const isBracket = (char: string): boolean => /^(?:opener|closer)$/.test(vocabulary.roleOf(char) ?? "");
    const fits = (text: string): boolean => input.startsWith(text, start) && ![...text].every(isBracket);
    return (
      start + Math.max(0, ...[...COMMON_OPERATORS, ...vocabulary.symbols].filter(fits).map(({ length }) => length))
    );
  }

  /** The text of `[start, end)` as one token. */
  over(start: number, end: number): Lexeme {
    const { input } = this.#machine;
    const op = this.vocabulary.terminalsAt(input, start).find((op) => this.#machine.matchEnd(op, start) === end);
    return { start, end, text: input.slice(start, end), op };
  }

  /** The opener of a group as it is written. */
  openerOf({ group, place }: Pick<OpenGroup, "group" | "place">): Lexeme {
    const start = this.#machine.startOf(group.op, place.offset);
    const end = this.openerEnd(group, start);
    const whole = this.#machine.input.slice(start, end);
    const text = whole.length > MAX_FOUND_LENGTH || /[\r\n]/.test(whole) ? (/^\W*\w*/.exec(whole)?.[0] ?? "") : whole;
    return { start, end: start + text.length, text, op: undefined };
  }

  openerEnd(group: Group, start: number): number {
    return openerEnd(this.#machine, group, start) ?? this.at(start)?.end ?? start;
  }

  /** The closer of several tokens that is written at `start`, whatever name it has. */
  phraseAt(start: number): Lexeme | undefined {
    const machine = this.#machine;
    let longest = start;
    for (const { op, close, last, phrase } of this.vocabulary.phrases) {
      if (machine.input[start]?.toLowerCase() !== phrase?.[0]?.[0]?.toLowerCase()) continue;
      longest = Math.max(longest, partsEnd(machine, op, close, last, start));
    }
    return longest > start ? this.over(start, longest) : undefined;
  }

  isCloserAt(start: number): boolean {
    return this.vocabulary.roleOf(this.at(start)?.text) === "closer" || this.phraseAt(start) !== undefined;
  }

  /** A single grapheme as a token. */
  charAt(start: number): Lexeme | undefined {
    const { input } = this.#machine;
    const end = this.graphemeEnd(start);
    return start < input.length ? { start, end, text: input.slice(start, end), op: undefined } : undefined;
  }

  graphemeEnd(start: number): number {
    const { input } = this.#machine;
    if (input.startsWith("\r\n", start)) return start + 2;
    if (input.charCodeAt(start) < 128 && !(input.charCodeAt(start + 1) >= 128)) return start + 1;
    graphemes ??= new Intl.Segmenter();
    return (
      start + (graphemes.segment(input.slice(start, start + MAX_GRAPHEME_LENGTH)).containing(0)?.segment.length ?? 0)
    );
  }

  found(lexeme: Lexeme | undefined): Found {
    if (!lexeme) return { kind: "end" };
    const { op, text } = lexeme;
    const short = text.length > MAX_FOUND_LENGTH ? `${text.slice(0, MAX_FOUND_LENGTH).replace(/\p{Cs}$/u, "")}…` : text;
    if (op && this.vocabulary.keywords.has(literalOf(op) ?? "")) return { kind: "token", text: short, keyword: true };
    if (op?.name === undefined || op.kind === "text") return { kind: "token", text: short };
    return { kind: "token", text: short, label: op.name };
  }
}
