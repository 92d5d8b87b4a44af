import type { ErrorNode, Span } from "@darn/errors";
import { type Group, type Op, OUTSIDE, type Scope } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { enclosing } from "../analysis/roles.js";
import type { Node, ScanFailure, State } from "../graph/node.js";
import type { Stretch, Trail } from "./trail.js";

/** Where the machine is in the input. All of it backtracks together. */
export interface Place {
  /** The start of the next token: trivia is already skipped. */
  readonly offset: number;
  /** The end of the last token. */
  readonly previousEnd: number;
  /** How many patches lie behind. */
  readonly patchIndex: number;
  readonly state: State;
  /**
   * In a lexed grammar, how far its own rules have matched. Trivia is skipped as in any other, and the gaps then have to
   * match it from here before the next token can. Next to a repair it is unknown, and they may match it or not.
   */
  readonly matched?: number | undefined;
}

/** Whether something was consumed between two places, if only a gap. */
export const hasMoved = (a: Place, b: Place): boolean => isAhead(a, b) || a.matched !== b.matched;

export function isAhead(a: Place, b: Place): boolean {
  return a.offset > b.offset || (a.offset === b.offset && a.patchIndex > b.patchIndex);
}

/** An op that is waiting for a child. Frames are never changed, so a snapshot can share them. */
export interface Frame {
  readonly op: Op;
  readonly parent: Frame | undefined;
  /** The child that is running. A repeat has twice its count of items, plus one while in the separator. */
  readonly index: number;
  /** Where the op began; for a repeat, where it goes on if this round fails. */
  readonly place: Place;
  readonly trail: number;
  /** How many recursive rules are open. */
  readonly depth: number;
  /**
   * For a sequence, the place of the last opener in its middle, or of the closer of a group that began with it. For a
   * repeat, that of the running item, if a separator is between.
   */
  readonly inner: Place | undefined;
  /** What an op that takes back its child's failures has to restore. */
  readonly undo: Undo | undefined;
  /** A cache: failing into this frame is known to fail the parse, without reaching this offset again. */
  deadFrom: number;
}

/** Where the opener of one of a frame's groups is, once the frame has come to it. */
export function openerPlace(frame: Frame, { open }: Group): Place {
  if (open > 0) return frame.inner ?? frame.place;
  const outer = open === OUTSIDE ? enclosing(frame.parent) : undefined;
  return (outer?.op.kind === "seq" ? outer : frame).place;
}

export interface Undo {
  readonly run: object;
  readonly latest: Snapshot;
  readonly misses: Miss | undefined;
}

/** The whole state of the machine. One is taken after each token that gets further than any before it. */
export interface Snapshot {
  /** The op to enter. Without one, the frame's child has just succeeded. */
  readonly op: Op | undefined;
  readonly frame: Frame | undefined;
  readonly place: Place;
  readonly trail: number;
  readonly scope: Scope;
  /** The terminal that has just matched, if one has, and where it started. */
  readonly terminal: Op | undefined;
  readonly start: number;
  readonly serial: number;
  /** How many real tokens past the run's goal offset lie behind. */
  readonly passed: number;
  /** The snapshot before. Older history is thinned out to checkpoints. */
  previous: Snapshot | undefined;
}

/** A terminal, filter or `not` that failed, in a list of those that failed at the same place, the last first. */
export interface Miss {
  readonly op: Op;
  readonly frame: Frame | undefined;
  readonly place: Place;
  readonly trail: number;
  /** The end of the text that a filter or a `not` refused. */
  readonly refusedEnd: number | undefined;
  readonly failure: ScanFailure | undefined;
  readonly previous: Miss | undefined;
}

/**
 * An edit laid over the input, which is never spliced. The source text of `[start, end)` is hidden, and in its place
 * stands one token of `text`, or a stand-in that only `node` accepts, or nothing.
 */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
  readonly node?: Node;
  /** What `node` yields. Without it, a hole. */
  readonly result?: { readonly value: unknown; readonly state?: State };
  /** Where the hidden text is the indentation of a line: what `block` is to see instead. */
  readonly indentation?: string;
}

export const isDeletion = (patch: Patch): boolean => patch.text === undefined && patch.node === undefined;

