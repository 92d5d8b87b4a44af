import { emptyRepetition } from "../analysis/check.js";
import { child, type OpOf } from "../analysis/op.js";
import { replay } from "./memo.js";
import type { Run, Step } from "./run.js";
import { type Frame, hasMoved } from "./state.js";

type Repeat = OpOf<"repeat">;

export const inSeparator = (frame: Frame): boolean => frame.index % 2 === 1;
export const itemCount = (frame: Frame): number => frame.index >> 1;

export function enterRepeat(run: Run, op: Repeat): Step {
  if (op.node.max === 0) return finish(run, op, 0);
  run.push(op, 0);
  return leap(run, op) || run.ifViable(child(op));
}

/** Takes a stretch in place of the item that the frame waits for, if there is one. */
function leap(run: Run, op: Repeat): boolean {
  const { leaps, place, session } = run;
  if (!leaps || place.offset < leaps.from || place.patchIndex < session.patches.length) return false;
  const frame = run.frame as Frame;
  const stretch = leaps.leaper.stretchAt(op, place, session.maxDepth - frame.depth, leaps.until);
  if (!stretch) return false;
  const { offset, previousEnd, state } = stretch.end;
  if (op.wanted) run.trail = session.trail.note(run.trail, { kind: "stretch", stretch });
  run.repush(frame, frame.index + 2 * (stretch.count - 1), frame.place, frame.trail, frame.inner);
  run.leaptTo = Math.max(run.leaptTo, previousEnd);
  run.touch();
  return run.arrive({ offset, previousEnd, patchIndex: place.patchIndex, state }, op.scope);
}

export function continueRepeat(run: Run, frame: Frame, op: Repeat): Step {
  const { max, trailing } = op.node;
  if (inSeparator(frame)) {
    if (itemCount(frame) >= max) return finish(run, op, max);
    // If no item follows, the separator is given back, unless it may trail.
    if (trailing && hasMoved(run.place, frame.place))
      run.repush(frame, frame.index - 1, run.place, run.trail, undefined);
    else run.repush(frame, frame.index - 1, frame.place, frame.trail, run.place);
    return leap(run, op) || child(op);
  }

  let count = itemCount(frame) + 1;
  const separator = op.children[1];
  const wholeRound = !separator || frame.inner !== undefined;
  if (max === Infinity && wholeRound && !hasMoved(run.place, frame.place)) return stall(run, frame, op);
  if (count >= max && !(separator && trailing)) return finish(run, op, count);
  if (max === Infinity) count = skipKnownRounds(run, frame, count);
  run.repush(frame, separator ? count * 2 + 1 : count * 2, run.place, run.trail, undefined);
  return (!separator && leap(run, op)) || run.ifViable(separator ?? child(op));
}

/** Moves on to where an earlier pass through the same list got from here, and gives the count of items there. */
function skipKnownRounds(run: Run, frame: Frame, count: number): number {
  const { shortcuts } = run;
  const known = shortcuts?.arrive(frame, { place: run.place, trail: run.trail, count });
  if (!shortcuts || !known || known.from === known.to) return count;
  const { from, to } = known;
  run.lastTouch = run.steps;
  replay(run, frame.op, from, to.place, to.trail);
  const landed = { place: run.place, trail: run.trail, count: count + to.count - from.count };
  shortcuts.land(frame, landed);
  return landed.count;
}

export function leaveRepeat(run: Run, frame: Frame, op: Repeat): Step {
  if (itemCount(frame) < op.node.min) return false;
  run.backtrack(frame);
  return finish(run, op, itemCount(frame));
}

/** A round consumed nothing. Analysis cannot see this behind a callback; a patch can also bring it about. */
function stall(run: Run, frame: Frame, op: Repeat): Step {
  if (run.patchedUntil < 0) throw emptyRepetition(op);
  return leaveRepeat(run, frame, op);
}

function finish(run: Run, op: Repeat, count: number): true {
  if (op.wanted) run.log(op, count, 0);
  return true;
}
