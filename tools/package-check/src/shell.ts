import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** Returns the standard output of a command. Throws if it fails. */
export function run(folder: string, command: string, args: readonly string[], input?: string): string {
  return execFileSync(command, args, { cwd: folder, input, encoding: "utf8", stdio: "pipe" });
}

export function expectOutput(what: string, actual: string, expected: string): void {
  if (actual.trim() !== expected)
    throw new Error(`${what} printed ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
}

/** Makes `folder` a new project, and installs `specs` there with npm. */
export function createProject(folder: string, specs: readonly string[]): void {
  mkdirSync(folder);
  writeFiles(folder, { "package.json": "{}" });
  run(folder, "npm", ["install", "--no-audit", "--no-fund", ...specs]);
}
