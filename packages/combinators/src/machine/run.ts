import type { ErrorNode } from "@darn/errors";
import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { isTransparent, type Op, type Scope } from "../analysis/op.js";
import type { ScanFailure } from "../graph/node.js";
import type { Previews } from "./fold.js";
import { LEAPT, thin } from "./history.js";
import { MIN_SHORTCUT_CHARS, Shortcuts } from "./shortcuts.js";
import {
  type Frame,
  isAhead,
  isDeletion,
  type Leaps,
  type MemoTable,
  type Miss,
  type Observer,
  type Outcome,
  type Patch,
  type Place,
  type RunOptions,
  type RunResult,
  type Session,
  type Snapshot,
  type Undo,
} from "./state.js";

/** What happens next: an op is entered, or the innermost frame learns that its child succeeded or failed. */
export type Step = Op | boolean;

/** The registers of the machine, from one snapshot until it finishes, fails or pauses. */
export class Run implements RunResult {
  readonly session: Session;
  readonly input: string;
  readonly diagnosing: boolean;
  readonly keepsMemos: boolean;
  readonly observer: Observer | undefined;
  readonly tracing: boolean;
  readonly isLexed: boolean;
  readonly patience: number;
  readonly leaps: Leaps | undefined;
  /** The offset that the run started from. Text before it is as earlier runs saw it. */
  readonly origin: number;
  /** No patch starts after this offset. */
  readonly patchedUntil: number;

  frame: Frame | undefined;
  place: Place;
  trail: number;
  latest: Snapshot;
  misses: Miss | undefined = undefined;
  mistakes: Snapshot[] = [];
  memos: MemoTable | undefined = undefined;
  /** Made when a filter first refuses a long text. */
  previews: Previews | undefined = undefined;
  #shortcuts: Shortcuts | undefined = undefined;
  /** The furthest offset that the run has been at. Text before it is being read again. */
  reach: number;
  leaptTo = -1;
  outcome: Outcome = "failed";
  halted = false;
  /** Counted on from the runs before, so that a step's number says which run it is in. */
  steps: number;
  /** The last step that looked at the input at or after the origin. */
  lastTouch: number;
  /** The frames failed into since then. */
  doomed: Frame[] = [];
  doomedAt = 0;
  rewinds: number;
  /** The two ends of the last group in mid-sequence that came to its closer. */
  closing: Place | undefined = undefined;
  closer: Place;

  readonly #goalOffset: number;
  readonly #goalTokens: number;

  constructor(session: Session, from: Snapshot, options: RunOptions) {
    this.session = session;
    this.input = session.input;
    this.diagnosing = options.diagnosing ?? false;
    this.keepsMemos = options.keepsMemos ?? false;
    this.steps = session.steps;
    this.lastTouch = session.steps;
    this.observer = options.observer;
    this.tracing = options.observer?.enter !== undefined;
    this.isLexed = session.program.isLexed;
    this.patience = options.patience ?? Infinity;
    this.leaps = options.leaps;
    this.rewinds = options.maxRewinds ?? Infinity;
    this.origin = from.place.offset;
    this.patchedUntil = session.patches.at(-1)?.start ?? -1;
    this.frame = from.frame;
    this.place = from.place;
    this.closer = from.place;
    this.reach = from.place.offset;
    this.trail = from.trail;
    this.latest = from.passed === 0 ? from : { ...from, passed: 0 };
    this.#goalOffset = options.goalOffset ?? session.input.length;
    this.#goalTokens = options.goalTokens ?? Infinity;
  }

  /** Whether every alternative and label matters here, and not only those that can lead to success. */
  get thorough(): boolean {
    return (this.diagnosing && this.place.offset >= this.origin) || this.tracing;
  }

  /** What is known of the text ahead, if the run has been far beyond here. */
  get shortcuts(): Shortcuts | undefined {
    if (this.reach - this.place.offset <= MIN_SHORTCUT_CHARS || this.tracing) return undefined;
    this.#shortcuts ??= new Shortcuts();
    return this.#shortcuts;
  }

  /** The patch that stands at the current place. */
  get patch(): Patch | undefined {
    return this.session.patchAt(this.place);
  }

  /** The class of the next character, if that alone can rule an op out here. */
  get charClass(): number | undefined {
    const patch = this.patchedUntil >= 0 ? this.patch : undefined;
    if (this.thorough || (patch && !patch.text)) return undefined;
    const { matched } = this.place;
    if (this.isLexed) return patch || matched === undefined ? undefined : classAt(this.input, matched);
    return patch?.text ? classAt(patch.text, 0) : classAt(this.input, this.place.offset);
  }

