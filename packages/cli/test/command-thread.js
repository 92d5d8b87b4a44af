// The thread of `inProcess`. The commands use the descriptors 0, 1 and 2 directly, so those are what it stands in for.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import tty from "node:tty";
import { workerData } from "node:worker_threads";

const { program, factory, port, done } = workerData;
const { readSync, writeSync } = fs;
let unread;
let written;

fs.readSync = (descriptor, buffer, ...rest) => {
  if (descriptor !== 0) return readSync(descriptor, buffer, ...rest);
  const count = unread.copy(buffer);
  unread = unread.subarray(count);
  return count;
};
fs.writeSync = (descriptor, bytes, offset, ...rest) => {
  if (!(descriptor in written)) return writeSync(descriptor, bytes, offset, ...rest);
  written[descriptor].push(Buffer.from(bytes.subarray(offset)));
  return bytes.length - offset;
};
tty.isatty = () => false;
syncBuiltinESMExports();

const { runProgram } = await import("../dist/index.js");
const { [factory]: makeProgram } = await import(program);

port.on("message", async ({ args, input, env }) => {
  unread = Buffer.from(input);
  written = { 1: [], 2: [] };
  Object.assign(process, { argv: [process.execPath, "main.js", ...args], env, exitCode: 0 });
  await runProgram(makeProgram());
  port.postMessage({ status: process.exitCode, stdout: Buffer.concat(written[1]), stderr: Buffer.concat(written[2]) });
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
