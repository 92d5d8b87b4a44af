import { child, type Op, type OpOf } from "../analysis/op.js";
import { tryAlternative } from "./enter.js";
import { fold, preview } from "./fold.js";
import { continueRepeat, leaveRepeat } from "./lists.js";
import { leaveRule, tooDeep } from "./memo.js";
import type { Run, Step } from "./run.js";
import { MIN_SHORTCUT_CHARS } from "./shortcuts.js";
import { type Frame, isDeletion, openerPlace, type Place } from "./state.js";
import { cut, logToken } from "./terminals.js";
import { EARLIER_READINGS, HOLE } from "./trail.js";

/** How many of a filter's own characters may lie before the start of a run, for it still to be tested at once. */
const MAX_FILTERED_AGAIN = 1_000;

/** Goes on in `frame`, just popped, whose child has succeeded. */
export function succeed(run: Run, frame: Frame): Step {
  const { op } = frame;
  if (run.session.recorder) run.trail = run.session.recorder.succeeded(run.trail, frame);
  switch (op.kind) {
    case "seq":
      return continueSeq(run, frame, op);
    case "repeat":
      return continueRepeat(run, frame, op);
    case "spaced":
      return continueSpaced(run, frame, op);
    case "map":
    case "placeholder":
    case "constant":
      return op.wanted ? logSpan(run, frame) : true;
    case "rule":
      leaveRule(run, frame, run.place);
      return true;
    case "token":
      return leaveToken(run, frame);
    case "context":
    case "label":
      run.observer?.leave?.(op, run.place);
      return op.kind === "context" && op.validates ? logSpan(run, frame) : true;
    case "validate":
      logSpan(run, frame);
      if (op.node.isSyntax) run.observer?.checked?.(frame, run.trail, run.place.previousEnd);
      return true;
    case "optional":
      if (op.wanted) run.log(op, 1, 0);
      return true;
    case "skipping":
      return skipOuterTrivia(run, op);
    case "lookahead":
      return leaveLookahead(run, frame, op);
    case "matchedText":
      return logText(run, frame);
    case "filter":
      return applyFilter(run, frame, op);
    case "update":
      return updateState(run, frame, op);
    case "chain":
      return frame.index === 0 ? continueChain(run, frame, op) : true;
    default:
      return true;
  }
}

/** Goes on in `frame`, just popped, whose child has failed. */
export function fail(run: Run, frame: Frame): Step {
  const { op } = frame;
  if (frame.place.offset < run.origin && givesUp(run, frame)) return run.halt("failed");
  switch (op.kind) {
    case "choice":
      run.backtrack(frame);
      return tryAlternative(run, op, frame.index + 1);
    case "repeat":
      return leaveRepeat(run, frame, op);
    case "optional":
      run.backtrack(frame);
      if (op.wanted) run.log(op, 0, 0);
      return true;
    case "rule":
      leaveRule(run, frame, undefined);
      return false;
    case "lookahead":
      if (!op.node.negated) return false;
      run.forgetMisses(frame);
      run.backtrack(frame);
      run.logValue(op, undefined);
      return true;
    case "commit":
      return cut(run, op);
    case "context":
    case "label":
      run.observer?.leave?.(op, undefined);
      return false;
    default:
      return false;
  }
}

/** Whether backtracking this far is known to be in vain, or has taken too long. It keeps recovery linear. */
function givesUp(run: Run, frame: Frame): boolean {
  if (frame.deadFrom >= 0 && frame.deadFrom <= run.origin) return true;
  if (run.diagnosing) {
    if (run.doomedAt <= run.lastTouch) run.doomed = [];
    run.doomed.push(frame);
    run.doomedAt = run.steps;
  }
  return run.steps - run.lastTouch > run.patience || --run.rewinds < 0;
}

function continueSeq(run: Run, frame: Frame, op: OpOf<"seq">): Step {
  const index = frame.index + 1;
  const inner = op.groups.length === 0 ? undefined : passGroups(run, frame, index);
  if (index === op.children.length) {
    if (op.wanted && op.node.shape !== "single") run.log(op, 0, 0);
    return true;
  }
  run.repush(frame, index, frame.place, frame.trail, inner);
  return child(op, index);
}

/** The index of its frame counts the children that have matched. */
function continueSpaced(run: Run, frame: Frame, op: OpOf<"spaced">): Step {
  if (frame.index > 0) {
    if (op.wanted && op.node.yields === "both") run.log(op, 0, 0);
    return true;
  }
  run.repush(frame, 1, frame.place, frame.trail, undefined);
  return child(op, Number(!op.node.leads));
}

/** Tells the observer of a group that has just closed, and gives the `inner` place for the child at `index`. */
function passGroups(run: Run, frame: Frame, index: number): Place | undefined {
  let { inner } = frame;
  for (const group of frame.op.groups) {
    const isInner = group.open > 0;
    if (index === (isInner ? group.open : group.close)) inner = run.place;
    if (isInner && index === group.close) [run.closing, run.closer] = [frame.inner, run.place];
    if (group.last !== frame.index || !run.observer?.closed || (isInner && run.closing !== frame.inner)) continue;
    run.observer.closed(group, openerPlace(frame, group), isInner ? run.closer : (frame.inner as Place));
  }
  return inner;
}

