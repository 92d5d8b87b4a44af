import type { Op } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import type { Lexeme, Lexicon } from "../diagnosis/lexicon.js";
import type { Lines } from "../diagnosis/lines.js";
import { EDGE, type Kind, UNKNOWN } from "../diagnosis/vocabulary.js";
import { continuesWord } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";
import { Successors } from "./successors.js";

/** Where a token stands, seen from the one before it. */
export const Break = { None: 0, Level: 1, Deeper: 2, Shallower: 3 } as const;
export const BREAKS = 4;

/** A longer name is counted by its kind alone. */
const MAX_NAME_LENGTH = 32;

/** A line, by its index and the width of its indentation. */
export interface Row {
  readonly lineIndex: number;
  readonly depth: number;
}

/** A token as the statistics see it. Line breaks are no tokens here, but a property of the token after them. */
export interface Token {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly row: Row;
  readonly break: number;
  /** Its text, if it is a word that a pattern matched. */
  readonly name: string | undefined;
  readonly previous: Token | undefined;
  /** The probability that the grammar gives it after the token before. */
  readonly prior: number;
  /** How many tokens in a row, up to this one, may each follow the one before. */
  readonly run: number;
}

/** The text after a token. */
interface Ahead {
  readonly start: number;
  readonly row: Row;
  readonly lexeme: Lexeme | undefined;
  /** Other ways to read it, found on demand. */
  readings: { readonly kind: Kind; readonly end: number }[] | undefined;
}

const known = new WeakMap<Program, Successors>();

/** Reads text as tokens without parsing it, so also past a mistake. Where terminals overlap, the token before decides. */
export class Reader {
  readonly successors: Successors;
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;
  readonly #lines: Lines;
  readonly #ahead = new Map<number, Ahead>();

  constructor(machine: Machine, lexicon: Lexicon, lines: Lines) {
    this.#machine = machine;
    this.#lexicon = lexicon;
    this.#lines = lines;
    this.successors = known.get(machine.program) ?? new Successors(machine.program, lexicon.vocabulary);
    known.set(machine.program, this.successors);
  }

  /** What stands before the first token that is read from `offset`. */
  edge(offset: number, id = EDGE): Token {
    const kind = this.#lexicon.vocabulary.kinds[id] as Kind;
    return this.token(undefined, kind, offset, offset, { ...this.rowAt(offset), lineIndex: -1 });
  }

  /** The token after `previous`, from `offset` on. At the end of the input it is an edge. */
  next(previous: Token, offset = previous.end): Token {
    const { vocabulary } = this.#lexicon;
    const ahead = this.#ahead.get(offset) ?? this.#look(previous, offset);
    const { start, row, lexeme } = ahead;
    if (!lexeme) return this.token(previous, vocabulary.kinds[EDGE] as Kind, start, start, row);
    const token = this.token(previous, vocabulary.kindOf(lexeme.op), start, lexeme.end, row, lexeme.text);
    const isMark = token.kind.text !== undefined && !continuesWord(lexeme.text, 0) && token.prior > 0;
    for (const kind of isMark && token.kind.role !== "operator" ? [] : vocabulary.freeKinds) {
      const mayFollow = this.successors.probability(previous.kind.id, kind.id, token.break > 0) > 0;
      const end =
        mayFollow && previous.kind !== kind && (previous.kind.id !== UNKNOWN || !previous.previous)
          ? this.#machine.matchEnd(kind.ops[0] as Op, start)
          : start;
      if (end > start)
        return this.token(previous, kind, start, start + this.#machine.input.slice(start, end).trimEnd().length, row);
    }
    if (token.prior > 0 && lexeme.op) return token;
    ahead.readings ??= this.#readingsOf(lexeme, token.kind);
    const other = ahead.readings.find(
      ({ kind }) => this.successors.probability(previous.kind.id, kind.id, token.break > 0) > 0,
    );
    const best = other ?? (lexeme.op ? undefined : ahead.readings.find(({ kind }) => kind.ops[0]?.kind === "custom"));
    return best ? this.token(previous, best.kind, start, best.end, row) : token;
  }

  token(
    previous: Token | undefined,
    kind: Kind,
    start: number,
    end: number,
    row = this.rowAt(start),
    text?: string,
  ): Token {
    const { input } = this.#machine;
    const broken = previous ? breakBetween(previous.row, row) : Break.None;
    const prior = previous ? this.successors.probability(previous.kind.id, kind.id, broken !== Break.None) : 0;
    const isName = kind.text === undefined && end > start && end - start <= MAX_NAME_LENGTH && startsName(input, start);
    const name = isName ? (text ?? input.slice(start, end)) : undefined;
    const run = previous && prior > 0 && kind.id !== UNKNOWN ? previous.run + 1 : 0;
    return { kind, start, end, row, break: broken, name, previous, prior, run };
  }

  rowAt(offset: number): Row {
    const lineIndex = this.#lines.indexAt(offset);
    return { lineIndex, depth: this.#lines.depth(lineIndex) };
  }

  /** Drops what was read so far, so that memory does not grow with the text. */
  forget(): void {
    this.#ahead.clear();
  }

  #look(previous: Token, offset: number): Ahead {
    const machine = this.#machine;
    const { root } = machine.program;
    const scope = previous.kind.ops[0]?.scope ?? root.leadingScopes.at(-1) ?? root.scope;
    let start = offset;
    for (let before = -1; start > before; ) {
      before = start;
      while (isBlank(machine.input.charCodeAt(start))) start++;
      start = machine.skipTrivia(scope, start);
    }
    machine.steps++;
    const lexeme = this.#lexicon.at(start);
    // The end of the input counts as the start of a line.
    const row = lexeme ? this.rowAt(start) : { lineIndex: Infinity, depth: 0 };
    const ahead = { start, row, lexeme, readings: undefined };
    this.#ahead.set(offset, ahead);
    return ahead;
  }

  #readingsOf({ start, end, text }: Lexeme, usual: Kind): NonNullable<Ahead["readings"]> {
    const { kinds, reserved } = this.#lexicon.vocabulary;
    if (reserved.has(usual.text ?? text)) return [];
    return kinds.flatMap((kind) => {
      if (kind === usual || kind.text !== undefined) return [];
      const matched = Math.max(start, ...kind.ops.map((op) => this.#machine.matchEnd(op, start)));
      return matched >= end ? { kind, end: matched } : [];
    });
  }
}

function breakBetween(above: Row, below: Row): number {
  if (above.lineIndex === below.lineIndex) return Break.None;
  if (above.depth === below.depth) return Break.Level;
  return below.depth > above.depth ? Break.Deeper : Break.Shallower;
}

const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

const startsName = (input: string, start: number): boolean =>
  continuesWord(input, start) && input.charCodeAt(start) > 57;
