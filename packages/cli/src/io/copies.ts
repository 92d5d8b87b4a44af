/**
 * The copies that stand beside a file while it is written. Each begins as `.NAME.darn-partial`, and is renamed once it
 * is on the disk: new content to the file's own name, old content to `.NAME.darn-backup`. So a backup is always whole.
 * Either copy keeps other runs away.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal } from "./refusal.js";

/** With no bits for the group, the mask of a POSIX access control list that the file inherits is empty too. */
export const PRIVATE_MODE: number = 0o600;

/** A name can have 255 bytes. A hash stands for one that leaves too few for the additions. */
const MAX_NAME_BYTES = 240;

/** Creates the partial copy of `target`, empty and private, and returns its descriptor. Throws if another run has a copy. */
export function openPartial(target: string): number {
  const partial = pathOf(target, "partial");
  const descriptor = fs.openSync(partial, "wx", PRIVATE_MODE);
  try {
    // Only the run that holds the partial copy can make a backup, so none can appear after this.
    refuseBackup(pathOf(target, "backup"));
    return descriptor;
  } catch (error) {
    fs.closeSync(descriptor);
    discard(partial);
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

export function pathOf(target: string, stage: "partial" | "backup"): string {
  const name = basename(target);
  const stem = Buffer.byteLength(name) > MAX_NAME_BYTES ? createHash("sha256").update(name).digest("hex") : name;
  return join(dirname(target), `.${stem}.darn-${stage}`);
}
