import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { reasonOf } from "@darn/cli";
import { DiagnosticError } from "@darn/errors";

const STOP_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** Of what a process writes, only so much is kept. A traceback in JSON is far smaller. */
const MAX_OUTPUT_BYTES = 1 << 24;

/** How a process ended. With an `error`, it never started. */
export interface Ending {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly error: Error | undefined;
  /** What it wrote to the streams that it did not inherit. */
  readonly output: string;
}

/** A temporary folder, and the processes that work in it. None of them is started by a shell. */
export interface Workspace {
  /** The absolute path of a file in the folder, so that no tool can take it for an option. */
  path(name: string): string;
  /** Runs a tool, whose own temporary files go into the folder too. */
  runTool(command: string, args: readonly string[]): Promise<Ending>;
  /** Runs a program that writes to this process's standard output. */
  runProgram(command: string, args: readonly string[]): Promise<Ending>;
}

/**
 * Does `work`, then stops what still runs and removes the folder. A signal that asks this process to stop, as Ctrl-C
 * does, stops the work at once, and takes effect when the folder is gone.
 */
export async function inWorkspace<Result>(work: (workspace: Workspace) => Promise<Result>): Promise<Result> {
  const processes = new Processes();
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held ??= signal;
    void processes.stop();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  let made: string | undefined;
  try {
    const folder = makeFolder();
    made = folder;
    // A tool leads a group of its own, so that stopping it stops the passes that it has started.
    const tool: SpawnOptions = { detached: true, env: { ...process.env, TMPDIR: folder } };
    return await work({
      path: (name) => join(folder, name),
      runTool: (command, args) => processes.run(command, args, { ...tool, stdio: ["ignore", "pipe", "pipe"] }),
      runProgram: (command, args) => processes.run(command, args, { stdio: ["ignore", "inherit", "pipe"] }),
    });
  } finally {
    await processes.stop();
    if (made) rmSync(made, { recursive: true, force: true, maxRetries: 3 });
    // Node hands out signals when its event loop polls, and only between two immediates is it sure to.
    await setImmediate();
    await setImmediate();
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  }
}

function makeFolder(): string {
  try {
    return mkdtempSync(join(resolve(tmpdir()), "mini-"));
  } catch (error) {
    throw new DiagnosticError({
      severity: "error",
      code: "io/write",
      message: `cannot make a temporary folder in \`${tmpdir()}\`: ${reasonOf(error)}`,
      help: ["set TMPDIR to a folder that can be written"],
    });
  }
}

class Processes {
  /** For each, what stops it and when it has ended. */
  readonly #running = new Map<() => void, Promise<Ending>>();
  #isStopped = false;

  async run(command: string, args: readonly string[], options: SpawnOptions): Promise<Ending> {
    if (this.#isStopped) return { status: null, signal: "SIGKILL", error: undefined, output: "" };
    let child: ChildProcess;
    try {
      child = spawn(command, args, options);
    } catch (error) {
      return { status: null, signal: null, error: error as Error, output: "" };
    }
    const stop = (): void => kill(child, options.detached === true);
    const ending = endingOf(child).finally(() => this.#running.delete(stop));
    this.#running.set(stop, ending);
    return ending;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    for (const stop of this.#running.keys()) stop();
    await Promise.all(this.#running.values());
  }
}

function kill({ pid }: ChildProcess, leadsGroup: boolean): void {
  try {
    if (pid !== undefined) process.kill(leadsGroup ? -pid : pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

function endingOf(child: ChildProcess): Promise<Ending> {
  const chunks: Buffer[] = [];
  let byteCount = 0;
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (chunk: Buffer) => {
      if (byteCount < MAX_OUTPUT_BYTES) chunks.push(chunk);
      byteCount += chunk.length;
    });
  }
  return new Promise((settle) => {
    child.on("error", (error) => settle({ status: null, signal: null, error, output: "" }));
    child.on("close", (status, signal) =>
      settle({ status, signal, error: undefined, output: Buffer.concat(chunks).toString() }),
    );
  });
}
