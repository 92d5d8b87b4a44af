import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { afterAll } from "vitest";

/** A command that takes longer is taken to hang. */
const PATIENCE_MS = 50_000;

/**
 * Runs a built command as `spawnSync` would, without starting Node for each run. It runs in a thread that has the stack
 * of a process, and its own arguments, environment and standard streams. Pipes, signals and terminals need a process.
 */
export function inProcess(program: URL, factory: string) {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("command-thread.js", import.meta.url), {
    workerData: { program: program.href, factory, port: port2, done },
    transferList: [port2],
    resourceLimits: { stackSizeMb: 1 },
  });
  afterAll(() => worker.terminate());

  return (line: string, { cwd, input = "", env = {}, encoding = "utf8" }) => {
    const home = process.cwd();
    process.chdir(cwd);
    Atomics.store(done, 0, 0);
    port1.postMessage({ args: line.split(" ").filter(Boolean), input: Buffer.from(input), env });
    Atomics.wait(done, 0, 0, PATIENCE_MS);
    process.chdir(home);
    const result = receiveMessageOnPort(port1)?.message;
    if (!result) throw new Error(`"${line}" did not end`);
    const decoded = (bytes) => (encoding === "buffer" ? Buffer.from(bytes) : Buffer.from(bytes).toString(encoding));
    return { status: result.status, stdout: decoded(result.stdout), stderr: decoded(result.stderr) };
  };
}
