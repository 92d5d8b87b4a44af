import { type Fence, fencesOf } from "../analysis/fences.js";
import type { Op } from "../analysis/op.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Miss, Place, RunResult, Snapshot } from "../machine/state.js";
import { damagedToken, listMisses } from "./misses.js";

/** The diagnosis starts this many tokens back, so that what it learns holds for edits that far back. */
export const NEAR_TOKENS = 3;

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
  /** Trivia that opens and never closes, which is then the real fault. */
  readonly unclosed: UnclosedTrivia | undefined;
}

export interface UnclosedTrivia {
  readonly from: Snapshot;
  readonly op: Op;
  readonly fence: Fence;
  /** What it lacks: one closer, or more where comments nest. */
  readonly missing: string;
}

/** Runs the last few tokens of a failed parse again, this time recording what was expected. */
export function diagnose(machine: Machine, { latest, mistakes: earlier }: RunResult, patience: number): Failure {
  const near = recentSnapshots(machine, latest, NEAR_TOKENS + 1);
  const from = near.at(-1) ?? latest;
  const result = machine.run(from, { diagnosing: true, keepsMemos: true, patience });
  const misses = listMisses(result.misses);
  const place = misses[0]?.place ?? latest.place;
  const tokens = misses.map(damagedToken);
  const token = tokens.includes(undefined) ? undefined : tokens[0];
  const unclosed = near.map((snapshot) => unclosedTrivia(machine, snapshot)).findLast(Boolean);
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

function unclosedTrivia(machine: Machine, from: Snapshot): UnclosedTrivia | undefined {
  const { offset, patchIndex } = from.place;
  if (patchIndex < machine.patches.length) return undefined;
  for (const op of from.scope.trivia) {
    const fence = fencesOf(op).find(({ open }) => machine.input.startsWith(open, offset));
    if (!fence) continue;
    const rest = machine.input.slice(offset);
    const nested = rest.split(fence.open).length - rest.split(fence.close).length;
    for (const count of new Set([1, Math.max(1, nested)])) {
      const missing = fence.close.repeat(count);
      if (machine.accepts(op, rest + missing)) return { from, op, fence, missing };
    }
  }
  return undefined;
}
