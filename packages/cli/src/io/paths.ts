import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { STANDARD_INPUT } from "./read.js";

/** What all the paths to one file have in common, however they are spelt and whatever symbolic links they follow. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** The first of the paths to each input, in order. */
export function distinctInputs(paths: readonly string[]): string[] {
  const firsts = new Map<string, string>();
  for (const path of paths) {
    const identity = path === STANDARD_INPUT ? path : identityOf(path);
    if (!firsts.has(identity)) firsts.set(identity, path);
  }
  return [...firsts.values()];
}
