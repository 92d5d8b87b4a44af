import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./layout.js";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of each package that one of `files`, given from the root, belongs to. Throws if one has none. */
export function licencesOf(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  return Array.from(folders, (folder) => noticeOf(join(ROOT, folder)))
    .sort()
    .join("\n");
}

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<string, string>;
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `== ${name} ${version} ==\n\n${readFileSync(join(folder, licence), "utf8")}`;
}
