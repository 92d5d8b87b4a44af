import type { Span } from "@darn/errors";
import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { child, findWrapper, literalOf, type Op } from "../analysis/op.js";
import { triviaName } from "../diagnosis/describe.js";
import { Lexicon } from "../diagnosis/lexicon.js";
import { isWord } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";

/** A token of the input, as the grammar reads it. */
export interface Token {
  /**
   * `keyword` and `punctuation` are literals; `pattern` is a regular expression or a `token`; `trivia` is what
   * `.skipping` skips; `invalid` is text that the grammar has no terminal for.
   */
  readonly kind: "keyword" | "punctuation" | "pattern" | "trivia" | "invalid";
  /** The label of its terminal. */
  readonly label?: string;
  readonly span: Span;
  readonly text: string;
}

export function kindOf(op: Op): "keyword" | "punctuation" | "pattern" {
  const literal = literalOf(op);
  if (literal === undefined) return "pattern";
  return isWord(literal) ? "keyword" : "punctuation";
}

export interface Cut {
  readonly token: Token;
  /** The terminal that matches it. */
  readonly op: Op | undefined;
}

/** Lists the tokens of a text in order. */
export class Cutter {
  readonly cuts: Cut[] = [];
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;
  readonly #trivia: readonly Op[];
  #offset: number;

  constructor(machine: Machine, start: number) {
    this.#machine = machine;
    this.#lexicon = new Lexicon(machine);
    this.#trivia = this.#lexicon.vocabulary.trivia;
    this.#offset = start;
  }

  add(kind: Token["kind"], label: string | undefined, end: number, op?: Op): void {
    const written = this.#machine.input.slice(this.#offset, end);
    const text = kind === "trivia" ? written.trim() : written;
    const start = this.#offset + written.indexOf(text);
    const span = this.#machine.span(start, start + text.length);
    if (kind === "trivia" ? text !== "" : /[^\r\n]/.test(text))
      this.cuts.push({ token: label === undefined ? { kind, span, text } : { kind, label, span, text }, op });
    this.#offset = Math.max(this.#offset, end);
  }

  /** Cuts up text that no terminal of the parse matched. */
  fillUntil(limit: number, stopsAt?: (offset: number) => boolean): void {
    while (this.#offset < limit && !stopsAt?.(this.#offset)) {
      if (this.#addTrivia(limit)) continue;
      const lexeme = this.#lexicon.at(this.#offset);
      const end = Math.min(lexeme?.end ?? limit, limit);
      if (lexeme?.op) this.add(kindOf(lexeme.op), lexeme.op.name, end, lexeme.op);
      else this.add(/^[ \t]$/.test(lexeme?.text ?? "") ? "trivia" : "invalid", undefined, end);
    }
  }

  #addTrivia(limit: number): boolean {
    return this.#trivia.some((op) => {
      if (viability(op)[classAt(this.#machine.input, this.#offset)] === 0) return false;
      const slip = findWrapper(op, "mistake");
      const end = this.#machine.matchEnd(slip ? child(slip) : op, this.#offset);
      if (end <= this.#offset) return false;
      this.add("trivia", triviaName(slip ? child(slip) : op), Math.min(end, limit));
      return true;
    });
  }
}
