import { child, type Op } from "../analysis/op.js";
import { cached } from "../graph/cached.js";
import { isSameState } from "../graph/same-state.js";
import { outlineOf } from "./callers.js";
import type { Run, Step } from "./run.js";
import type { Frame, Memo, MemoTable, Place } from "./state.js";
import { SPLICE } from "./trail.js";

/** Below this, matching a rule again is cheaper than remembering it. */
const MIN_REMEMBERED_STEPS = 48;
const MIN_REMEMBERED_CHARS = 64;
/** Under how many different stacks a rule's failures are recorded. There can be exponentially many. */
const MAX_CALLERS = 8;
/** In how many states a rule is remembered at one offset. */
const MAX_STATES = 256;
/** A trace shows a rule each time that it is tried, unless that takes so many steps. */
const MAX_TRACED_STEPS = 10_000;

/** The index of a rule's frame when the rule is the first to see this text. Otherwise, the step it began at. */
const FIRST_VISIT = -1;

export function enterRule(run: Run, op: Op): Step {
  const { offset } = run.place;
  const again = offset < run.reach || op.scope.raw || op.scope.peeking;
  const memo = again || op.node.kind === "memo" ? recall(run, op) : undefined;
  if (memo) return memo.end !== undefined && replay(run, op, memo.frame, memo.end, memo.trail);
  run.push(op, again ? run.steps : FIRST_VISIT, undefined, op.recursive ? 1 : 0);
  return op.recursive && tooDeep(run) ? false : child(op);
}

/** Halts if the frame just pushed nests too deeply, at the start of the construct that does. */
export function tooDeep(run: Run): boolean {
  const { depth, parent } = run.frame as Frame;
  if (depth <= run.session.maxDepth + 1) return false;
  let outer = parent;
  while (outer?.parent && outer.parent.depth === outer.depth) outer = outer.parent;
  if (outer) run.place = outer.place;
  run.halt("too-deep");
  return true;
}

/** Remembers how a rule ended, if it is marked `.memo()`, or is large and likely to be tried here again. */
export function leaveRule(run: Run, frame: Frame, end: Place | undefined): void {
  const { op, place, index } = frame;
  const began = index === FIRST_VISIT ? undefined : index;
  const steps = began === undefined ? 0 : run.steps - began;
  const worthwhile = run.tracing
    ? steps > MAX_TRACED_STEPS
    : place.offset < run.origin - MIN_REMEMBERED_CHARS ||
      (steps > MIN_REMEMBERED_STEPS && (op.recursive || !op.scope.raw));
  if (op.node.kind !== "memo" && !worthwhile) return;

  const lasts = run.keepsMemos && began !== undefined && run.lastTouch < began;
  const holdsFrom = lasts ? run.origin : Infinity;
  run.memos ??= new Map();
  const table = lasts ? run.session.memos : run.memos;
  const byOffset = cached(table, op, () => new Map<number, Memo[]>());
  const memos = byOffset.get(place.offset) ?? [];
  const callers = memos[0]?.callers ?? [];
  callers.push(frame.parent);
  const others = memos.filter((memo) => !holdsAt(memo, place)).slice(0, MAX_STATES - 1);
  byOffset.set(place.offset, [{ frame, end, trail: run.trail, holdsFrom, callers }, ...others]);
}

function recall(run: Run, op: Op): Memo | undefined {
  const lasting = lookUp(run.session.memos, op, run.place);
  if (lasting && lasting.holdsFrom <= run.origin) return lasting;
  const memo = run.memos && lookUp(run.memos, op, run.place);
  if (!memo) return undefined;
  run.lastTouch = run.steps;
  if (!run.diagnosing || memo.callers.length >= MAX_CALLERS) return memo;
  const outline = (caller: Frame | undefined): object => outlineOf(run.session, caller, run.place.offset);
  return memo.callers.map(outline).includes(outline(run.frame)) ? memo : undefined;
}

function lookUp(table: MemoTable, op: Op, place: Place): Memo | undefined {
  const memos = table.size === 0 ? undefined : table.get(op)?.get(place.offset);
  return memos?.find((memo) => holdsAt(memo, place));
}

function holdsAt({ frame }: Memo, { patchIndex, state, matched }: Place): boolean {
  return (
    frame.place.patchIndex === patchIndex && frame.place.matched === matched && isSameState(frame.place.state, state)
  );
}

/** Does again what an earlier match did between `start`, which is here, and `end`, where it had logged `trail`. */
export function replay(run: Run, op: Op, start: Pick<Frame, "place" | "trail">, end: Place, trail: number): true {
  if (trail !== start.trail) run.trail = run.session.trail.note(run.trail, SPLICE, start.trail, trail);
  const consumed = end.previousEnd > start.place.previousEnd;
  return run.arrive(consumed ? end : { ...end, previousEnd: run.place.previousEnd }, op.scope);
}
