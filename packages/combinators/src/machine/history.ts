import type { Snapshot } from "./state.js";

/**
 * The latest snapshots are all kept. Of older ones, those are kept whose token crosses a multiple of 2⁸ in the text, and
 * of the oldest, one of 2¹². So what is kept depends on the text nearby alone, and not on what was leapt before it.
 */
const RECENT_SNAPSHOTS = 128;
const NEAR_SHIFT = 8;
const FAR_SHIFT = 12;
/** Where tokens grow shorter, several checkpoints grow old between one thinning and the next. */
const THINNED_AT_ONCE = 8;

/** Thrown when more is asked of text that was leapt than is known of it. The parse then starts again, with no leaps. */
export const NEEDS_HISTORY: unique symbol = Symbol("needs history");

/** Stands for the snapshots of text that was leapt. */
export const LEAPT: Snapshot = /* @__PURE__ */ new Proxy({} as Snapshot, {
  get() {
    throw NEEDS_HISTORY;
  },
});

const crosses = ({ start, place }: Snapshot, shift: number): boolean => start >> shift !== place.offset >> shift;

/** Unlinks the snapshots that have grown old now that `latest` is taken. */
export function thin(latest: Snapshot): void {
  if (!crosses(latest, NEAR_SHIFT)) return;
  let oldest = latest;
  for (let count = 0; count < RECENT_SNAPSHOTS; count++) {
    if (!oldest.previous || oldest.previous === LEAPT) return;
    oldest = oldest.previous;
  }
  let newer = checkpointFrom(oldest, NEAR_SHIFT);
  for (let count = 0; count < THINNED_AT_ONCE; count++) newer = linkToCheckpoint(newer, NEAR_SHIFT);
  if (crosses(latest, FAR_SHIFT)) linkToCheckpoint(checkpointFrom(newer, FAR_SHIFT), FAR_SHIFT);
}

/** Unlinks the snapshots between a checkpoint and the one before it, and gives that one. */
function linkToCheckpoint(newer: Snapshot, shift: number): Snapshot {
  if (newer === LEAPT || !newer.previous) return newer;
  newer.previous = checkpointFrom(newer.previous, shift);
  return newer.previous;
}

function checkpointFrom(start: Snapshot, shift: number): Snapshot {
  let snapshot = start;
  while (snapshot !== LEAPT && snapshot.previous && !crosses(snapshot, shift)) snapshot = snapshot.previous;
  return snapshot;
}
