import { type Scope, unwrap } from "../../analysis/op.js";
import { type Role, roleUnder } from "../../analysis/roles.js";
import { type Failure, snapshotBefore } from "../../diagnosis/failure.js";
import type { Lexeme } from "../../diagnosis/lexicon.js";
import type { OpenGroup } from "../../diagnosis/open-groups.js";
import { LINE_BREAK } from "../../diagnosis/vocabulary.js";
import { continuesWord } from "../../graph/match.js";
import type { Miss, Snapshot } from "../../machine/state.js";
import type { Token } from "../../statistics/reader.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { LINE_TOKENS, TRIAL_PATIENCE } from "../budget.js";
import { missesAt, type Option, optionsOf } from "./options.js";

/** A token of the text, with its role where it parsed, and otherwise its usual one. */
export interface Written extends Lexeme {
  readonly role: Role | "unknown";
}

/** A place between two tokens, where a change can be tried. */
export class Gap {
  /** How to parse up to here. */
  readonly attempt: Attempt;
  /** The snapshot just after the token before. */
  readonly after: Snapshot;
  /** The token that follows, and where it starts. */
  readonly token: Written | undefined;
  readonly offset: number;
  readonly scope: Scope;
  /** How many tokens before the failure it is. */
  readonly back: number;
  readonly lineIndex: number;
  readonly startsLine: boolean;
  /** The indentation says that something is amiss here. */
  byLayout = false;
  /** A group round it has closed between here and the failure. */
  isEnclosed = false;
  knownMisses: readonly Miss[] | undefined;
  readonly #parse: BrokenParse;
  #options: readonly Option[] | undefined;
  #before: Token | undefined;
  #ahead: Token[] | undefined;
  #openAbove: [OpenGroup | undefined] | undefined;

  constructor(
    parse: BrokenParse,
    after: Snapshot,
    token: Written | undefined,
    scope: Scope,
    back: number,
    attempt = parse.resuming(after),
  ) {
    this.#parse = parse;
    this.after = after;
    const phrase = token && parse.lexicon.phraseAt(token.start);
    this.token = phrase ? { ...phrase, role: "closer" } : token;
    this.offset = token?.start ?? parse.input.length;
    this.lineIndex = parse.lines.indexAt(this.offset);
    this.startsLine = parse.lines.textStart(this.lineIndex) === this.offset;
    this.scope = scope;
    this.back = back;
    this.attempt = attempt;
  }

  /** Where a token goes that belongs with the one before. If more than trivia lies between, that is `offset` too. */
  get previousEnd(): number {
    const { terminal, place, scope, start } = this.after;
    const { machine, vocabulary } = this.#parse;
    if (!terminal || vocabulary.kindOf(terminal).id === LINE_BREAK) return this.offset;
    const end = Math.max(start, place.previousEnd);
    return machine.skipTrivia(this.scope, machine.skipTrivia(scope, end)) >= this.offset ? end : this.offset;
  }

