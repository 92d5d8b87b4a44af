import type { RecoveryStep } from "@darn/errors";
import { child, type Op, type Scope } from "../analysis/op.js";
import { type Failure, snapshotBefore } from "../diagnosis/failure.js";
import type { Lexeme } from "../diagnosis/lexicon.js";
import { groupsAt } from "../diagnosis/open-groups.js";
import { inSeparator } from "../machine/lists.js";
import type { Frame, Miss, Place } from "../machine/state.js";
import type { Attempt, BrokenParse, Plan } from "./broken-parse.js";
import { JUNK_RUN_LENGTH, MAX_FRAMES, MAX_OPEN_GROUPS, SAME_MISTAKE_TOKENS } from "./budget.js";

/** A way for an enclosing list or group to go on after skipped text. */
interface Resumer {
  /** Where the skipped text starts: at the error, or at the start of the item that is given up. */
  readonly start: number;
  readonly attempt: (end: number) => Attempt | undefined;
  /** The kinds of token that it is known not to resume at. */
  readonly refused: Set<unknown>;
}

/** The `"skip"` strategy, or panic mode: drops text until an enclosing list can resume. */
export function skip(parse: BrokenParse, failure: Failure): Plan | undefined {
  const inJunk = parse.runLength > JUNK_RUN_LENGTH;
  const { offset, previousEnd } = failure.start;
  const scope = failure.token?.op.scope ?? failure.latest.scope;
  const resumers = resumersOf(parse, failure, scope);
  if (resumers.length === 0) return undefined;
  let end = Math.min(offset, previousEnd);
  let endsItem = false;
  for (const piece of piecesAfter(parse, failure, scope)) {
    // What parses at the start of a line can depend on its indentation.
    const startsLine = parse.lines.startsLine(piece.start);
    const landmark = startsLine || isPunctuation(parse, piece.text);
    const needed = (!inJunk && landmark) || startsLine || /^[\r\n]/.test(piece.text) ? 1 : SAME_MISTAKE_TOKENS;
    // The tail of a broken statement often reads as a statement. So an item is given up only at a likely start.
    const likely = landmark || endsItem || parse.vocabulary.keywords.has(piece.text) || scope.trivia.length === 0;
    for (const resumer of piece.start === offset && failure.token ? [] : resumers) {
      if (!likely && resumer.start < offset) continue;
      const attempt = !startsLine && resumer.refused.has(piece.op ?? piece.text) ? undefined : resumer.attempt(end);
      if (!attempt) continue;
      const { outcome, latest } = parse.trial(attempt, piece.start, needed);
      const atEnd = latest.passed > 0 && latest.place.offset === parse.input.length;
      if (outcome === "finished" || outcome === "paused" || atEnd) return planOf(parse, resumer, attempt, end);
      if (latest.passed === 0 && piece.start > offset) resumer.refused.add(piece.op ?? piece.text);
    }
    end = piece.end;
    endsItem =
      parse.vocabulary.roleOf(piece.text) === "terminator" ||
      piece.end > piece.start + piece.text.length ||
      piece.text.endsWith("\n");
  }
  return skipToEnd(parse, failure, resumers, end);
}

/** The tokens from the error on. What is left of a damaged token is one piece, up to where it failed. */
function* piecesAfter(parse: BrokenParse, { token, start, place }: Failure, scope: Scope): Generator<Lexeme> {
  if (token) yield parse.lexicon.over(start.offset, place.offset);
  yield* parse.groups.pieces(scope, place.offset);
}

/** At such a token, as at the start of a line, one token that parses is proof enough. */
function isPunctuation({ vocabulary }: BrokenParse, text: string): boolean {
  const role = vocabulary.roleOf(text);
  return role === "closer" || role === "separator" || role === "terminator" || /^[\r\n]/.test(text);
}

function skipToEnd(parse: BrokenParse, failure: Failure, resumers: readonly Resumer[], end: number): Plan | undefined {
  const possible = resumers.flatMap((resumer) => {
    const attempt = resumer.attempt(end);
    return attempt ? { resumer, attempt } : [];
  });
  const finishing = possible.find(({ attempt }) => parse.trial(attempt, end, 1).outcome === "finished");
  // Groups are still open. The innermost item is given up all the same, and the next failure is the end of the input.
  const chosen = finishing ?? (end > failure.start.offset ? possible[0] : undefined);
  return chosen && planOf(parse, chosen.resumer, chosen.attempt, end);
}

function planOf({ machine }: BrokenParse, { start }: Resumer, attempt: Attempt, end: number): Plan {
  const step: RecoveryStep = { strategy: "skip", slip: "skipped", span: machine.span(start, Math.max(start, end)) };
  return { ...attempt, records: [{ steps: [step], applicability: "maybe" }] };
}

function resumersOf(parse: BrokenParse, failure: Failure, scope: Scope): Resumer[] {
  const { offset, patchIndex } = failure.start;
  const seen = new Set<Frame>();
  const resumers: Resumer[] = [];
  let between = false;
  for (const miss of failure.misses) {
    between ||= miss.op.kind === "end";
    let below: Frame | Miss = miss;
    for (let frame = miss.frame; frame && !seen.has(frame) && seen.size < MAX_FRAMES; frame = frame.parent) {
      seen.add(frame);
      const part = runningPart(frame, below);
      if (part) resumers.push(givingUp(parse, failure, frame, part));
      if (frame.op.kind === "repeat" || frame.op.groups.length > 0) between ||= (part ?? below).place.offset >= offset;
      below = frame;
    }
  }
  resumers.sort((a, b) => b.start - a.start);
  const from = snapshotBefore(failure.latest, offset, patchIndex);
  const earlier = parse.machine.patches.slice(from.place.patchIndex, patchIndex);
  const dropping = (end: number): Attempt | undefined =>
    end > offset
      ? { from, patches: [...earlier, { start: offset, end: parse.machine.skipTrivia(scope, end) }] }
      : undefined;
  if (between) resumers.unshift({ start: offset, attempt: dropping, refused: new Set() });
  // Whatever lies between, the outermost list can take up again.
  return resumers.length > MAX_OPEN_GROUPS
    ? [...resumers.slice(0, MAX_OPEN_GROUPS - 1), ...resumers.slice(-1)]
    : resumers;
}

interface Part {
  readonly op: Op;
  readonly place: Place;
  readonly trail: number;
}

/** The item of a list, or the body of a group, that a frame is waiting for. */
function runningPart(frame: Frame, below: Frame | Miss): Part | undefined {
  const { op } = frame;
  if (op.scope.raw || op.scope.peeking) return undefined;
  if (op.kind === "repeat") {
    return inSeparator(frame) ? undefined : { op: child(op), place: frame.inner ?? frame.place, trail: frame.trail };
  }
  const inBody = groupsAt(frame).some(({ group }) => frame.index + 1 === group.close) && below.op.kind !== "repeat";
  return inBody ? { op: child(op, frame.index), place: below.place, trail: below.trail } : undefined;
}

function givingUp(parse: BrokenParse, failure: Failure, frame: Frame, { op, place, trail }: Part): Resumer {
  const start = place.offset;
  const needsText = frame.op.kind === "repeat" && frame.op.children.length === 1;
  const from = parse.entering(failure, op, frame, place, trail);
  const attempt = (end: number): Attempt | undefined =>
    needsText && end <= start ? undefined : { from, patches: [{ start, end: Math.max(start, end), node: op.node }] };
  return { start, attempt, refused: new Set() };
}
