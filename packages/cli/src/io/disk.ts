import * as fs from "node:fs";
import { codeOf } from "./system.js";

const CHUNK_BYTES = 1 << 16;

/** How Windows, some file systems and a folder that may not be listed refuse to sync a folder. */
const CANNOT_SYNC: readonly (string | undefined)[] = ["EISDIR", "EPERM", "EINVAL", "ENOTSUP", "EACCES"];

/** Up to `count` bytes from the start of a file, wherever the descriptor's own position is. */
export function* firstBytes(descriptor: number, count: number): Generator<Uint8Array> {
  for (let position = 0; position < count; ) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, count - position));
    const length = fs.readSync(descriptor, buffer, 0, buffer.length, position);
    if (length === 0) return;
    yield buffer.subarray(0, length);
    position += length;
  }
}

/** Writes all of `bytes` at `position`, and leaves the descriptor's own position where it is. */
export function writeAt(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length; ) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

/**
 * Makes `chunks` the content of a file from `start` on, and waits until that is on the disk. The file is cut to length
 * last, so after a write that failed it still has the room for what it held.
 */
export function overwrite(descriptor: number, chunks: Iterable<Uint8Array>, start = 0): void {
  let position = start;
  for (const chunk of chunks) {
    writeAt(descriptor, chunk, position);
    position += chunk.length;
  }
  fs.ftruncateSync(descriptor, position);
  fs.fsyncSync(descriptor);
}

/** Waits until the names in `folder` are on the disk, where the system can tell. */
export function syncFolder(folder: string): void {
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

/** Closes a file whose writes have been synced or given up. Never throws. */
export function closeSynced(descriptor: number): void {
  try {
    fs.closeSync(descriptor);
  } catch {
    // This says nothing about the content.
  }
}
