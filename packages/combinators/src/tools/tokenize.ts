import type { Source, Span } from "@darn/errors";
import { child, findWrapper, literalOf, type Op } from "../analysis/op.js";
import { triviaName } from "../diagnosis/describe.js";
import { isWord, Lexicon } from "../diagnosis/lexicon.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import { EMPTY_TRAIL } from "../machine/trail.js";
import { runWithRecovery } from "../recovery/recover.js";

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

interface Parsed {
  readonly op: Op;
  readonly label: string | undefined;
  readonly start: number;
  readonly end: number;
}

/**
 * The tokens of the input as the grammar reads them, in order and without white space, for highlighting. It recovers
 * from mistakes, and cuts up what recovery skips by the grammar's terminals.
 *
 * @example tokenize(list, "[1]").map((token) => token.label ?? token.kind) // punctuation, number, punctuation
 */
export function tokenize(parser: ParserLike, input: string | Source, options?: ParseOptions): Token[] {
  const job = jobOf(input, options);
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, { ...job, logsTokens: true });
  const cutter = new Cutter(machine, job.start);
  try {
    const { result } = runWithRecovery(machine, machine.startAt(program.root, job.start, job.state), job.strategies);
    for (const parsed of parsedTokens(machine, result.outcome === "finished" ? result.trail : result.latest.trail)) {
      cutter.fillUntil(parsed.start);
      cutter.add(kindOf(parsed.op), parsed.label, parsed.end);
    }
    cutter.fillUntil(job.text.length);
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
    cutter.add("invalid", undefined, job.text.length);
  }
  return cutter.tokens;
}

/** A token with others inside it, as a string with interpolation has, is cut into the pieces around them. */
function parsedTokens({ trail }: Machine, last: number): Parsed[] {
  const parsed: Parsed[] = [];
  for (const entry of Array.from(trail.between(EMPTY_TRAIL, last)).reverse()) {
    const subject = trail.subject(entry);
    if (subject.kind !== "lexeme") continue;
    const { op, label } = subject;
    let start = trail.start(entry);
    const inner = parsed.splice(parsed.findLastIndex((earlier) => earlier.start < start) + 1);
    for (const piece of inner) {
      if (piece.start > start) parsed.push({ op, label, start, end: piece.start });
      parsed.push(piece);
      start = piece.end;
    }
    parsed.push({ op, label, start, end: trail.end(entry) });
  }
  return parsed;
}

function kindOf(op: Op): Token["kind"] {
  const literal = literalOf(op);
  if (literal === undefined) return "pattern";
  return isWord(literal) ? "keyword" : "punctuation";
}

class Cutter {
  readonly tokens: Token[] = [];
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;
  readonly #trivia: readonly Op[];
  #offset: number;

  constructor(machine: Machine, start: number) {
    this.#machine = machine;
    this.#lexicon = new Lexicon(machine);
    this.#trivia = [...new Set(machine.program.ops.flatMap((op) => op.scope.trivia))];
    this.#offset = start;
  }

  add(kind: Token["kind"], label: string | undefined, end: number): void {
    const written = this.#machine.input.slice(this.#offset, end);
    const text = kind === "trivia" ? written.trim() : written;
    const start = this.#offset + written.indexOf(text);
    const span = this.#machine.span(start, start + text.length);
    if (kind === "trivia" ? text !== "" : /[^\r\n]/.test(text))
      this.tokens.push({ kind, ...(label !== undefined && { label }), span, text });
    this.#offset = Math.max(this.#offset, end);
  }

  /** Cuts up text that no terminal of the parse matched. */
  fillUntil(limit: number): void {
    while (this.#offset < limit) {
      if (this.#addTrivia(limit)) continue;
      const lexeme = this.#lexicon.at(this.#offset);
      const end = Math.min(lexeme?.end ?? limit, limit);
      if (lexeme?.op) this.add(kindOf(lexeme.op), lexeme.op.name, end);
      else this.add(/^[ \t]$/.test(lexeme?.text ?? "") ? "trivia" : "invalid", undefined, end);
    }
  }

  #addTrivia(limit: number): boolean {
    return this.#trivia.some((op) => {
      const slip = findWrapper(op, "mistake");
      const end = this.#machine.matchEnd(slip ? child(slip) : op, this.#offset);
      if (end <= this.#offset) return false;
      this.add("trivia", triviaName(slip ? child(slip) : op), Math.min(end, limit));
      return true;
    });
  }
}
