import * as fs from "node:fs";
import { dirname } from "node:path";
import { canCopyAttributes, copyAttributes } from "./attributes.js";
import { discard, openPartial, pathOf } from "./copies.js";
import { closeSynced, firstBytes, overwrite, syncFolder } from "./disk.js";
import { type Replacement, refuseChanged, type Target } from "./replacement.js";

/**
 * Puts a new file in the place of `target` in one step, so that a reader or a crash finds the old content or the new.
 * Returns false if a new file cannot stand in for the old one. Then, or if it throws, nothing has changed.
 */
export function replaceByRename(target: Target, replacement: Replacement): boolean {
  if (hasOtherLinks(target) || !canCopyAttributes()) return false;
  const partial = pathOf(target.path, "partial");
  const descriptor = openPartial(target.path);
  let isRenamed = false;
  try {
    // The content comes first, because a write clears the set-ID bits.
    overwrite(descriptor, contentOf(target, replacement));
    if (!copyAttributes(target.descriptor, descriptor)) return false;
    fs.fsyncSync(descriptor);
    refuseChanged(target, replacement);
    isRenamed = !hasOtherLinks(target) && renames(partial, target.path);
    return isRenamed;
  } finally {
    closeSynced(descriptor);
    if (!isRenamed) discard(partial);
  }
}

/** They would keep the old content. */
function hasOtherLinks({ descriptor }: Target): boolean {
  return fs.fstatSync(descriptor).nlink > 1;
}

function* contentOf({ descriptor }: Target, replacement: Replacement): Generator<Uint8Array> {
  yield* firstBytes(descriptor, replacement.keptBytes);
  yield* replacement.chunks();
}

/** A file that is mounted by itself, as into a container, can be written but not replaced. */
function renames(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to);
  } catch {
    return false;
  }
  try {
    syncFolder(dirname(to));
  } catch {
    // The file has been replaced, so this is no failure to write it. At worst a crash brings back the old one, whole.
  }
  return true;
}
