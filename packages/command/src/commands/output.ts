import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ExitCode, identityOf, reasonOf } from "@darn/cli";
import { shownPath } from "../load/places.js";
import { Refusal, refusal } from "../load/refusal.js";

/**
 * Writes files into a folder, by their paths in it. Each is whole before any takes its name, and they take their names in
 * the order given. It refuses to replace one of the `inputs`.
 */
export function writeFiles(folder: string, files: ReadonlyMap<string, string>, inputs: readonly string[]): void {
  const targets = [...files].map(([name, text]) => {
    const path = join(folder, name);
    return { path, text, partial: join(dirname(path), `.${basename(path)}.${process.pid}.darn-partial`) };
  });
  const sources = new Set(inputs.map(identityOf));
  const clash = targets.find(({ path }) => existsSync(path) && sources.has(identityOf(path)));
  if (clash)
    throw refusal(
      "overwrites-grammar",
      `${shownPath(clash.path)} is a part of the grammar, and would be overwritten`,
      "give another --out-dir",
      ExitCode.usage,
    );
  const written: string[] = [];
  let current = folder;
  try {
    for (const { path, text, partial } of targets) {
      current = path;
      mkdirSync(dirname(path), { recursive: true });
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("a folder has its name");
      written.push(partial);
      writeFileSync(partial, text);
    }
    for (const { path, partial } of targets) {
      current = path;
      renameSync(partial, path);
    }
  } catch (thrown) {
    for (const partial of written) rmSync(partial, { force: true });
    const message = `cannot write ${shownPath(current)}: ${reasonOf(thrown)}`;
    throw new Refusal(
      { diagnostics: [{ severity: "error", code: "io/write", message }], sources: [] },
      ExitCode.runtime,
    );
  }
}

/** Removes the files of a folder that `isStale` picks by name, if they start with `banner`. */
export function removeStale(folder: string, banner: string, isStale: (name: string) => boolean): void {
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    const path = join(folder, entry.name);
    if (entry.isFile() && isStale(entry.name) && readFileSync(path, "utf8").startsWith(banner)) rmSync(path);
  }
}
