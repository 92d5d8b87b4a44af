import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic, Source } from "@darn/errors";
import { ioFailure, reasonOf } from "./system.js";

const ANY_WRITE_PERMISSION = 0o222;
const PERMISSION_BITS = 0o7777;
const KEEP_OWNER = -1;

const USE_A_PIPE = "give the file on standard input to get the mended text on standard output";

/** What is to take the place of a file. */
export interface Replacement {
  chunks(): Iterable<Uint8Array>;
  /** Whether the file still holds the bytes that the replacement was made from. */
  isCurrent(path: string): boolean;
}

/** Replaces the file that `original` was read from with `text`, as `replaceFile` does. Keeps the encoding and the mark. */
export function rewriteFile(path: string, original: Source, text: string): Diagnostic | undefined {
  return replaceFile(path, {
    chunks: () => [original.withText(text).toBytes()],
    isCurrent: (target) => fs.readFileSync(target).equals(original.toBytes()),
  });
}

/**
 * Replaces a file in one step: a reader sees the old bytes or the new. Keeps the permissions, the owner where that is
 * allowed, and symbolic links to the file. Returns why not, if the file was left as it was.
 */
export function replaceFile(path: string, replacement: Replacement): Diagnostic | undefined {
  try {
    const { target, stats } = replaceable(path);
    if (swap(target, stats, replacement)) return undefined;
    return ioFailure("write", `\`${path}\``, "it has changed since it was read", "run the command again");
  } catch (error) {
    return refusal(path, error);
  }
}

/** The file that `path` leads to. Throws, with an error for `refusal`, if it must not be replaced. */
export function replaceable(path: string): { readonly target: string; readonly stats: fs.Stats } {
  const stats = fs.statSync(path);
  const obstacle = obstacleIn(stats);
  if (obstacle) throw new Error(obstacle);
  fs.accessSync(path, fs.constants.W_OK);
  return { target: fs.realpathSync.native(path), stats };
}

export function refusal(path: string, error: unknown): Diagnostic {
  return ioFailure("write", `\`${path}\``, reasonOf(error), USE_A_PIPE);
}

/** A new name in the folder of `target`, and so on its disk. */
export function temporaryBeside(target: string): string {
  return join(dirname(target), `.${randomUUID()}.tmp`);
}

function obstacleIn(stats: fs.Stats): string | undefined {
  if (!stats.isFile()) return "it is not a regular file";
  // Asking the system is not enough, since it lets the superuser write anything.
  if ((stats.mode & ANY_WRITE_PERMISSION) === 0) return "it is read-only";
  return stats.nlink > 1 ? "it has other hard links, which would keep the old text" : undefined;
}

/** Puts `replacement` in the place of `target`, unless that has changed. */
function swap(target: string, stats: fs.Stats, replacement: Replacement): boolean {
  const temporary = temporaryBeside(target);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    fillAndClose(descriptor, replacement, stats);
    // As late as can be, to leave another writer the least room.
    if (!replacement.isCurrent(target)) return false;
    fs.renameSync(temporary, target);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function fillAndClose(descriptor: number, replacement: Replacement, { uid, gid, mode }: fs.Stats): void {
  try {
    for (const chunk of replacement.chunks()) fs.writeFileSync(descriptor, chunk);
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
