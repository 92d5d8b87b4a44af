import * as fs from "node:fs";
import { dirname } from "node:path";
import { discard, openPartial, pathOf } from "./copies.js";
import { overwrite, syncFolder } from "./disk.js";
import { chunksAt } from "./read.js";
import { Refusal } from "./refusal.js";
import { type Replacement, refuseChanged, type Target } from "./replacement.js";
import { reasonOf } from "./system.js";

const PERMISSION_BITS = 0o7777;
const SET_ID_BITS = 0o6000;

/**
 * Overwrites `target` behind a backup. A reader can see a mixture of the old and the new. If it throws, the file has its
 * old content, or the error names the backup that does.
 */
export function replaceInPlace(target: Target, replacement: Replacement): void {
  const { path, descriptor } = target;
  const backup = backUp(path);
  let isTouched = false;
  try {
    refuseChanged(target, replacement);
    isTouched = true;
    keepingSetIdBits(descriptor, () => overwrite(descriptor, replacement.chunks(), replacement.keptBytes));
  } catch (error) {
    if (isTouched) restore(descriptor, backup, error);
    discard(backup);
    throw error;
  }
  discard(backup);
}

/** Copies `target` to its backup, and returns the path of that once it would outlast a crash. */
function backUp(target: string): string {
  const [partial, backup] = [pathOf(target, "partial"), pathOf(target, "backup")];
  const descriptor = openPartial(target);
  let made = partial;
  try {
    try {
      overwrite(descriptor, chunksAt(target));
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(partial, backup);
    made = backup;
    syncFolder(dirname(target));
    return backup;
  } catch (error) {
    discard(made);
    throw error;
  }
}

function restore(descriptor: number, backup: string, cause: unknown): void {
  try {
    keepingSetIdBits(descriptor, () => overwrite(descriptor, chunksAt(backup)));
  } catch {
    throw new Refusal(
      `${reasonOf(cause)}; it may be half written, and its old content is in \`${backup}\``,
      "copy the backup over the file with `cp`, and delete the backup",
    );
  }
}

/** The system clears these bits at a write. */
function keepingSetIdBits(descriptor: number, write: () => void): void {
  const { mode } = fs.fstatSync(descriptor);
  try {
    write();
  } finally {
    try {
      if (mode & SET_ID_BITS) fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
    } catch {
      // Only the owner may set them.
    }
  }
}
