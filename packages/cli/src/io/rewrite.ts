import * as fs from "node:fs";
import type { Diagnostic, Source } from "@darn/errors";
import { replaceByRename } from "./by-rename.js";
import { refuseLeftovers } from "./copies.js";
import { closeSynced } from "./disk.js";
import { replaceInPlace } from "./in-place.js";
import { identityOf } from "./paths.js";
import { writeFailure } from "./refusal.js";
import type { Replacement } from "./replacement.js";
import { holdingSignals } from "./signals.js";

const ANY_WRITE_PERMISSION = 0o222;

/** Writes `text` to the file that `original` was read from, as `replaceContent` does. Keeps the encoding and the mark. */
export function rewriteFile(path: string, original: Source, text: string): Promise<Diagnostic | undefined> {
  return replaceContent(path, {
    keptBytes: 0,
    chunks: () => [original.withText(text).toBytes()],
    isCurrent: (target) => fs.readFileSync(target).equals(original.toBytes()),
  });
}

/**
 * Gives a file new content, and keeps who may use it: by a rename where that loses nothing, and otherwise in place. A
 * signal to stop waits until the file is whole. Returns why not, if it failed: the file then has its old content, or the
 * diagnostic names the backup that does.
 */
export async function replaceContent(path: string, replacement: Replacement): Promise<Diagnostic | undefined> {
  try {
    await holdingSignals(() => replace(writableTarget(path), replacement));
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

function replace(path: string, replacement: Replacement): void {
  const target = { path, descriptor: fs.openSync(path, "r+") };
  try {
    if (!replaceByRename(target, replacement)) replaceInPlace(target, replacement);
  } finally {
    closeSynced(target.descriptor);
  }
}
