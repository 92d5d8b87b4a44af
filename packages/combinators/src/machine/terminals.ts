import { child, isTransparent, type Op, type OpOf } from "../analysis/op.js";
import { matchPattern, matchText, NO_MATCH } from "../graph/match.js";
import type { State } from "../graph/node.js";
import type { Run, Step } from "./run.js";
import { type Frame, isDeletion, type Patch } from "./state.js";
import { HOLE } from "./trail.js";

export function enterLiteral(run: Run, op: OpOf<"text">): Step {
  const { offset } = run.place;
  run.touch();
  const end = matchText(op, run.input, offset, run);
  if (end === NO_MATCH || (offset < run.patchedUntil && end > textEnd(run))) return run.miss(op);
  if (op.wanted) run.log(op, offset, end);
  return consume(run, op, end, end > offset, run.place.state);
}

export function enterRegex(run: Run, op: OpOf<"regex">): Step {
  const { offset } = run.place;
  run.touch();
  const { shortcuts } = run;
  let end = shortcuts ? shortcuts.scan(op, run.input, offset, run) : matchPattern(op.matcher, run.input, offset, run);
  if (offset < run.patchedUntil && end > textEnd(run)) {
    end = matchPattern(op.matcher, run.input.slice(0, textEnd(run)), offset, run);
  }
  if (end === NO_MATCH) return run.miss(op);
  if (op.wanted) run.log(op, offset, end);
  return consume(run, op, end, end > offset && !op.node.blank, run.place.state);
}

export function enterEnd(run: Run, op: Op): Step {
  run.touch();
  if (run.place.offset < run.input.length) return run.miss(op);
  run.logValue(op, undefined);
  return true;
}

export function enterCustom(run: Run, op: OpOf<"custom">): Step {
  const { place } = run;
  const { offset, previousEnd, state } = place;
  run.touch();
  const input = offset < run.patchedUntil && !op.node.zeroWidth ? run.input.slice(0, textEnd(run)) : run.input;
  const result = op.node.scan({ input, offset, previousEnd, state, indentation: indentationAt(run) });
  if (result.ok) {
    run.logValue(op, result.value);
    return consume(run, op, result.end, result.end > offset, result.state);
  }
  // The failure may lie further on. The frame remembers where this terminal began.
  const caller = run.frame;
  if (result.offset > offset) run.push(op, 0);
  const failedAt = result.offset > offset ? { ...place, offset: result.offset, previousEnd: result.offset } : place;
  run.miss(op, failedAt, undefined, result);
  run.frame = caller;
  return result.committed ? cut(run, op) : false;
}

/** What a patch has put in place of the indentation just behind. */
function indentationAt({ session, place }: Run): string | undefined {
  const patch = place.patchIndex > 0 ? session.patches[place.patchIndex - 1] : undefined;
  return patch?.end === place.offset ? patch.indentation : undefined;
}

/** Fails with no backtracking: the whole parse, or the nearest lookahead. */
export function cut(run: Run, op: Op): false {
  if (!op.scope.peeking) return run.halt("failed");
  while (run.frame && run.frame.op.kind !== "lookahead") run.frame = run.frame.parent;
  return false;
}

/** Moves past a terminal that ends at `end`, and past the trivia after it. */
function consume(run: Run, op: Op, end: number, solid: boolean, state: State): true {
  const { scope } = op;
  const { offset: start, previousEnd, patchIndex } = run.place;
  if (solid && run.session.logsTokens) logToken(run, op, start, end);
  const offset = scope.trivia.length === 0 && run.session.asides.size === 0 ? end : run.skipTrivia(scope, end);
  const place = { offset, previousEnd: solid ? end : previousEnd, patchIndex, state };
  return run.arrive(place, scope, end > start ? op : undefined, start);
}

export function logToken(run: Run, op: Op, start: number, end: number): void {
  if (op.scope.raw || op.scope.peeking) return;
  run.trail = run.session.trail.note(
    run.trail,
    { kind: "reading", of: "token", op, label: labelAround(op, run.frame) },
    start,
    end,
  );
}

/** The name of a terminal where it is used: the outermost label that wraps nothing else. */
export function labelAround(op: Op, caller: Frame | undefined): string | undefined {
  let { name } = op;
  let inner = op;
  for (let frame = caller; frame && isTransparent(frame.op) && child(frame.op) === inner; frame = frame.parent) {
    inner = frame.op;
    if (inner.kind === "label") name = inner.node.name ?? name;
  }
  return name;
}

/** Where the text that is visible from here ends: at the next patch. */
function textEnd(run: Run): number {
  return run.session.patches[run.place.patchIndex]?.start ?? run.input.length;
}

/** Enters `op` where a patch may stand. Gives nothing if the op should go on as usual. */
export function enterPatched(run: Run, op: Op): Step | undefined {
  let patch = run.patch;
  for (; patch && isDeletion(patch); patch = run.patch) {
    const offset = run.skipTrivia(op.scope, Math.max(run.place.offset, patch.end), run.place.patchIndex + 1);
    run.place = { ...run.place, offset, patchIndex: run.place.patchIndex + 1 };
  }
  if (!patch) return undefined;
  run.touch();
  if (patch.node === op.node) return takePatch(run, op, patch, patch.result ? patch.result.value : HOLE);
  if (op.kind === "end") return run.miss(op);
  const readsText = op.kind === "text" || op.kind === "regex" || (op.kind === "custom" && !op.node.zeroWidth);
  if (!readsText && op.kind !== "token") return undefined;

  const whole = patch.text === undefined ? undefined : run.session.matchPatch(op, patch.text, run.place.state);
  if (whole) return takePatch(run, op, patch, whole.value);
  if (op.kind === "token") return undefined;
  const nothing = run.session.matchPatch(op, "", run.place.state);
  if (!nothing) return run.miss(op);
  run.logValue(op, nothing.value);
  return true;
}

function takePatch(run: Run, op: Op, patch: Patch, value: unknown): true {
  const { offset: start, previousEnd, patchIndex } = run.place;
  const state = patch.result?.state ?? run.place.state;
  const end = Math.max(start, patch.end);
  run.logValue(op, value);
  if (value === HOLE) for (const filler of holeFillers(op)) run.log(filler, start, end);
  // A misspelt keyword or a damaged string is still that token. Junk that stood for punctuation is not.
  if (run.session.logsTokens && end > start && /[\w"'`]/.test(patch.text ?? "")) logToken(run, op, start, end);
  if (run.session.recorder) run.trail = run.session.recorder.patched(run.trail, op, run.frame, run.place);
  const offset = run.skipTrivia(op.scope, end, patchIndex + 1);
  const place = { offset, previousEnd: end > start ? end : previousEnd, patchIndex: patchIndex + 1, state };
  return run.arrive(place, op.scope, op, start);
}

/** A placeholder that `op` wraps, then the maps between it and `op`; or nothing, if there is none. */
function holeFillers(op: Op): Op[] {
  const fillers: Op[] = [];
  for (let inner = op; inner.wanted && isTransparent(inner); inner = child(inner)) {
    if (inner.kind === "map" || inner.kind === "placeholder") fillers.unshift(inner);
    if (inner.kind === "placeholder") return fillers;
  }
  return [];
}
