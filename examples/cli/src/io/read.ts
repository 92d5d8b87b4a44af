import { closeSync, openSync, readSync } from "node:fs";
import { type Diagnostic, Source, type SourceOptions } from "@darn/errors";
import { blocking, codeOf, ioFailure, reasonOf } from "./system.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export const STANDARD_INPUT_NAME = "<stdin>";

const CHUNK_BYTES = 1 << 16;

/** The outcome of reading. An undecodable source is only fit for rendering its diagnostics. */
export type Reading =
  | { readonly status: "ok"; readonly source: Source }
  | { readonly status: "undecodable"; readonly source: Source; readonly diagnostics: readonly Diagnostic[] }
  | { readonly status: "unreadable"; readonly diagnostic: Diagnostic };

/** Reads a file into a source named `path`, or for `-` standard input into one named `<stdin>`. Never throws. */
export function readSource(path: string): Reading {
  const isStandardInput = path === STANDARD_INPUT;
  let bytes: Uint8Array;
  try {
    bytes = isStandardInput ? readToEnd(0) : readFile(path);
  } catch (error) {
    return unreadable(path, error);
  }
  return decoded(bytes, { name: isStandardInput ? STANDARD_INPUT_NAME : path });
}

export function unreadable(path: string, error: unknown): Reading {
  const what = path === STANDARD_INPUT ? "standard input" : `\`${path}\``;
  return { status: "unreadable", diagnostic: ioFailure("read", what, reasonOf(error)) };
}

export function decoded(bytes: Uint8Array, options: SourceOptions): Reading {
  const { source, diagnostics } = Source.fromBytes(bytes, options);
  return diagnostics.length === 0 ? { status: "ok", source } : { status: "undecodable", source, diagnostics };
}

function readFile(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Stops just past what a source can hold, so that an endless stream is refused like any input that is too large. */
function readToEnd(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let total = 0;
  for (const chunk of chunksOf(descriptor)) {
    chunks.push(chunk);
    total += chunk.length;
    if (total > Source.maxBytes) break;
  }
  return Buffer.concat(chunks);
}

/** The bytes of a stream, as they arrive. */
export function* chunksOf(descriptor: number): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let count = readChunk(descriptor, buffer); count > 0; count = readChunk(descriptor, buffer)) {
    yield Buffer.from(buffer.subarray(0, count));
  }
}

function readChunk(descriptor: number, buffer: Uint8Array): number {
  try {
    return blocking(() => readSync(descriptor, buffer));
  } catch (error) {
    // This is how Windows ends a pipe.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}
