import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The command as the package ships it, with its own copy of the run-time library. */
export const MAIN = fileURLToPath(new URL("../../../../dist/mini-language/main.js", import.meta.url));

/** Runs a file to its end. The status is the exit code, or the name of a signal. */
export function start(file, args = [], options = {}) {
  return new Promise((settle) => {
    const child = execFile(file, args, { maxBuffer: 1 << 28, ...options, encoding: "buffer" }, (_, stdout, stderr) =>
      // Latin-1 keeps every byte, so that two outputs are compared as bytes.
      settle({ status: child.exitCode ?? child.signalCode, stdout: stdout.toString("latin1"), stderr: `${stderr}` }),
    );
    child.stdin.on("error", () => {}).end(options.input);
  });
}

/** A folder to work in and one for temporary files, which last as long as a test. */
export function scratch({ onTestFinished }) {
  const root = fs.mkdtempSync(join(tmpdir(), "mini-test-"));
  const [cwd, temporary] = [join(root, "my work"), join(root, "my tmp")];
  for (const folder of [cwd, temporary]) fs.mkdirSync(folder);
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const env = { PATH: process.env.PATH, TMPDIR: temporary };
  return {
    root,
    cwd,
    temporary,
    env,
    save: (name, content) => fs.writeFileSync(join(cwd, name), content),
    read: (name) => fs.readFileSync(join(cwd, name), "utf8"),
    list: () => fs.readdirSync(cwd).sort(),
    leftovers: () => fs.readdirSync(temporary),
    mini: (args, options = {}) => start(process.execPath, [MAIN, ...args], { cwd, env, ...options }),
  };
}
