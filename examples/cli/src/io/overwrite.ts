import * as fs from "node:fs";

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
