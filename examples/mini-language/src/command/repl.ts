import { createInterface, type Interface } from "node:readline";
import { runInNewContext } from "node:vm";
import { ExitCode, type Job, stdout } from "@darn/cli";
import { allowsElse, isUnfinished, Session } from "../repl/session.js";
import { type Flags, parseOptions } from "./actions.js";
import { importReader } from "./imports.js";

const GREETING = "Type statements or expressions. Ctrl-C drops an entry or stops a run, and Ctrl-D leaves.\n";

const CARRIES_ON = /^\s*(?:$|\/\/|else\b)/;

/** Reads entries from standard input and runs each. It prompts only at a terminal. */
export function repl(job: Job, flags: Flags, isInteractive: boolean): Promise<void> {
  return new Repl(job, flags, isInteractive).read();
}

class Repl {
  readonly #job: Job;
  readonly #flags: Flags;
  readonly #isInteractive: boolean;
  readonly #session: Session;
  readonly #input: Interface;
  #lines: string[] = [];
  /** The lines are whole, but in a pipe an `else` may yet follow. */
  #isHeld = false;
  #hasReader = true;

  constructor(job: Job, flags: Flags, isInteractive: boolean) {
    this.#job = job;
    this.#flags = flags;
    this.#isInteractive = isInteractive;
    this.#session = new Session({ ...parseOptions(job, flags), readFile: importReader() });
    const output = isInteractive ? process.stdout : undefined;
    this.#input = createInterface({ input: process.stdin, output, crlfDelay: Number.POSITIVE_INFINITY });
    this.#input.on("SIGINT", () => this.#dropEntry());
  }

  async read(): Promise<void> {
    if (this.#isInteractive) stdout.write(GREETING);
    this.#prompt();
    try {
      for await (const line of this.#input) {
        this.#take(line);
        if (!this.#hasReader) return;
        this.#prompt();
      }
      if (this.#isInteractive) stdout.write("\n");
      this.#submit();
    } finally {
      this.#input.close();
      process.stdin.destroy();
    }
  }

  #prompt(): void {
    if (!this.#isInteractive) return;
    this.#input.setPrompt(this.#lines.length > 0 ? "... " : ">>> ");
    this.#input.prompt();
  }

  #dropEntry(): void {
    this.#lines = [];
    this.#input.write(null, { ctrl: true, name: "e" });
    this.#input.write(null, { ctrl: true, name: "u" });
    stdout.write("\n");
    this.#prompt();
  }

  #take(line: string): void {
    if (this.#isHeld && !CARRIES_ON.test(line)) this.#submit();
    this.#lines.push(line);
    const text = `${this.#lines.join("\n")}\n`;
    this.#isHeld = !this.#isInteractive && allowsElse(text);
    if (!this.#isHeld && !isUnfinished(text)) this.#submit();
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
