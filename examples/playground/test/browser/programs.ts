import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of `names` that is on PATH. */
export function findProgram(names: string[], debianPackage: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
  if (path) return path;
  throw new Error(
    `The browser tests need one of ${names.join(", ")} on PATH. On Debian, run \`apt-get install ${debianPackage}\`.`,
  );
}