  /** `op`, to be entered; or its failure at once, if it cannot start here. */
  ifViable(op: Op): Step {
    const { charClass } = this;
    if (charClass === undefined || viability(op)[charClass] === 1) return op;
    this.touch();
    return false;
  }

  /** Waits for the child at `index` of an op that begins here. */
  push(op: Op, index: number, undo?: Undo, deeper = 0): void {
    const parent = this.frame;
    const depth = parent ? parent.depth + deeper : deeper;
    this.frame = {
      op,
      parent,
      index,
      place: this.place,
      trail: this.trail,
      depth,
      inner: undefined,
      undo,
      deadFrom: -1,
    };
  }

  /** Waits for another child of the op whose frame was just left. */
  repush({ op, parent, depth }: Frame, index: number, place: Place, trail: number, inner: Place | undefined): void {
    this.frame = { op, parent, index, place, trail, depth, inner, undo: undefined, deadFrom: -1 };
  }

  backtrack(frame: Frame): void {
    this.place = frame.place;
    this.trail = frame.trail;
  }

  log(op: Op, start: number, end: number): void {
    this.trail = this.session.trail.log(this.trail, op, start, end);
  }

  logValue(op: Op, value: unknown): void {
    if (op.wanted) this.trail = this.session.trail.note(this.trail, { kind: "known", values: [value], errors: [] });
  }

  /**
   * Skips trivia on the path that is being taken, so that its findings count. A token that is inserted right here comes
   * first, since it may close a scope.
   */
  skipTrivia(scope: Scope, offset: number, patchIndex = this.place.patchIndex): number {
    const { session } = this;
    const patch = offset <= this.patchedUntil ? session.patches[patchIndex] : undefined;
    if (patch?.start === offset && !isDeletion(patch)) return offset;
    if (!session.program.validatesTrivia) return session.skipTrivia(scope, offset);
    const errors: ErrorNode[] = [];
    const end = session.skipTrivia(scope, offset, errors);
    if (errors.length > 0) this.trail = session.trail.note(this.trail, { kind: "known", values: [], errors }, offset);
    return end;
  }

  touch(): void {
    if (this.place.offset >= this.origin) this.lastTouch = this.steps;
  }

  halt(outcome: Outcome): false {
    this.outcome = outcome;
    this.halted = true;
    return false;
  }

  /** Moves to `place`, just after a token, and takes a snapshot if no token got as far before. */
  arrive(place: Place, scope: Scope, terminal?: Op, start = place.offset): true {
    this.place = place;
    if (place.offset > this.reach) this.reach = place.offset;
    const previous = this.latest;
    if (scope.raw || scope.peeking || !isAhead(place, previous.place)) return true;
    const counts = place.previousEnd > this.#goalOffset && place.previousEnd > previous.place.previousEnd;
    const passed = counts ? previous.passed + 1 : previous.passed;
    const serial = previous.serial + 1;
    const { frame, trail } = this;
    const history = previous.place.previousEnd <= this.leaptTo ? LEAPT : previous;
    this.latest = { op: undefined, frame, place, trail, scope, terminal, start, serial, passed, previous: history };
    thin(this.latest);
    return passed < this.#goalTokens || this.pauseAtGoal();
  }

  /** Pauses if enough tokens lie behind, unless a filter may yet refuse the last, as it does a reserved word. */
  pauseAtGoal(): true {
    if (this.latest.passed < this.#goalTokens) return true;
    let { frame } = this;
    while (frame && frame.op.kind !== "filter" && isTransparent(frame.op)) frame = frame.parent;
    if (frame?.op.kind !== "filter") this.halt("paused");
    return true;
  }

  /** Fails, and records that `op` did so at `place` if nothing failed further on. */
  miss(op: Op, place = this.place, refusedEnd?: number, failure?: ScanFailure): false {
    if (!this.diagnosing) return false;
    const best = this.misses;
    if (best && isAhead(best.place, place)) return false;
    const previous = best && isAhead(place, best.place) ? undefined : best;
    this.misses = { op, frame: this.frame, place, trail: this.trail, refusedEnd, failure, previous };
    return false;
  }

  undoPoint(): Undo {
    return { run: this, latest: this.latest, misses: this.misses };
  }

  /** Takes back the failures recorded since `frame` was pushed. */
  forgetMisses({ undo }: Frame): void {
    this.misses = undo?.run === this ? undo.misses : undefined;
  }
}
