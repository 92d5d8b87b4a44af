import * as fs from "node:fs";
import type { Diagnostic, Source } from "@darn/errors";
import { backUp, discard, refuseLeftovers } from "./backup.js";
import { overwrite } from "./overwrite.js";
import { identityOf } from "./paths.js";
import { chunksAt } from "./read.js";
import { Refusal, writeFailure } from "./refusal.js";
import { holdingSignals } from "./signals.js";
import { reasonOf } from "./system.js";

const ANY_WRITE_PERMISSION = 0o222;
const PERMISSION_BITS = 0o7777;
const SET_ID_BITS = 0o6000;

/** What is to take the place of a file's content. */
export interface Replacement {
  /** How many bytes at the start of the file stay. */
  readonly keptBytes: number;
  /** What follows them. It must not be read from the file itself. */
  readonly chunks: Iterable<Uint8Array>;
  /** Whether the file still holds the bytes that the replacement was made from. */
  isCurrent(path: string): boolean;
}

/** Writes `text` to the file that `original` was read from, as `replaceContent` does. Keeps the encoding and the mark. */
export function rewriteFile(path: string, original: Source, text: string): Promise<Diagnostic | undefined> {
  return replaceContent(path, {
    keptBytes: 0,
    chunks: [original.withText(text).toBytes()],
    isCurrent: (target) => fs.readFileSync(target).equals(original.toBytes()),
  });
}

/**
 * Overwrites a file in place, behind a backup. A new file could not be given the old one's access control list or
 * extended attributes, for which Node has no API. Returns why not, if it failed: the file then has its old content, or
 * the diagnostic names the backup that does. A reader can see a mixture of the old and the new.
 */
export async function replaceContent(path: string, replacement: Replacement): Promise<Diagnostic | undefined> {
  try {
    const target = writableTarget(path);
    const descriptor = fs.openSync(target, "r+");
    try {
      await holdingSignals(() => replaceBehindBackup(target, descriptor, replacement));
    } finally {
      close(descriptor);
    }
    return undefined;
  } catch (error) {
    return writeFailure(path, error);
  }
}

/** Why the file at `path` must not be mended, if another run has left a copy of it. It may then be half written. */
export function unfinishedRewrite(path: string): Diagnostic | undefined {
  try {
    refuseLeftovers(identityOf(path));
    return undefined;
  } catch (error) {
    return writeFailure(path, error);
  }
}

/** The file that `path` leads to. Throws, with an error for `writeFailure`, if it must not be written. */
export function writableTarget(path: string): string {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  // Asking the system is not enough, since it lets the superuser write anything.
  if ((stats.mode & ANY_WRITE_PERMISSION) === 0) throw new Error("it is read-only");
  fs.accessSync(path, fs.constants.W_OK);
  const target = fs.realpathSync.native(path);
  refuseLeftovers(target);
  return target;
}

function replaceBehindBackup(target: string, descriptor: number, replacement: Replacement): void {
  const backup = backUp(target);
  let isTouched = false;
  try {
    // As late as can be, to leave another writer the least room.
    if (!replacement.isCurrent(target) || !isOpenAt(descriptor, target)) {
      throw new Refusal("it has changed since it was read", "run the command again");
    }
    isTouched = true;
    keepingSetIdBits(descriptor, () => overwrite(descriptor, replacement.chunks, replacement.keptBytes));
  } catch (error) {
    if (isTouched) restore(descriptor, backup, error);
    discard(backup);
    throw error;
  }
  discard(backup);
}

/** An editor that saves by renaming puts another file at the path. */
function isOpenAt(descriptor: number, path: string): boolean {
  const [open, named] = [fs.fstatSync(descriptor, { bigint: true }), fs.statSync(path, { bigint: true })];
  return open.ino === named.ino;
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

function close(descriptor: number): void {
  try {
    fs.closeSync(descriptor);
  } catch {
    // Whatever was written has been synced, so this says nothing about the content.
  }
}
