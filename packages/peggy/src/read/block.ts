import type { Source, Span } from "@darn/errors";
import { type Script, scriptOf } from "./script.js";
import { type Usage, usageOf } from "./usage.js";

const WORD = /[\w$\x80-\uffff]+/g;

/**
 * An action, a predicate or a bound. To parse the code of all of them would take as long as to read the grammar, so that
 * waits until its words are not enough to go by.
 */
export class Block {
  readonly text: string;
  readonly words: ReadonlySet<string>;
  /** The labels that it mentions. */
  readonly parameters: readonly string[];
  /** Its result decides what matches. */
  readonly decides: boolean;
  readonly #source: Source;
  readonly #span: Span;
  #usage: Usage | undefined;

  constructor(
    source: Source,
    span: Span,
    text: string,
    labels: Iterable<string>,
    own: readonly string[],
    decides: boolean,
  ) {
    this.#source = source;
    this.#span = span;
    this.text = text;
    this.words = new Set(text.match(WORD));
    const seesAll = ["arguments", "eval"].some((name) => this.words.has(name) && this.usage.named.has(name));
    // A word may be a mere key or comment. That matters for a label of another sequence, which an outline must keep in its state.
    const isUsed = (name: string): boolean =>
      this.words.has(name) && (own.includes(name) || this.usage.named.has(name));
    this.parameters = [...labels].filter((name) => seesAll || isUsed(name));
    this.decides = decides;
  }

  /** Throws a `DiagnosticError` for a mistake in the code. */
  script(): Script {
    return scriptOf(this.#source, this.text, this.#span);
  }

  get usage(): Usage {
    this.#usage ??= usageOf(this.script().program);
    return this.#usage;
  }
}
