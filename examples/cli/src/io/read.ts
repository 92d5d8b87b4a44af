import { closeSync, openSync, readSync } from "node:fs";
import { type Diagnostic, Source } from "@darn/errors";
import { blocking, codeOf, ioFailure, reasonOf } from "./system.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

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
    const what = isStandardInput ? "standard input" : `\`${path}\``;
    return { status: "unreadable", diagnostic: ioFailure("read", what, reasonOf(error)) };
  }
  const { source, diagnostics } = Source.fromBytes(bytes, { name: isStandardInput ? "<stdin>" : path });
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
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= Source.maxBytes; ) {
    const count = readChunk(descriptor, buffer);
    if (count === 0) break;
    chunks.push(Buffer.from(buffer.subarray(0, count)));
    total += count;
  }
  return Buffer.concat(chunks);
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
