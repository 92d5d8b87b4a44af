import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic } from "@darn/errors";
import { ExitCode } from "../exit-code.js";
import { PRIVATE_MODE } from "../io/copies.js";
import { firstBytes, writeAt } from "../io/disk.js";
import { stdout } from "../io/output.js";
import { chunksAt, chunksOf } from "../io/read.js";
import { writeFailure } from "../io/refusal.js";
import { replaceContent, unfinishedRewrite, writableTarget } from "../io/rewrite.js";
import type { Job } from "../job.js";

/** Where the lines of an input go while they are mended. */
export interface MendedCopy {
  /** The bytes of the input. */
  read(): Iterable<Uint8Array>;
  /** Asked before a line is changed. If the answer is no, the reason has been reported. */
  acceptsChange(): boolean;
  add(bytes: Uint8Array): void;
  /** Writes what was added. Returns false once there is no point in reading on. */
  flush(): boolean;
  /** Called only if the input was read to its end. */
  commit(): Promise<void>;
  close(): void;
}

/** From standard input to standard output. */
export class PipedCopy implements MendedCopy {
  readonly #added: Uint8Array[] = [];

  read(): Iterable<Uint8Array> {
    return chunksOf(0);
  }

  acceptsChange(): boolean {
    return true;
  }

  add(bytes: Uint8Array): void {
    this.#added.push(bytes);
  }

  flush(): boolean {
    return stdout.write(Buffer.concat(this.#added.splice(0)));
  }

  async commit(): Promise<void> {}

  close(): void {}
}

/**
 * Back into the file. Nothing is written before the first change. From there on the lines go to a spool: a file that is open but
 * has no name, so that a command that is interrupted before `commit` leaves nothing behind.
 */
export class FileCopy implements MendedCopy {
  readonly #job: Job;
  readonly #path: string;
  readonly #hash = createHash("sha256");
  readonly #added: Uint8Array[] = [];
  #bytesBeforeSpool = 0;
  #spool: number | undefined;
  #spooledBytes = 0;
  #hasFailed = false;

  constructor(job: Job, path: string) {
    this.#job = job;
    this.#path = path;
    const unfinished = unfinishedRewrite(path);
    if (unfinished) this.#fail(unfinished);
  }

  *read(): Generator<Uint8Array> {
    for (const chunk of chunksAt(this.#path)) {
      this.#hash.update(chunk);
      yield chunk;
    }
  }

  acceptsChange(): boolean {
    if (this.#spool === undefined && !this.#hasFailed) {
      this.#attempt(() => {
        const temporary = join(dirname(writableTarget(this.#path)), `.${randomUUID()}.tmp`);
        this.#spool = fs.openSync(temporary, "wx+", PRIVATE_MODE);
        fs.unlinkSync(temporary);
      });
    }
    return !this.#hasFailed;
  }

  add(bytes: Uint8Array): void {
    if (this.#spool === undefined) this.#bytesBeforeSpool += bytes.length;
    else this.#added.push(bytes);
  }

  flush(): boolean {
    const spool = this.#spool;
    const bytes = Buffer.concat(this.#added.splice(0));
    if (spool === undefined) return true;
    this.#attempt(() => {
      writeAt(spool, bytes, this.#spooledBytes);
      this.#spooledBytes += bytes.length;
    });
    return true;
  }

  async commit(): Promise<void> {
    const spool = this.#spool;
    if (spool === undefined) return;
    const digest = this.#hash.digest("hex");
    const failure = await replaceContent(this.#path, {
      keptBytes: this.#bytesBeforeSpool,
      chunks: () => firstBytes(spool, this.#spooledBytes),
      isCurrent: (target) => digestOf(target) === digest,
    });
    if (failure) this.#fail(failure);
    this.close();
  }

  close(): void {
    if (this.#spool !== undefined) fs.closeSync(this.#spool);
    this.#spool = undefined;
  }

  #attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.#fail(writeFailure(this.#path, error));
    }
  }

  #fail(failure: Diagnostic): void {
    // Fixes are listed as they are made, so some have been by now.
    const message = this.#spool === undefined ? failure.message : `${failure.message}; none of its fixes was saved`;
    this.#job.fail({ ...failure, message }, ExitCode.runtime);
    this.#hasFailed = true;
    this.close();
  }
}

function digestOf(path: string): string {
  const hash = createHash("sha256");
  for (const chunk of chunksAt(path)) hash.update(chunk);
  return hash.digest("hex");
}
