import { child, isTransparent, type Op, type OpOf } from "../analysis/op.js";
import { type Matcher, matchPattern, matchText, NO_MATCH } from "../graph/match.js";
import type { ScanFailure, State } from "../graph/node.js";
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

/** Also for a token that has a matcher. */
export function enterRegex(run: Run, op: OpOf<"regex" | "token">): Step {
  const { offset } = run.place;
  run.touch();
  const matcher = op.matcher as Matcher;
  let end =
    (op.kind === "regex" ? run.shortcuts?.scan(op, run.input, offset, run) : undefined) ??
    matchPattern(matcher, run.input, offset, run);
  if (offset < run.patchedUntil && end > textEnd(run)) {
    end = matchPattern(matcher, run.input.slice(0, textEnd(run)), offset, run);
  }
  if (end === NO_MATCH) return run.miss(op);
  if (op.wanted) run.log(op, offset, end);
  return consume(run, op, end, end > offset && !(op.kind === "regex" && op.node.blank), run.place.state);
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
    if (result.further && run.diagnosing) missCustom(run, op, result.further());
    run.logValue(op, result.value);
    return consume(run, op, result.end, result.end > offset, result.state);
  }
  if (run.diagnosing) missCustom(run, op, result);
  return result.committed ? cut(run, op) : false;
}

/** The failure may lie further on. The frame remembers where this terminal began. */
function missCustom(run: Run, op: Op, failure: ScanFailure): void {
  const { place, frame } = run;
  const { offset } = failure;
  if (offset > place.offset) run.push(op, 0);
  run.miss(op, offset > place.offset ? { ...place, offset, previousEnd: offset } : place, undefined, failure);
  run.frame = frame;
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
  const matched = run.isLexed && end > start ? end : run.place.matched;
  const place = { offset, previousEnd: solid ? end : previousEnd, patchIndex, state, matched };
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

/** Moves past the deletions that stand here, and gives the patch after them, if that stands here too. */
export function passDeletions(run: Run, { scope }: Op): Patch | undefined {
  let { patch } = run;
  for (; patch && isDeletion(patch); patch = run.patch) {
    const end = Math.max(run.place.offset, patch.end);
    const offset = run.skipTrivia(scope, end, run.place.patchIndex + 1);
    run.place = { ...run.place, offset, patchIndex: run.place.patchIndex + 1, matched: undefined };
  }
  return patch;
}

/** Enters `op` where a patch may stand. Gives nothing if the op should go on as usual. */
export function enterPatched(run: Run, op: Op): Step | undefined {
  const patch = passDeletions(run, op);
  if (!patch) return undefined;
  run.touch();
  if (patch.node === op.node) return takePatch(run, op, patch, patch.result ? patch.result.value : HOLE);
  if (op.kind === "end") return run.miss(op);
  const readsText = op.kind === "text" || op.kind === "regex" || (op.kind === "custom" && !op.node.zeroWidth);
  if (!readsText && op.kind !== "token") return undefined;

  const whole = patch.text === undefined ? undefined : run.session.matchPatch(op, patch.text, run.place.state);
  if (whole) return takePatch(run, op, patch, whole.value);
  if (op.kind === "token" && !op.matcher) return undefined;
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
  const matched = run.isLexed && offset > end ? end : undefined;
  const place = { offset, previousEnd: end > start ? end : previousEnd, patchIndex: patchIndex + 1, state, matched };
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
