import { child, type Op } from "../analysis/op.js";
import type { Run, Step } from "./run.js";
import type { Frame, Memo, MemoTable, Place } from "./state.js";
import { SPLICE } from "./trail.js";

/** Below this, matching a rule again is cheaper than remembering it. */
const MIN_REMEMBERED_STEPS = 48;
const MIN_REMEMBERED_CHARS = 64;
/** Under how many different stacks a rule's failures are recorded. There can be exponentially many. */
const MAX_CALLERS = 8;

/** The index of a rule's frame when the rule is the first to see this text. Otherwise, the step it began at. */
const FIRST_VISIT = -1;

export function enterRule(run: Run, op: Op): Step {
  const { offset } = run.place;
  const again = offset < run.latest.place.offset || op.scope.raw || op.scope.peeking;
  const memo = again || op.node.kind === "memo" ? recall(run, op) : undefined;
  if (memo) return replay(run, op, memo);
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
  const worthwhile =
    place.offset < run.origin - MIN_REMEMBERED_CHARS ||
    (began !== undefined && run.steps - began > MIN_REMEMBERED_STEPS && !op.scope.raw);
  if (op.node.kind !== "memo" && (!worthwhile || run.tracing)) return;

  const lasts = run.keepsMemos && began !== undefined && run.lastTouch < began;
  const holdsFrom = lasts ? run.origin : Infinity;
  run.memos ??= new Map();
  const table = lasts ? run.session.memos : run.memos;
  const byOffset = table.get(op) ?? new Map<number, Memo>();
  const callers = byOffset.get(place.offset)?.callers ?? [];
  callers.push(frame.parent);
  table.set(op, byOffset.set(place.offset, { frame, end, trail: run.trail, holdsFrom, callers }));
}

function recall(run: Run, op: Op): Memo | undefined {
  const lasting = lookUp(run.session.memos, op, run.place);
  if (lasting && lasting.holdsFrom <= run.origin) return lasting;
  const memo = run.memos && lookUp(run.memos, op, run.place);
  if (!memo) return undefined;
  run.lastTouch = run.steps;
  if (!run.diagnosing || memo.callers.length >= MAX_CALLERS) return memo;
  return memo.callers.some((caller) => reportAlike(caller, run.frame, run.place.offset)) ? memo : undefined;
}

function lookUp(table: MemoTable, op: Op, place: Place): Memo | undefined {
  const memo = table.size === 0 ? undefined : table.get(op)?.get(place.offset);
  return memo?.frame.place.state === place.state && memo.frame.place.patchIndex === place.patchIndex ? memo : undefined;
}

function replay(run: Run, op: Op, { frame, end, trail }: Memo): Step {
  if (!end) return false;
  if (trail !== frame.trail) run.trail = run.session.trail.note(run.trail, SPLICE, frame.trail, trail);
  const consumed = end.previousEnd > frame.place.previousEnd;
  return run.arrive(consumed ? end : { ...end, previousEnd: run.place.previousEnd }, op.scope);
}

/** Whether a rule that starts at `offset` would have its failures reported alike under both stacks. */
function reportAlike(first: Frame | undefined, second: Frame | undefined, offset: number): boolean {
  let a = reporting(first, offset);
  let b = reporting(second, offset);
  while (a && b && a !== b) {
    if (a.op !== b.op || a.place.offset !== b.place.offset || a.undo !== b.undo) return false;
    a = reporting(a.parent, offset);
    b = reporting(b.parent, offset);
  }
  return a === b;
}

/** The innermost frame that has a say in how a failure is reported. */
function reporting(start: Frame | undefined, offset: number): Frame | undefined {
  let frame = start;
  for (; frame; frame = frame.parent) {
    const { kind, groups } = frame.op;
    if (kind === "label" ? frame.place.offset === offset : kind === "context" || kind === "explain") break;
    if (groups.length > 0 || frame.undo) break;
  }
  return frame;
}
