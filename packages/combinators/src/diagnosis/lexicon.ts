import type { Found } from "@darn/errors";
import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { alternativesOf, child, closerText, literalOf, type Op, openerText } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { continuesWord, matchPattern } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";

/** The longest text of a token that goes into the error tree. */
const MAX_FOUND_LENGTH = 60;
/** No grapheme that people write is longer. */
const MAX_GRAPHEME_LENGTH = 64;

/** A piece of input. Without `op`, the grammar has no terminal for it: it is a word, or a single grapheme. */
export interface Lexeme {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly op: Op | undefined;
}

/** What a grammar's terminals say about its tokens, with no regard to where they may stand. */
export interface Vocabulary {
  readonly terminals: readonly Op[];
  /** Closers by opener. */
  readonly pairs: ReadonlyMap<string, string>;
  readonly closers: ReadonlySet<string>;
  readonly separators: ReadonlySet<string>;
  readonly keywords: ReadonlySet<string>;
  /** Some terminal takes any word, so a misspelt keyword can parse. */
  readonly hasNames: boolean;
}

const WORD = /[\p{ID_Continue}]+/uy;
const vocabularies = new WeakMap<Program, Vocabulary>();
let graphemes: Intl.Segmenter | undefined;

export const isWord = (text: string): boolean => text !== "" && matchPattern(WORD, text, 0) === text.length;

/** Cuts the input into tokens where the parser cannot: at an error, and in text that is skipped. */
export class Lexicon {
  readonly vocabulary: Vocabulary;
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
    this.vocabulary = vocabularies.get(machine.program) ?? collect(machine);
    vocabularies.set(machine.program, this.vocabulary);
  }

  /** The longest token at `start`. A match that ends inside a word is no token: the word is. */
  at(start: number): Lexeme | undefined {
    const { input } = this.#machine;
    if (start >= input.length) return undefined;
    const charClass = classAt(input, start);
    let end = start;
    let op: Op | undefined;
    for (const terminal of this.vocabulary.terminals) {
      const matched = viability(terminal)[charClass] === 0 ? start : this.#machine.matchEnd(terminal, start);
      if (matched > end) [end, op] = [matched, terminal];
    }
    const last = Math.max(start, end - 1);
    const least = continuesWord(input, last) ? matchPattern(WORD, input, last) : this.graphemeEnd(start);
    if (least > end) [end, op] = [least, undefined];
    return { start, end, text: input.slice(start, end), op };
  }

  /** The text of `[start, end)` as one token. */
  over(start: number, end: number): Lexeme {
    const charClass = classAt(this.#machine.input, start);
    const fits = (op: Op): boolean => viability(op)[charClass] === 1 && this.#machine.matchEnd(op, start) === end;
    return { start, end, text: this.#machine.input.slice(start, end), op: this.vocabulary.terminals.find(fits) };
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

function collect(machine: Machine): Vocabulary {
  const ops = machine.program.ops.filter((op) => !op.scope.raw);
  const inMistakes = onlyInMistakes(machine.program);
  const usable = ops.filter((op) => !inMistakes.has(op));
  const pairs = new Map<string, string>();
  const separators = new Set<string>();
  for (const op of usable) {
    const [open, close] = [openerText(op), closerText(op)];
    if (open && close && open !== close) pairs.set(open, close);
    if (op.kind === "repeat") for (const text of separatorsOf(op)) separators.add(text);
  }
  const literals = usable.filter((op) => op.kind === "text" || (op.kind === "token" && literalOf(op) !== undefined));
  const others = usable.filter((op) => (op.kind === "regex" || op.kind === "token") && !takesAnything(machine, op));
  // One op for each node, and literals first: of two equally long matches, the keyword wins over the identifier.
  const terminals = [...new Map([...literals, ...others].map((op) => [op.node, op])).values()];
  const keywords = new Set(
    literals.map((op) => literalOf(op) ?? "").filter((text) => /^\p{L}[\p{L}\d_]+$/u.test(text)),
  );
  const hasNames = others.some((op) => machine.accepts(op, "name"));
  return { terminals, pairs, closers: new Set(pairs.values()), separators, keywords, hasNames };
}

function onlyInMistakes({ root, ops }: Program): Set<Op> {
  const reached = new Set([root]);
  for (const op of reached) if (op.kind !== "mistake") for (const item of op.children) reached.add(item);
  return new Set(ops.filter((op) => !reached.has(op)));
}

/** The separators of a list, also of one that is written out as `repeat(seq(",", item))`. */
function separatorsOf(list: Op): string[] {
  const separator = list.children[1];
  const literals = separator && alternativesOf(separator).flatMap((op) => literalOf(op) ?? []);
  // A choice of several, other than commas and the like, is a choice of operators.
  if (literals) return literals.length > 1 ? literals.filter((text) => /^[,;\r\n]/.test(text)) : literals;
  const [item] = alternativesOf(child(list));
  return item?.kind === "seq" && item.children[0] && literalOf(item.children[0]) === "," ? [","] : [];
}

/** A terminal such as "the rest of the line" would swallow every other token. */
function takesAnything(machine: Machine, op: Op): boolean {
  return machine.accepts(op, "a b") || (machine.accepts(op, "a") && machine.accepts(op, "("));
}
