import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { DiagnosticError } from "@darn/errors";
import { blocking, codeOf, ioFailure, reasonOf } from "./system.js";

/** What a write fails with once the reader has gone, on POSIX pipes, sockets and Windows. */
const READER_GONE = new Set<string | undefined>(["EPIPE", "ECONNRESET", "EOF"]);

/** A standard stream that is written synchronously, so that nothing piles up in memory or is lost at exit. */
class Output {
  readonly isTTY: boolean;
  readonly #name: "stdout" | "stderr";
  readonly #descriptor: number;
  #isOpen = true;

  constructor(name: "stdout" | "stderr") {
    this.#name = name;
    this.#descriptor = name === "stdout" ? 1 : 2;
    this.isTTY = isatty(this.#descriptor);
  }

  get columns(): number | undefined {
    return this.isTTY ? process[this.#name].columns : undefined;
  }

  /** Returns false once nobody reads any more, as after `| head`. Any other failure throws a `DiagnosticError`, once. */
  write(data: string | Uint8Array): boolean {
    // A Windows console needs Node's own conversion from UTF-8.
    if (this.isTTY) process[this.#name].write(data);
    else if (this.#isOpen) this.#writeAll(typeof data === "string" ? Buffer.from(data) : data);
    return this.#isOpen;
  }

  #writeAll(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length; ) done += blocking(() => writeSync(this.#descriptor, bytes, done));
    } catch (error) {
      this.#isOpen = false;
      // A failure of standard error has nowhere to be told.
      if (READER_GONE.has(codeOf(error)) || this.#name === "stderr") return;
      throw new DiagnosticError(ioFailure("write", "to standard output", reasonOf(error)));
    }
  }
}

export const stdout: Output = new Output("stdout");
export const stderr: Output = new Output("stderr");
