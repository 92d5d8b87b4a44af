import type { Op } from "../analysis/op.js";
import type { Node } from "../graph/node.js";
import { MISTAKES_KEPT } from "../machine/enter.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Miss, Place, RunResult, Snapshot } from "../machine/state.js";
import { type Fence, fenceAt } from "./fences.js";
import type { Lexicon } from "./lexicon.js";
import { damagedToken, listMisses } from "./misses.js";

/** The diagnosis starts this many tokens back, so that what it learns holds for edits that far back. */
export const NEAR_TOKENS = 3;

/** What lies further back than this from a failure is looked at only for a bracket, as that is costly. */
export const NEAR_CHARS = 4_000;

const MAX_PHRASE_TOKENS = 6;

/** A stand-in that no op accepts, so that a run which meets it tries every terminal that could stand there. */
export const NOTHING: Node = { kind: "choice", items: [] };

/** Why and where a parse failed. */
export interface Failure {
  readonly misses: readonly Miss[];
  /** Where the misses are. */
  readonly place: Place;
  /** The token that the misses lie inside, if they all do. */
  readonly token: Frame | undefined;
  /** Where the token that could not be matched starts. */
  readonly start: Place;
  readonly latest: Snapshot;
  /** Where the diagnosis started. What it remembered holds unless text before that is patched. */
  readonly origin: number;
  readonly mistakes: readonly Snapshot[];
  /** A comment, or a string with a fence of several characters, that never closes. That is then the real fault. */
  readonly unclosed: Unclosed | undefined;
}

export interface Unclosed {
  readonly from: Snapshot;
  readonly start: number;
  readonly isTrivia: boolean;
  readonly op: Op;
  readonly fence: Fence;
  /** What it lacks: one closer, or more where comments nest. */
  readonly missing: string;
}

/** Runs the last few tokens of a failed parse again, this time recording what was expected. */
export function diagnose(machine: Machine, lexicon: Lexicon, failed: RunResult, patience: number): Failure {
  const latest = beforeWholeToken(lexicon, failed.latest);
  const near = recentSnapshots(machine, latest, NEAR_TOKENS + 1);
  const from = near.at(-1) ?? latest;
  const isWhole = latest !== failed.latest;
  const { offset } = latest.place;
  const earlier = failed.mistakes.filter(({ place }) => place.offset >= offset - NEAR_CHARS).slice(-MISTAKES_KEPT);
  if (isWhole) machine.patches.push({ start: offset, end: offset, node: NOTHING });
  const result = machine.run(from, { diagnosing: true, keepsMemos: !isWhole, patience });
  if (isWhole) machine.patches.pop();
  const misses = listMisses(result.misses);
  const place = misses[0]?.place ?? latest.place;
  const tokens = misses.map(damagedToken);
  const token = tokens.includes(undefined) ? undefined : tokens[0];
  const unclosed = near.map((snapshot) => unclosedAt(machine, lexicon, snapshot)).findLast(Boolean);
  return {
    misses,
    place,
    token,
    start: token?.place ?? place,
    latest,
    origin: from.place.offset,
    mistakes: [...earlier.filter(({ place }) => place.offset < from.place.offset), ...result.mistakes],
    unclosed,
  };
}

/**
 * A closer of several tokens fits or fails as a whole, and so does an operator that the parse read as two, as it may
 * read `->` as `-` and `>`. A parse that failed inside one got only as far as its start.
 */
export function beforeWholeToken(lexicon: Lexicon, latest: Snapshot): Snapshot {
  const { offset, previousEnd, patchIndex } = latest.place;
  const mayBeOperator = previousEnd === offset && latest.scope.trivia.length > 0;
  const reach = lexicon.vocabulary.phrases.length > 0 ? MAX_PHRASE_TOKENS : Number(mayBeOperator);
  let at = reach > 0 ? latest.previous : undefined;
  for (; at?.place.patchIndex === patchIndex && latest.serial - at.serial <= reach; at = at.previous) {
    const start = at.place.offset;
    const end = lexicon.phraseAt(start)?.end ?? (mayBeOperator ? lexicon.operatorEnd(start) : start);
    if (start < offset && end > offset) return at;
  }
  return latest;
}

/** Up to `count` snapshots that follow one another and lie past every patch, the latest first. */
export function recentSnapshots(machine: Machine, latest: Snapshot, count: number): Snapshot[] {
  const snapshots = [latest];
  for (let last = latest; snapshots.length < count; ) {
    const { previous } = last;
    if (previous?.serial !== last.serial - 1 || previous.place.patchIndex < machine.patches.length) break;
    snapshots.push(previous);
    last = previous;
  }
  return snapshots;
}

/** The latest snapshot that is not past `place`. */
export function snapshotBefore(latest: Snapshot, offset: number, patchIndex = Infinity): Snapshot {
  let snapshot = latest;
  while (snapshot.previous && (snapshot.place.offset > offset || snapshot.place.patchIndex > patchIndex)) {
    snapshot = snapshot.previous;
  }
  return snapshot;
}

function unclosedAt(machine: Machine, { vocabulary }: Lexicon, from: Snapshot): Unclosed | undefined {
  const { offset: start, patchIndex } = from.place;
  if (patchIndex < machine.patches.length) return undefined;
  for (const op of [...from.scope.trivia, ...vocabulary.terminalsAt(machine.input, start)]) {
    const fence = fenceAt(machine, op, start);
    const isTrivia = from.scope.trivia.includes(op);
    if (!fence || !(isTrivia || (fence.isMultiline && fence.close.length > 1))) continue;
    if (machine.matchEnd(op, start) >= start + fence.open.length) continue;
    const rest = machine.input.slice(start);
    const nested = rest.split(fence.open).length - rest.split(fence.close).length;
    for (const count of new Set([1, Math.max(1, nested)])) {
      const missing = fence.close.repeat(count);
      // The space keeps the closer from running into what looks like a part of it.
      if (machine.accepts(op, `${rest} ${missing}`)) return { from, start, isTrivia, op, fence, missing };
    }
  }
  return undefined;
}