export interface RunOptions {
  /** Record why the parse fails, at the cost of speed. */
  readonly diagnosing?: boolean;
  /** Leave outcomes for later runs. Not for a run whose trail is dropped. */
  readonly keepsMemos?: boolean;
  /** Count the tokens that end after this offset, and pause after `goalTokens` of them. */
  readonly goalOffset?: number;
  readonly goalTokens?: number;
  readonly maxSteps?: number;
  /** How many steps in a row may be spent backtracking behind the start of the run. */
  readonly patience?: number;
  /** How many frames from before the start of the run may be backtracked into. */
  readonly maxRewinds?: number;
  readonly observer?: Observer;
  readonly leaps?: Leaps | undefined;
}

export interface Leaper {
  /** The items of `list` from `place` on, which nest at most `depthLeft` deep and end by `until`. */
  stretchAt(list: Op, place: Place, depthLeft: number, until: number): Stretch | undefined;
}

/** Lets a run leap over stretches between two offsets. No patch and no aside may lie after the first. */
export interface Leaps {
  readonly leaper: Leaper;
  readonly from: number;
  readonly until: number;
}

/** Watches a run. All callbacks may be called for paths that are later abandoned. */
export interface Observer {
  /** A group has matched its closer. */
  closed?(group: Group, opener: Place, closer: Place): void;
  /** A rule of the syntax that only its value can break has matched, and logged `trail`. */
  checked?(frame: Frame, trail: number, end: number): void;
  /** A label or a context is entered, and left. These turn off every shortcut, and most memoisation. */
  enter?(op: Op, place: Place): void;
  leave?(op: Op, place: Place | undefined): void;
}

/** Logs to the trail, so that only what it notes on the winning path is left. Each callback gives the new trail. */
export interface Recorder {
  /** The child that a frame waited for has matched. */
  succeeded(trail: number, frame: Frame): number;
  /** An op has taken the patch at `place`. */
  patched(trail: number, op: Op, caller: Frame | undefined, place: Place): number;
}

export type Outcome = "finished" | "failed" | "paused" | "too-deep";

export interface RunResult {
  readonly outcome: Outcome;
  readonly place: Place;
  readonly trail: number;
  readonly latest: Snapshot;
  readonly misses: Miss | undefined;
  /** The latest places at which the run came to a `mistake`. */
  readonly mistakes: readonly Snapshot[];
  /** The end of the furthest token that was leapt, or -1. */
  readonly leaptTo: number;
}

/** A remembered outcome of a rule. Without `end`, it failed. */
export interface Memo {
  readonly frame: Frame;
  readonly end: Place | undefined;
  readonly trail: number;
  /** The start of the run that made it, if the rule never got that far; otherwise it holds in that run alone. */
  readonly holdsFrom: number;
  /** The other stacks under which a diagnosing run has recorded the rule's failures. */
  readonly callers: (Frame | undefined)[];
}

/** By rule, then by offset. There is one for each state, the latest first. */
export type MemoTable = Map<Op, Map<number, Memo[]>>;

/** What all the runs of one parse share. */
export interface Session {
  readonly program: Program;
  readonly input: string;
  readonly maxDepth: number;
  readonly trail: Trail;
  /** In source order. */
  readonly patches: Patch[];
  /** Text that recovery has set aside, which is then trivia in every scope: where it ends, by where it starts. */
  readonly asides: ReadonlyMap<number, number>;
  /** Outcomes that later runs can use too. */
  readonly memos: MemoTable;
  /** Log every token to the trail, for `tokenize`. */
  readonly logsTokens: boolean;
  readonly recorder: Recorder | undefined;
  /** The work done so far. Every budget counts steps, so results never depend on the clock. */
  readonly steps: number;
  span(start: number, end: number): Span;
  /** What `.validate` says of the trivia goes into `findings`. */
  skipTrivia(scope: Scope, offset: number, findings?: ErrorNode[]): number;
  startOf(op: Op, offset: number): number;
  /** Where the last token of `op` ends if it matches the unpatched input at `offset`, or `NO_MATCH`. */
  matchEnd(op: Op, offset: number): number;
  /** What `node` yields for `text`, with no trivia. That is read in place if it stands at `start`. */
  reread(
    node: Node,
    text: string,
    start: number,
  ): { readonly value: unknown; readonly errors: readonly ErrorNode[] } | undefined;
  /** The patch that stands at a place. */
  patchAt(place: Place): Patch | undefined;
  /** Matches a terminal against the whole of a patch's text, and gives its value. */
  matchPatch(op: Op, text: string, state: State): { readonly value: unknown } | undefined;
}
