import { unwrap } from "../analysis/op.js";
import type { Lexicon } from "../diagnosis/lexicon.js";
import type { Lines } from "../diagnosis/lines.js";
import { EDGE, type Kind, LINE_BREAK, UNKNOWN } from "../diagnosis/vocabulary.js";
import type { Machine } from "../machine/machine.js";
import type { Snapshot } from "../machine/state.js";
import { type Mark, markOf } from "../statistics/calls.js";
import { Counts, HISTORY, Tally } from "../statistics/counts.js";
import { Model } from "../statistics/model.js";
import { Break, Reader, type Token } from "../statistics/reader.js";
import { load, type Statistics } from "../statistics/stored.js";
import { MAX_COUNTED_TOKENS, SMALL_GRAMMAR_KINDS, WINDOW_TOKENS } from "./budget.js";

/** How the text at hand is written, as far as it has been read: its runs of tokens, its spacing, and its slips. */
export class Habits {
  readonly reader: Reader;
  readonly model: Model;
  /** The slips that were named so far. */
  readonly slips = new Set<string>();
  /** The brackets and separators that were counted last. */
  marks: Mark[] = [];
  readonly #input: string;
  readonly #lexicon: Lexicon;
  readonly #counts = new Counts();
  /** Whether a space follows: by the kind before it, and then by the kind after it. */
  readonly #spacesAfter = new Tally();
  readonly #spacesBefore = new Tally();
  #countedFrom = 0;
  #countedUntil = -1;
  #counted = 0;
  /** The groups that the current line has left open so far. */
  #opened = 0;
  /** How many lines the brackets say should move in or out, and how many of them do. */
  #lines = 0;
  #tidyLines = 0;

  constructor(machine: Machine, lexicon: Lexicon, lines: Lines, statistics: Statistics | undefined) {
    this.#input = machine.input;
    this.#lexicon = lexicon;
    this.reader = new Reader(machine, lexicon, lines);
    this.model = new Model(this.#counts, statistics && load(statistics, lexicon.vocabulary, this.reader.successors));
  }

  /** Counts the tokens around a failure that are not counted yet. */
  learnAround(latest: Snapshot): void {
    const { reader } = this;
    const { offset } = latest.place;
    reader.forget();
    if (offset <= this.#countedUntil || this.#counted >= MAX_COUNTED_TOKENS) return;
    let first = latest;
    while (first.previous && latest.serial - first.previous.serial <= WINDOW_TOKENS) first = first.previous;
    const start = Math.max(first.place.offset, this.#countedUntil);
    if (start > this.#countedUntil) this.#countedFrom = start;
    this.marks = this.marks.filter((mark) => mark.start >= first.place.offset);
    let token = reader.edge(start, first.previous || start > first.place.offset ? UNKNOWN : EDGE);
    for (let ahead = 0; ahead < WINDOW_TOKENS && this.#counted < MAX_COUNTED_TOKENS; this.#counted++) {
      token = reader.next(token);
      this.#count(token);
      this.#countedUntil = token.end;
      if (token.kind.id === EDGE) break;
      if (token.start > offset) ahead++;
    }
  }

  /** From 0 to 1: how far the indentation of this text follows its brackets. */
  get tidiness(): number {
    return 1 / (1 + this.#lines - this.#tidyLines);
  }

  /** From 0 to 1. The fewer kinds of token a grammar has, the fewer slips can be made in it. */
  get smallness(): number {
    return Math.min(1, SMALL_GRAMMAR_KINDS / this.#lexicon.vocabulary.kinds.length);
  }

  isCounted({ start, end }: Token): boolean {
    return start >= this.#countedFrom && end <= this.#countedUntil;
  }

  /** The last token before a snapshot, linked to those before it, as the parse read them. */
  tokenBefore(snapshot: Snapshot): Token {
    const { vocabulary } = this.#lexicon;
    const parsed: [Kind, Snapshot][] = [];
    let at: Snapshot | undefined = snapshot;
    for (let limit = Infinity; at && parsed.length < HISTORY; at = at.previous) {
      if (!at.terminal || at.place.previousEnd > limit) continue;
      const kind = vocabulary.kindOf(unwrap(at.terminal));
      const isBlank =
        vocabulary.freeKinds.includes(kind) && this.#input.slice(at.start, at.place.previousEnd).trim() === "";
      if (kind.id !== LINE_BREAK && kind.text !== " " && !isBlank) parsed.unshift([kind, at]);
      limit = at.start;
    }
    let token = this.reader.edge(parsed[0]?.[1].start ?? snapshot.place.offset, at?.previous ? UNKNOWN : EDGE);
    for (const [kind, { start, place }] of parsed) {
      const text = this.#input.slice(start, place.previousEnd);
      const from = vocabulary.freeKinds.includes(kind) ? start + text.length - text.trimStart().length : start;
      token = this.reader.token(token, kind, from, start + text.trimEnd().length);
    }
    return token;
  }

  /** Whether this text mostly has a space between two kinds of token, if it shows. Either may be left open. */
  spaces(left: Kind | undefined, right: Kind | undefined): boolean | undefined {
    let tally: Tally | undefined = left ? this.#spacesAfter.longer?.get(left.id) : this.#spacesBefore;
    if (right) tally = tally?.longer?.get(right.id);
    return tally?.total ? (tally.outcomes.get(1) ?? 0) * (left || right ? 2 : tally.total) >= tally.total : undefined;
  }

  #count(token: Token): void {
    this.#counts.addToken(token);
    const { previous, kind } = token;
    const mark = markOf(kind, token.start, previous);
    if (mark) this.marks.push(mark);
    if (!previous?.previous) return;
    const step = Number(kind.role === "opener") - Number(kind.role === "closer");
    if (token.break !== Break.None) {
      const steps = Number(this.#opened > 0) - Number(step < 0);
      this.#lines += Math.abs(steps);
      if (steps !== 0 && token.break === (steps > 0 ? Break.Deeper : Break.Shallower)) this.#tidyLines++;
      this.#opened = Math.max(0, step);
      return;
    }
    this.#opened = Math.max(0, this.#opened + step);
    const spaced = Number(token.start > previous.end);
    this.#spacesBefore.add(spaced, 1);
    if (token.run === 0) return;
    this.#spacesBefore.within(kind.id).add(spaced, 1);
    this.#spacesAfter.within(previous.kind.id).add(spaced, 1).within(kind.id).add(spaced, 1);
  }
}
