import { closeSync, openSync, readSync, statSync } from "node:fs";
import { type Diagnostic, Source, type SourceOptions } from "@darn/errors";
import { blocking, codeOf, ioFailure, reasonOf } from "./system.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export const STANDARD_INPUT_NAME = "<stdin>";

const CHUNK_BYTES = 1 << 16;

/** How much is shown of an input that is too large. */
const GLIMPSE_BYTES = 32;

/** The outcome of reading. An undecodable source is only fit for rendering its diagnostics. */
export type Reading =
  | { readonly status: "ok"; readonly source: Source }
  | { readonly status: "undecodable"; readonly source: Source; readonly diagnostics: readonly Diagnostic[] }
  | { readonly status: "unreadable"; readonly diagnostic: Diagnostic };

/** Reads a file into a source named `path`, or for `-` standard input into one named `<stdin>`. Never throws. */
export function readSource(path: string): Reading {
  let content: Content;
  try {
    content = readToEnd(path);
  } catch (error) {
    return unreadable(path, error);
  }
  return content.isWhole ? decoded(content.bytes, { name: nameOf(path) }) : tooLarge(content.bytes, nameOf(path));
}

/** What diagnostics call the input at `path`. */
export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? STANDARD_INPUT_NAME : path;
}

export function unreadable(path: string, error: unknown): Reading {
  const what = path === STANDARD_INPUT ? "standard input" : `\`${path}\``;
  return { status: "unreadable", diagnostic: ioFailure("read", what, reasonOf(error)) };
}

export function decoded(bytes: Uint8Array, options: SourceOptions): Reading {
  const { source, diagnostics } = Source.fromBytes(bytes, options);
  return diagnostics.length === 0 ? { status: "ok", source } : { status: "undecodable", source, diagnostics };
}

/** All the bytes of an input, or the first few of one that is more than a source can hold. */
interface Content {
  readonly bytes: Uint8Array;
  readonly isWhole: boolean;
}

/** A file is too large by its size. A stream, which may be endless, is so once it has given too much. */
function readToEnd(path: string): Content {
  // Standard input may have been read in part already, so its size says nothing.
  const size = path === STANDARD_INPUT ? 0 : statSync(path).size;
  const chunks: Uint8Array[] = [];
  let total = 0;
  for (const chunk of chunksAt(path)) {
    chunks.push(chunk);
    total += chunk.length;
    if (Math.max(size, total) > Source.maxBytes) return { bytes: Buffer.concat(chunks, GLIMPSE_BYTES), isWhole: false };
  }
  return { bytes: Buffer.concat(chunks), isWhole: true };
}

/** What `Source.fromBytes` would give for the whole input. */
function tooLarge(glimpse: Uint8Array, name: string): Reading {
  const source = new Source(new TextDecoder("utf-8", { ignoreBOM: true }).decode(glimpse), { name });
  const diagnostic: Diagnostic = {
    severity: "error",
    code: "encoding/too-large",
    message: `the input is too large: the limit is ${Source.maxBytes / 1e6} MB`,
    labels: [{ span: { source: name, start: 0, end: source.text.length }, message: "the input starts like this" }],
  };
  return { status: "undecodable", source, diagnostics: [diagnostic] };
}

/** The bytes of a file, or for `-` of standard input, as they arrive. */
export function* chunksAt(path: string): Generator<Uint8Array> {
  const descriptor = path === STANDARD_INPUT ? 0 : openSync(path, "r");
  try {
    yield* chunksOf(descriptor);
  } finally {
    if (path !== STANDARD_INPUT) closeSync(descriptor);
  }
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