  /** Every terminal that could stand here. Asking costs a run of the machine. */
  get misses(): readonly Miss[] {
    this.knownMisses ??= missesAt(this.#parse, this.attempt, this.offset);
    return this.knownMisses;
  }

  /** Asks the machine now. A gap that was found while patches were only tried cannot be parsed from once they are gone. */
  settle(): void {
    this.knownMisses = this.misses;
  }

  get options(): readonly Option[] {
    this.#options ??= optionsOf(this.#parse, this.misses);
    return this.#options;
  }

  /** The token before, as the statistics see it. */
  get before(): Token {
    this.#before ??= this.#parse.habits.tokenBefore(this.after);
    return this.#before;
  }

  /** The same for the tokens from here on, of which the first has the index 0. */
  ahead(index: number): Token {
    const { reader } = this.#parse.habits;
    this.#ahead ??= [reader.next(this.before, this.offset)];
    const tokens = this.#ahead;
    while (tokens.length <= index) tokens.push(reader.next(tokens.at(-1) as Token));
    return tokens[index] as Token;
  }

  /** The line above this one on which a bracket opens that is still open, unless its group is laid out as a block. */
  get openAbove(): number | undefined {
    const { layout, lines } = this.#parse;
    this.#openAbove ??= [layout.inlineGroupAbove(this.after.frame, this.offset)];
    const [open] = this.#openAbove;
    return open && lines.indexAt(open.place.offset);
  }

  /** A closer of several tokens, such as `</b>`, could stand here. */
  get isTagDue(): boolean {
    return this.options.some(({ phrase }) => phrase);
  }

  /** Two values follow with nothing between them, as in `12px`. They may have been meant as one. */
  get valuesTouch(): boolean {
    const { token } = this;
    return token?.role === "value" && this.ahead(1).start === token.end && this.ahead(1).kind.role === "value";
  }

  /** The first token that starts at or after an offset. */
  aheadFrom(offset: number): Token {
    let index = 0;
    while (index < LINE_TOKENS && this.ahead(index).start < offset) index++;
    return this.ahead(index);
  }

  /** The gap before the token before, if that is written, and no repair lies after it. */
  earlier(): Gap | undefined {
    const parse = this.#parse;
    const { terminal, frame, start, place } = this.after;
    const { from, patches } = this.attempt;
    const after = terminal && tokenSnapshot(this.after.previous, start, this.after.serial - 1);
    if (!terminal || !after || after.place.patchIndex < place.patchIndex) return undefined;
    if (!this.byLayout && place.patchIndex < from.place.patchIndex + patches.length) return undefined;
    const { id, text: literal } = parse.vocabulary.kindOf(unwrap(terminal));
    const end = place.previousEnd > start ? place.previousEnd : parse.lexicon.graphemeEnd(start);
    const role = id === LINE_BREAK ? "line break" : literal === undefined ? "value" : roleUnder(frame);
    const token = { start, end, text: parse.input.slice(start, end), op: terminal, role } as const;
    return new Gap(parse, after, token, terminal.scope, this.back + 1, from === this.after ? undefined : this.attempt);
  }

  /** This gap and those before it, the nearest first. */
  *andEarlier(count: number): Generator<Gap> {
    for (let gap: Gap | undefined = this, depth = 0; gap && gap.back - this.back < count; gap = gap.earlier()) {
      depth = Math.max(
        0,
        depth + Number(gap !== this && gap.token?.role === "closer") - Number(gap.token?.role === "opener"),
      );
      gap.isEnclosed = depth > 0;
      yield gap;
    }
  }

  /** Whether a failure here can come of a bracket far back. It cannot between two tokens that never stand side by side. */
  get mayEchoBracket(): boolean {
    return !this.token || this.token.role === "closer" || this.ahead(0).prior !== 0;
  }
}

/** The latest snapshot up to `offset` that follows a token, or is the first of all. None, if history is thinned out. */
function tokenSnapshot(
  latest: Snapshot | undefined,
  offset: number,
  serial = latest?.serial ?? 0,
): Snapshot | undefined {
  for (let snapshot = latest, next = serial; snapshot?.serial === next; snapshot = snapshot.previous, next--) {
    if (snapshot.place.offset <= offset && (snapshot.terminal || snapshot.previous?.serial !== next - 1))
      return snapshot;
  }
  return undefined;
}

/** The gap before the token at which a parse failed. */
export function gapAtFailure(parse: BrokenParse, failure: Failure): Gap | undefined {
  const { offset, patchIndex } = failure.start;
  if (patchIndex < parse.machine.patches.length) return undefined;
  const latest = snapshotBefore(failure.latest, offset, patchIndex);
  const { scope } = failure.token?.op ?? failure.misses.findLast(({ op }) => op.scope.trivia.length > 0)?.op ?? latest;
  const found = failure.token ? parse.lexicon.at(offset) : parse.describer.foundAt(failure);
  const gap = new Gap(parse, tokenSnapshot(latest, offset) ?? latest, unplaced(parse, found), scope, 0);
  if (!failure.token) gap.knownMisses = failure.misses;
  return gap;
}

/** The gap at which a run of `attempt` got no further than `latest`. Without an attempt, the run can be resumed there. */
export function gapAfter(parse: BrokenParse, latest: Snapshot, attempt?: Attempt): Gap {
  const { machine, lexicon } = parse;
  const patched = (attempt?.patches ?? machine.patches).at(-1)?.end ?? 0;
  const offset = Math.max(latest.place.offset, machine.skipTrivia(latest.scope, patched));
  const after = tokenSnapshot(latest, offset) ?? latest;
  return new Gap(parse, after, unplaced(parse, lexicon.wholeAt(offset)), latest.scope, 0, attempt);
}

/** The gap before the token at `offset`, however far back, found by parsing on from the nearest checkpoint. */
export function gapFarBack(parse: BrokenParse, latest: Snapshot, offset: number): Gap | undefined {
  const { machine, vocabulary, lexicon } = parse;
  const checkpoint = snapshotBefore(latest, offset - 1);
  const replayed = machine.run(checkpoint, { goalOffset: offset, goalTokens: 1, patience: TRIAL_PATIENCE }).latest;
  const at = snapshotBefore(replayed, offset);
  // A patch cuts free text short, so that has a gap anywhere.
  const isInText = replayed.terminal && vocabulary.freeText.has(replayed.terminal.node) && replayed.start < offset;
  if (!isInText && machine.skipTrivia(at.scope, at.place.offset) !== offset) return undefined;
  const gap = new Gap(parse, tokenSnapshot(at, offset) ?? at, unplaced(parse, lexicon.at(offset)), at.scope, 1);
  gap.byLayout = true;
  return gap;
}

/**
 * The gap at a suspect, and those of the line before it. A closer that was left out at the end of a line belongs before
 * the punctuation there, and a keyword that heads a block may be anywhere in the line above it.
 */
export function gapsAtSuspect(backwards: Iterable<Gap>): Gap[] {
  const gaps: Gap[] = [];
  let byLayout = true;
  for (const gap of backwards) {
    byLayout &&= gaps.length === 0 || /separator|terminator|line break/.test(gap.token?.role ?? "");
    gap.byLayout ||= byLayout;
    if (gaps.push(gap) > 1 && gap.startsLine) break;
  }
  return gaps;
}

/** A token that has not parsed. Characters that the grammar does not know are one token, as far as they go. */
function unplaced(
  { lexicon, vocabulary, input, machine }: BrokenParse,
  token: Lexeme | undefined,
): Written | undefined {
  if (!token || token.op) return token && { ...token, role: vocabulary.kindOf(token.op).role };
  if (/^[\r\n]/.test(token.text) && vocabulary.kinds[LINE_BREAK]?.ops.length) return { ...token, role: "line break" };
  const isJunk = ({ op, start, text }: Lexeme): boolean =>
    !op &&
    !continuesWord(text, 0) &&
    !/[\s"']/.test(text) &&
    !vocabulary.trivia.some((own) => machine.matchEnd(own, start) > start);
  let { end } = token;
  for (
    let next = isJunk(token) && lexicon.at(end);
    next && isJunk(next) && end - token.start < LINE_TOKENS;
    next = lexicon.at(end)
  )
    end = next.end;
  return { ...token, end, text: input.slice(token.start, end), role: "unknown" };
}
