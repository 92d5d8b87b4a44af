import * as util from "node:util";
import type { Diagnostic } from "@darn/errors";

const RETRY_MILLISECONDS = 2;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of the path is not a folder",
  ELOOP: "its symbolic links form a loop",
};

/** The code, such as `"ENOENT"`, of an error from the operating system. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Why a system call failed, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", errno = 0 } = error as NodeJS.ErrnoException;
  // Deno lacks this function, and a module that imports it by name does not load there.
  const described = util.getSystemErrorMap?.().get(errno)?.[1];
  return REASONS[code] ?? described ?? /^E[A-Z]+: ([^,]+),/.exec(error.message)?.[1] ?? error.message;
}

export function ioFailure(verb: "read" | "write", what: string, reason: string, help?: string): Diagnostic {
  const message = `cannot ${verb} ${what}: ${reason}`;
  return { severity: "error", code: `io/${verb}`, message, ...(help === undefined ? {} : { help: [help] }) };
}

/** Repeats a read or write until its descriptor is ready: an inherited pipe or terminal may be non-blocking. */
export function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
