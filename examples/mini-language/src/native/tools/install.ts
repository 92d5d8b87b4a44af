import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { identityOf, reasonOf } from "@darn/cli";
import { DiagnosticError } from "@darn/errors";

export function unwritable(path: string, error: unknown): DiagnosticError {
  const message = `cannot write \`${path}\`: ${reasonOf(error)}`;
  return new DiagnosticError({ severity: "error", code: "io/write", message });
}

function statsOf(file: string | number): fs.BigIntStats | undefined {
  try {
    return typeof file === "number" ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * Throws a `DiagnosticError` unless a program can be put at `path` and harm nothing. `inputs` are the paths or
 * descriptors that it is made from.
 */
export function checkDestination(path: string, inputs: readonly (string | number)[]): void {
  const there = statsOf(path);
  const isThere = (other: fs.BigIntStats | undefined): boolean =>
    other?.dev === there?.dev && other?.ino === there?.ino;
  if (there?.isDirectory() || path.endsWith("/")) throw unwritable(path, "it is a folder, not a file");
  if (there && !there.isFile()) throw unwritable(path, "it is not an ordinary file");
  if (there && inputs.map(statsOf).some(isThere)) throw unwritable(path, "it is a source of the program");
  const folder = dirname(identityOf(path));
  if (!statsOf(folder)?.isDirectory()) throw unwritable(path, `there is no folder \`${dirname(path)}\``);
  try {
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw unwritable(path, error);
  }
}

/**
 * Puts an executable at `path` in one step, so that a failure leaves what was there, and a running program can be
 * built again. It writes through a symbolic link.
 */
export function install(executable: string, path: string): void {
  const target = identityOf(path);
  // A file can be renamed only within its file system, and the workspace may lie on another.
  const partial = join(dirname(target), `.mini-${crypto.randomUUID()}`);
  try {
    fs.copyFileSync(executable, partial, fs.constants.COPYFILE_EXCL);
    fs.renameSync(partial, target);
  } catch (error) {
    fs.rmSync(partial, { force: true });
    throw unwritable(path, error);
  }
}
