/**
 * The copy that holds a file's old content while the file is overwritten. It is written as `.NAME.darn-partial` and
 * renamed to `.NAME.darn-backup` once it is on the disk, so a backup is always whole. Either keeps other runs away.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { overwrite } from "./overwrite.js";
import { chunksAt } from "./read.js";
import { Refusal } from "./refusal.js";
import { codeOf } from "./system.js";

/** With no bits for the group, the mask of a POSIX access control list that the file inherits is empty too. */
export const PRIVATE_MODE: number = 0o600;

/** A name can have 255 bytes. A hash stands for one that leaves too few for the additions. */
const MAX_NAME_BYTES = 240;

/** How Windows, some file systems and a folder that may not be listed refuse to sync a folder. */
const CANNOT_SYNC: readonly (string | undefined)[] = ["EISDIR", "EPERM", "EINVAL", "ENOTSUP", "EACCES"];

/** Copies `target` to its backup, and returns the path of that once it would outlast a crash. */
export function backUp(target: string): string {
  const [partial, backup] = [pathOf(target, "partial"), pathOf(target, "backup")];
  const descriptor = fs.openSync(partial, "wx", PRIVATE_MODE);
  let made = partial;
  try {
    try {
      // Only the run that holds the partial copy can make a backup, so none can appear after this.
      refuseBackup(backup);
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

/** Removes a copy that is no longer needed. One that cannot be removed is reported by the next run. */
export function discard(copy: string): void {
  try {
    fs.unlinkSync(copy);
  } catch {
    // What has become of the file matters more, and that is the caller's to report.
  }
}

/** Throws a `Refusal` if another run has left a copy of `target`. That run may be at work, so the copy is not touched. */
export function refuseLeftovers(target: string): void {
  refuseBackup(pathOf(target, "backup"));
  const partial = pathOf(target, "partial");
  if (fs.existsSync(partial)) {
    throw new Refusal(
      `a run that was interrupted, or is still at work, has left \`${partial}\``,
      "that run has not changed the file; if it is over, delete what it left",
    );
  }
}

function refuseBackup(backup: string): void {
  if (fs.existsSync(backup)) {
    throw new Refusal(
      `a run that was interrupted, or is still at work, has left its old content in \`${backup}\``,
      "the file may be half written: compare the two, copy the backup over it with `cp` if need be, and delete the backup",
    );
  }
}

function pathOf(target: string, stage: "partial" | "backup"): string {
  const name = basename(target);
  const stem = Buffer.byteLength(name) > MAX_NAME_BYTES ? createHash("sha256").update(name).digest("hex") : name;
  return join(dirname(target), `.${stem}.darn-${stage}`);
}

function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(folder, "r");
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!CANNOT_SYNC.includes(codeOf(error))) throw error;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
