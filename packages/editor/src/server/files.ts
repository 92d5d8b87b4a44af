import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Source } from "@darn/errors";

/** The name of a document's source. Clients spell one URI in many ways, but its path in one. */
export function nameOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

export const uriOf = (name: string): string => (isAbsolute(name) ? pathToFileURL(name).href : name);

/** The name of what a path means in a document. Beside one that is no file, such as a new buffer, only a whole name means anything. */
export function resolveName(from: string, path: string): string {
  if (/^[a-z][a-z\d+.-]+:/i.test(path)) return nameOf(path);
  return isAbsolute(from) ? resolve(dirname(from), path) : isAbsolute(path) ? resolve(path) : path;
}

/** A file on the disk, unless it is missing, cannot be decoded, or is such a thing as a pipe, which would never end. */
export function readFile(name: string): Source | undefined {
  try {
    const stats = isAbsolute(name) ? statSync(name) : undefined;
    if (!stats?.isFile() || stats.size > Source.maxBytes) return undefined;
    const { source, diagnostics } = Source.fromBytes(readFileSync(name), { name });
    return diagnostics.length === 0 ? source : undefined;
  } catch {
    return undefined;
  }
}
