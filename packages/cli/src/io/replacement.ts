import * as fs from "node:fs";
import { Refusal } from "./refusal.js";

/** A file that is open for reading and writing, with its real path. */
export interface Target {
  readonly path: string;
  readonly descriptor: number;
}

/** What is to take the place of a file's content. Its methods can be called more than once. */
export interface Replacement {
  /** How many bytes at the start of the file stay. */
  readonly keptBytes: number;
  /** What follows them. It must not be read from the file itself. */
  chunks(): Iterable<Uint8Array>;
  /** Whether the file still holds the bytes that the replacement was made from. */
  isCurrent(path: string): boolean;
}

/** Throws a `Refusal` if another program has written the file. Call it as late as can be, to leave that the least room. */
export function refuseChanged(target: Target, replacement: Replacement): void {
  if (!replacement.isCurrent(target.path) || !isStillAtPath(target)) {
    throw new Refusal("it has changed since it was read", "run the command again");
  }
}

/** An editor that saves by renaming puts another file at the path. */
function isStillAtPath({ path, descriptor }: Target): boolean {
  return fs.fstatSync(descriptor, { bigint: true }).ino === fs.statSync(path, { bigint: true }).ino;
}
