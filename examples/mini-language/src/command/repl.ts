import { createInterface } from "node:readline";
import { runInNewContext } from "node:vm";
import { ExitCode, type Job, stdout } from "@darn/cli";
import { carriesOn, progressOf } from "../repl/entry-end.js";
import { Session } from "../repl/session.js";
import { type Flags, parseOptions } from "./actions.js";
import { importReader } from "./imports.js";

const GREETING = "Type statements or expressions. Ctrl-C drops an entry or stops a run, and Ctrl-D leaves.\n";

/** Reads entries from standard input and runs each. It prompts only at a terminal. */
export async function repl(job: Job, flags: Flags, isInteractive: boolean): Promise<void> {
  const reader = new Repl(job, flags, isInteractive);
  if (isInteractive) await reader.readTerminal();
  else reader.readPipe();
}

class Repl {
  readonly #job: Job;
  readonly #flags: Flags;
  readonly #isInteractive: boolean;
  readonly #session: Session;
  #lines: string[] = [];
  /** The lines could end here, but in a pipe the next may yet belong to them. */
  #isHeld = false;
  #hasReader = true;

  constructor(job: Job, flags: Flags, isInteractive: boolean) {
    this.#job = job;
    this.#flags = flags;
    this.#isInteractive = isInteractive;
    this.#session = new Session({ ...parseOptions(job, flags), readFile: importReader() });
  }

  readPipe(): void {
    const isAtEnd = this.#job.readLines((line) => {
      this.#take(line);
      return this.#hasReader;
    });
    if (isAtEnd) this.#submit();
  }

  async readTerminal(): Promise<void> {
    const input = createInterface({
      input: process.stdin,
      output: process.stdout,
      crlfDelay: Number.POSITIVE_INFINITY,
    });
    const prompt = (): void => {
      input.setPrompt(this.#lines.length > 0 ? "... " : ">>> ");
      input.prompt();
    };
    input.on("SIGINT", () => {
      this.#lines = [];
      input.write(null, { ctrl: true, name: "e" });
      input.write(null, { ctrl: true, name: "u" });
      stdout.write("\n");
      prompt();
    });
    stdout.write(GREETING);
    prompt();
    try {
      for await (const line of input) {
        this.#take(line);
        prompt();
      }
      stdout.write("\n");
      this.#submit();
    } finally {
      input.close();
      process.stdin.destroy();
    }
  }

  #take(line: string): void {
    if (this.#isHeld && !carriesOn(this.#lines, line)) this.#submit();
    this.#lines.push(line);
    const progress = progressOf(this.#lines);
    this.#isHeld = progress === "extensible" && !this.#isInteractive;
    if (progress !== "open" && !this.#isHeld) this.#submit();
  }

  #submit(): void {
    const text = this.#lines.join("\n");
    this.#lines = [];
    this.#isHeld = false;
    if (text.trim() === "") return;
    const job = this.#job;
    const entry = this.#session.check(text);
    job.report(entry.diagnostics, this.#session.sources);
    job.flush();
    const print = (line: string): boolean => {
      this.#hasReader = stdout.write(`${line}\n`);
      return this.#hasReader;
    };
    this.#interruptibly(() => {
      job.report(entry.run({ print, maxSteps: this.#flags.maxSteps }), this.#session.sources, ExitCode.runtime);
    });
    job.flush();
  }

  /** A run blocks the event loop, so only `node:vm` can end it on Ctrl-C and leave the session alive. */
  #interruptibly(work: () => void): void {
    if (!this.#isInteractive) {
      work();
      return;
    }
    process.stdin.setRawMode(false);
    try {
      runInNewContext("work()", { work }, { breakOnSigint: true });
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw thrown;
      stdout.write("\nstopped\n");
    } finally {
      process.stdin.setRawMode(true);
    }
  }
}
