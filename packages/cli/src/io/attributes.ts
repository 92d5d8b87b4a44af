/** Node has no API for access control lists or extended attributes, so the system's own tools copy them. */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";

/** The tools inherit both files as descriptors, so it does not matter what becomes of their names. */
const OLD = "/proc/self/fd/3";
const NEW = "/proc/self/fd/4";

type Run = (tool: string, args: readonly string[], input?: string) => string;

/** Whether `copyAttributes` is worth a try. Only GNU `cp` is trusted to fail if it leaves something out. */
export function canCopyAttributes(): boolean {
  try {
    return process.platform === "linux" && runnerWith([])("cp", ["--version"]).includes("GNU coreutils");
  } catch {
    return false;
  }
}

/**
 * Gives the private file `to` the owner, group, mode, access control list and extended attributes of `from`, and at no
 * moment wider access than that has. Returns false if it could not give them all.
 */
export function copyAttributes(from: number, to: number): boolean {
  const run = runnerWith([from, to]);
  try {
    const { uid, gid } = fs.fstatSync(from);
    // First, so that no rights go to the wrong group.
    fs.fchownSync(to, uid, gid);
    if (hasList(run)) copyList(run);
    run("cp", ["--attributes-only", "--preserve=mode,ownership,xattr", "--", OLD, NEW]);
    const [old, made] = [fs.fstatSync(from), fs.fstatSync(to)];
    return made.uid === old.uid && made.gid === old.gid && made.mode === old.mode;
  } catch {
    return false;
  }
}

/** Whether either file has an access control list. The new one can inherit it from its folder. */
function hasList(run: Run): boolean {
  return /^.{10}\+/m.test(run("ls", ["-lLn", "--", OLD, NEW]));
}

/**
 * `cp` can set the mode before the list, as it does for a set-ID file. For that moment the rights of the mask would go
 * to the group, or to inherited entries. So the list is set beforehand, in one step that also clears those.
 */
function copyList(run: Run): void {
  const listOf = (...files: string[]): string => run("getfacl", ["-cnE", "--", ...files]);
  // Every POSIX list has a mask. Another kind, such as that of NFSv4, would be lost.
  if (!listOf(OLD, NEW).includes("mask::")) throw new Error("the access control list is not a POSIX one");
  run("setfacl", ["--set-file=-", "--", NEW], listOf(OLD));
}

function runnerWith(descriptors: readonly number[]): Run {
  return (tool, args, input) =>
    execFileSync(tool, args, {
      input,
      encoding: "utf8",
      env: { PATH: process.env.PATH, LC_ALL: "C" },
      stdio: ["pipe", "pipe", "ignore", ...descriptors],
    });
}
