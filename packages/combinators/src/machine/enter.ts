import { viability } from "../analysis/first.js";
import { child, isTerminal, type Op } from "../analysis/op.js";
import { enterGap, mayStart, missAfterSpace } from "./gaps.js";
import { enterRepeat } from "./lists.js";
import { enterRule } from "./memo.js";
import type { Run, Step } from "./run.js";
import { enterCustom, enterEnd, enterLiteral, enterPatched, enterRegex } from "./terminals.js";

/** A run keeps at least this many of the latest known mistakes that it came to. */
export const MISTAKES_KEPT = 32;

/** Starts an op at the current place. */
export function enter(run: Run, op: Op): Step {
  if (run.isLexed && !op.scope.raw && isTerminal(op)) {
    if (op.kind === "custom" && op.node.gap) return enterGap(run, op, op.node.gap.matcher);
    if (!mayStart(run, op)) return missAfterSpace(run, op);
  }
  if (run.place.patchIndex < run.session.patches.length) {
    const step = enterPatched(run, op);
    if (step !== undefined) return step;
  }
  switch (op.kind) {
    case "text":
      return enterLiteral(run, op);
    case "regex":
      return enterRegex(run, op);
    case "label":
      return run.thorough || run.session.logsTokens ? enterNamed(run, op) : child(op);
    case "seq":
      return enterSeq(run, op);
    case "choice":
      return tryAlternative(run, op, 0);
    case "rule":
      return enterRule(run, op);
    case "repeat":
      return enterRepeat(run, op);
    case "optional":
      run.push(op, 0);
      return run.ifViable(child(op));
    case "context":
      return enterNamed(run, op);
    case "spaced":
      run.push(op, 0);
      return child(op, Number(op.node.leads));
    case "token":
      if (op.matcher) return enterRegex(run, op);
      run.push(op, 0, run.diagnosing ? run.undoPoint() : undefined);
      return child(op);
    case "lookahead":
    case "filter":
      run.push(op, 0, run.undoPoint());
      return child(op);
    case "skipping":
      return enterScope(run, op);
    case "end":
      return enterEnd(run, op);
    case "custom":
      return enterCustom(run, op);
    case "mistake":
      return passMistake(run, op);
    default:
      run.push(op, 0);
      return child(op);
  }
}

function enterSeq(run: Run, op: Op): Step {
  if (op.children.length === 0) {
    if (op.wanted) run.log(op, 0, 0);
    return true;
  }
  run.push(op, 0);
  return child(op);
}

/** Enters the first alternative from `start` on that can match here. */
export function tryAlternative(run: Run, op: Op, start: number): Step {
  const { children } = op;
  run.touch();
  const { charClass } = run;
  if (charClass === undefined) {
    if (start >= children.length) return children.length === 0 ? run.miss(op) : false;
    run.push(op, start);
    return child(op, start);
  }
  const index = nextViable(children, start, charClass);
  if (index === children.length) return false;
  // The last viable alternative needs no frame: there is nothing to come back for.
  if (nextViable(children, index + 1, charClass) < children.length) run.push(op, index);
  return child(op, index);
}

function nextViable(alternatives: readonly Op[], start: number, charClass: number): number {
  let index = start;
  while (index < alternatives.length && viability(alternatives[index] as Op)[charClass] === 0) index++;
  return index;
}

function enterNamed(run: Run, op: Op): Step {
  run.observer?.enter?.(op, run.place);
  run.push(op, 0);
  return child(op);
}

function enterScope(run: Run, op: Op): Step {
  const inner = child(op);
  run.push(op, 0);
  const offset = run.patch ? run.place.offset : run.skipTrivia(inner.scope, run.place.offset);
  const before = run.latest;
  run.arrive({ ...run.place, offset }, inner.scope);
  // No child has succeeded yet, so a snapshot taken here must resume by entering one.
  if (run.latest !== before) run.latest = { ...run.latest, op: inner };
  return inner;
}

/** A known mistake never matches by itself. Recovery lays a patch for it once the whole parse has failed. */
function passMistake(run: Run, op: Op): Step {
  run.touch();
  // One of several tokens may begin before the part that a diagnosis runs again, so every run notes those.
  if ((run.diagnosing || child(op).shortest > 1) && !op.scope.peeking) {
    if (run.mistakes.length === 2 * MISTAKES_KEPT) run.mistakes.splice(0, MISTAKES_KEPT);
    run.mistakes.push({ ...run.latest, op, frame: run.frame, place: run.place, trail: run.trail, scope: op.scope });
  }
  return run.miss(op);
}
