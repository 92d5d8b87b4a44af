import { type Scope, unwrap } from "../../analysis/op.js";
import { type Role, roleUnder } from "../../analysis/roles.js";
import { type Failure, snapshotBefore } from "../../diagnosis/failure.js";
import type { Lexeme } from "../../diagnosis/lexicon.js";
import { LINE_BREAK } from "../../diagnosis/vocabulary.js";
import { continuesWord } from "../../graph/match.js";
import type { Snapshot } from "../../machine/state.js";
import type { Token } from "../../statistics/reader.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { MAX_JUNK_RUN, TRIAL_PATIENCE } from "../budget.js";
import { missesAt, type Option, optionsOf } from "./options.js";

/** A token of the text, with its role where it parsed, and otherwise its usual one. */
export interface Written extends Lexeme {
  readonly role: Role | "unknown";
}

/** A place between two tokens, where an edit can be tried. */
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
  /** The indentation says that a bracket is amiss here. */
  byLayout = false;
  knownOptions: readonly Option[] | undefined;
  readonly #parse: BrokenParse;
  #before: Token | undefined;
  #ahead: Token[] | undefined;

  constructor(
    parse: BrokenParse,
    after: Snapshot,
    token: Written | undefined,
    scope: Scope,
    back: number,
    attempt?: Attempt,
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
    this.attempt = attempt ?? { from: after, patches: parse.machine.patches.slice(after.place.patchIndex) };
  }

  /** Where a token goes that belongs with the one before. If more than trivia lies between, that is `offset` too. */
  get previousEnd(): number {
    const { terminal, place, scope, start } = this.after;
    const { machine, vocabulary } = this.#parse;
    if (!terminal || vocabulary.kindOf(terminal).id === LINE_BREAK) return this.offset;
    const end = Math.max(start, place.previousEnd);
    return machine.skipTrivia(this.scope, machine.skipTrivia(scope, end)) >= this.offset ? end : this.offset;
  }

  get options(): readonly Option[] {
    this.knownOptions ??= optionsOf(this.#parse, missesAt(this.#parse, this.attempt, this.offset));
    return this.knownOptions;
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

/** Whether a failure here can come of a bracket far back. It cannot between two tokens that never stand side by side. */
export function mayEchoBracket(gap: Gap): boolean {
  return !gap.token || gap.token.role === "closer" || gap.ahead(0).prior !== 0;
}

/** The gap before the token at which a parse failed. */
export function gapAtFailure(parse: BrokenParse, failure: Failure): Gap | undefined {
  const { offset, patchIndex } = failure.start;
  if (patchIndex < parse.machine.patches.length) return undefined;
  const latest = snapshotBefore(failure.latest, offset, patchIndex);
  const { scope } = failure.token?.op ?? failure.misses.findLast(({ op }) => op.scope.trivia.length > 0)?.op ?? latest;
  const found = failure.token ? parse.lexicon.at(offset) : parse.describer.foundAt(failure);
  const gap = new Gap(parse, tokenSnapshot(latest, offset) ?? latest, unplaced(parse, found), scope, 0);
  if (!failure.token) gap.knownOptions = optionsOf(parse, failure.misses);
  return gap;
}

/** The gap at which a trial of `attempt` got no further than `latest`. */
export function gapAfter(parse: BrokenParse, attempt: Attempt, latest: Snapshot): Gap {
  const offset = Math.max(
    latest.place.offset,
    parse.machine.skipTrivia(latest.scope, attempt.patches.at(-1)?.end ?? 0),
  );
  const after = tokenSnapshot(latest, offset) ?? latest;
  return new Gap(parse, after, unplaced(parse, parse.lexicon.at(offset)), latest.scope, 0, attempt);
}

/** The gap before the token at `offset`, however far back, found by parsing on from the nearest checkpoint. */
export function gapFarBack(parse: BrokenParse, latest: Snapshot, offset: number): Gap | undefined {
  const { machine } = parse;
  const checkpoint = snapshotBefore(latest, offset - 1);
  const replayed = machine.run(checkpoint, { goalOffset: offset, goalTokens: 1, patience: TRIAL_PATIENCE }).latest;
  const at = snapshotBefore(replayed, offset);
  // A patch cuts free text short, so that has a gap anywhere.
  const isInText =
    replayed.terminal && parse.vocabulary.freeText.has(replayed.terminal.node) && replayed.start < offset;
  if (!isInText && machine.skipTrivia(at.scope, at.place.offset) !== offset) return undefined;
  const gap = new Gap(parse, tokenSnapshot(at, offset) ?? at, unplaced(parse, parse.lexicon.at(offset)), at.scope, 1);
  gap.byLayout = true;
  return gap;
}

/** Characters that the grammar does not know are one token, as far as they go. */
function unplaced(parse: BrokenParse, token: Lexeme | undefined): Written | undefined {
  const { lexicon, vocabulary, input, machine, mistakes } = parse;
  if (!token) return undefined;
  if (token.op) return { ...token, role: vocabulary.kindOf(token.op).role };
  if (/^[\r\n]/.test(token.text) && vocabulary.kinds[LINE_BREAK]?.ops.length) return { ...token, role: "line break" };
  // The lexicon knows nothing of another library's parser, or of a known mistake.
  const unlisted = [
    ...vocabulary.kinds.flatMap(({ ops }) => ops.filter(({ kind }) => kind === "custom")),
    ...mistakes.flatMap(({ op }) => op.children),
  ];
  if (continuesWord(input, token.start) && unlisted.some((op) => machine.matchEnd(op, token.start) === token.end))
    return { ...token, role: "value" };
  const isJunk = (next: Lexeme | undefined): next is Lexeme =>
    next !== undefined &&
    !next.op &&
    !continuesWord(input, next.start) &&
    !/[ \t\r\n]/.test(next.text) &&
    (next === token ||
      (!/["']/.test(token.text) && !vocabulary.trivia.some((op) => machine.matchEnd(op, next.start) > next.start)));
  let { end } = token;
  for (
    let next: Lexeme | undefined = token;
    isJunk(next) && next.end - token.start <= MAX_JUNK_RUN;
    next = lexicon.at(end)
  ) {
    end = next.end;
  }
  return { ...token, end, text: input.slice(token.start, end), role: "unknown" };
}