function spanStart(run: Run, frame: Frame): number {
  const start = run.session.startOf(frame.op, frame.place.offset);
  return start < run.place.previousEnd ? start : frame.place.offset;
}

/** White space that is written out is a part of a span. */
function logSpan(run: Run, frame: Frame): true {
  const { op, place } = frame;
  const start = place.matched ?? (op.leadingScopes.length === 0 ? place.offset : spanStart(run, frame));
  run.log(op, start, Math.max(start, run.place.matched ?? run.place.previousEnd));
  return true;
}

function leaveToken(run: Run, frame: Frame): true {
  const { op } = frame;
  const { offset, previousEnd } = run.place;
  // A token that matched is whole: what could have made it longer is not expected after it.
  if (offset > frame.place.offset && run.misses && run.misses.place.offset <= offset) run.forgetMisses(frame);
  if (run.session.logsTokens && offset > frame.place.offset) logToken(run, op, frame.place.offset, previousEnd);
  return skipOuterTrivia(run, op, op, frame.place.offset);
}

function skipOuterTrivia(run: Run, { scope }: Op, terminal?: Op, start?: number): true {
  const { offset, previousEnd, patchIndex, state, matched } = run.place;
  const next = run.patchedUntil >= 0 && run.patch ? offset : run.skipTrivia(scope, offset);
  const place = next === offset ? run.place : { offset: next, previousEnd, patchIndex, state, matched };
  return run.arrive(place, scope, terminal, start);
}

function leaveLookahead(run: Run, frame: Frame, op: OpOf<"lookahead">): Step {
  const refusedEnd = run.place.previousEnd;
  run.forgetMisses(frame);
  // What was only looked at raises no warnings: they come when it is consumed.
  const value = op.wanted && !op.node.negated ? fold(run.session, frame.trail, run.trail).values[0] : undefined;
  run.backtrack(frame);
  if (op.node.negated) return run.miss(op, frame.place, refusedEnd);
  run.logValue(op, value);
  return true;
}

/** Logs the matched text as it reads with the patches applied. */
function logText(run: Run, frame: Frame): true {
  if (!frame.op.wanted) return true;
  if (frame.place.patchIndex === run.place.patchIndex) return logSpan(run, frame);
  const patches = run.session.patches.slice(frame.place.patchIndex, run.place.patchIndex);
  let offset = spanStart(run, frame);
  let text = "";
  for (const patch of patches) {
    text += run.input.slice(offset, patch.start) + (patch.text ?? "");
    offset = patch.end;
  }
  const known = patches.every((patch) => patch.text !== undefined || isDeletion(patch));
  run.logValue(frame.op, known ? text + run.input.slice(offset, run.place.previousEnd) : HOLE);
  return true;
}

/** Builds the child's value now, and leaves it on the trail if `keep`. */
function force(run: Run, frame: Frame, keep: boolean): unknown {
  const { trail, logsTokens } = run.session;
  const { values, errors, isMadeUp } = fold(run.session, frame.trail, run.trail);
  run.trail = logsTokens ? trail.note(frame.trail, EARLIER_READINGS, frame.trail, run.trail) : frame.trail;
  if (keep || errors.length > 0) {
    run.trail = trail.note(
      run.trail,
      { kind: "known", values: keep ? values : [], errors, isMadeUp },
      frame.place.offset,
    );
  }
  return values[0];
}

function applyFilter(run: Run, frame: Frame, op: OpOf<"filter">): Step {
  // While recovery works inside a large filter, every trial would build all of its value. So the test waits for the fold.
  const behind = Math.min(run.origin, run.place.offset) - frame.place.offset;
  if (behind > MAX_FILTERED_AGAIN) return logSpan(run, frame);
  const shared = run.previews && preview(run.session, frame.trail, run.trail, run.previews);
  const value = shared ? shared.values[0] : force(run, frame, op.wanted);
  const start = spanStart(run, frame);
  const end = Math.max(start, run.place.previousEnd);
  const { test, closesTag } = op.node;
  const span = run.session.span(frame.place.matched ?? start, run.place.matched ?? end);
  if (value === HOLE || (closesTag?.(value, run.place.state) ?? test(value, span))) {
    if (shared) force(run, frame, op.wanted);
    return run.pauseAtGoal();
  }
  if (end - start > MIN_SHORTCUT_CHARS) run.previews ??= new Map();
  // The text was refused as a whole, so the parse got no further than its start.
  run.forgetMisses(frame);
  run.latest = frame.undo?.latest ?? run.latest;
  run.trail = frame.trail;
  return run.miss(op, { ...frame.place, offset: start }, end);
}

function updateState(run: Run, frame: Frame, op: OpOf<"update">): true {
  const value = force(run, frame, op.wanted);
  if (value !== HOLE) run.place = { ...run.place, state: op.node.next(run.place.state, value) };
  return true;
}

function continueChain(run: Run, frame: Frame, op: OpOf<"chain">): Step {
  const value = force(run, frame, false);
  if (value === HOLE) return run.miss(op);
  const next = run.session.program.extend(op.node.next(value), op.scope, op.wanted);
  run.push(op, 1, undefined, 1);
  return tooDeep(run) ? false : next;
}
