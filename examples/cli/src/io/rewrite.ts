import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic, Source } from "@darn/errors";
import { ioFailure, reasonOf } from "./system.js";

const ANY_WRITE_PERMISSION = 0o222;
const PERMISSION_BITS = 0o7777;
const KEEP_OWNER = -1;

const USE_A_PIPE = "give the file on standard input to get the mended text on standard output";

/**
 * Replaces the file that `original` was read from with `text`, in one step: a reader sees the old bytes or the new.
 * Keeps the encoding, the mark, the permissions, the owner where that is allowed, and symbolic links to the file.
 * Returns why not, if the file was left as it was.
 */
export function rewriteFile(path: string, original: Source, text: string): Diagnostic | undefined {
  const refuse = (reason: string, help: string): Diagnostic => ioFailure("write", `\`${path}\``, reason, help);
  try {
    const stats = fs.statSync(path);
    const obstacle = obstacleIn(stats);
    if (obstacle) return refuse(obstacle, USE_A_PIPE);
    fs.accessSync(path, fs.constants.W_OK);
    const replaced = swap(fs.realpathSync.native(path), stats, original.toBytes(), original.withText(text).toBytes());
    return replaced ? undefined : refuse("it has changed since it was read", "run the command again");
  } catch (error) {
    return refuse(reasonOf(error), USE_A_PIPE);
  }
}

function obstacleIn(stats: fs.Stats): string | undefined {
  if (!stats.isFile()) return "it is not a regular file";
  // Asking the system is not enough, since it lets the superuser write anything.
  if ((stats.mode & ANY_WRITE_PERMISSION) === 0) return "it is read-only";
  return stats.nlink > 1 ? "it has other hard links, which would keep the old text" : undefined;
}

/** Puts `bytes` in the place of `target`, unless that no longer holds `expected`. */
function swap(target: string, stats: fs.Stats, expected: Uint8Array, bytes: Uint8Array): boolean {
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    fillAndClose(descriptor, bytes, stats);
    // As late as can be, to leave another writer the least room.
    if (!fs.readFileSync(target).equals(expected)) return false;
    fs.renameSync(temporary, target);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function fillAndClose(descriptor: number, bytes: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    // The owner comes first, because changing it clears the set-user-ID bit.
    if (!changeOwner(descriptor, uid, gid)) changeOwner(descriptor, KEEP_OWNER, gid);
    fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Only the superuser may give a file away. */
function changeOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}
