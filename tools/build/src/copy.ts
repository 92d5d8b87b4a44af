import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { folderOf, ROOT } from "./layout.js";

const SPECIFIER = /^((?:import|export)\b[^"\n]*?|\} from )"([^"\n]+)";$|\bimport\("([^"\n]+)"\)/gm;

/** How a module names a folder of its package that lies outside `dist`, as mini does its run-time library. */
const FOLDER_URL = /new URL\("((?:\.\.\/)+[\w-]+\/)", import\.meta\.url\)/g;

/** A built file, by the name of its package and its path in that package's `dist`. */
export interface Built {
  readonly name: string;
  readonly path: string;
}

/**
 * Copies built files, and all that they import, to `target`. With `linked`, each package gets a folder there and imports
 * between packages become relative, so that one copy of each serves all. Returns the paths of the copies in `target`.
 */
export function copyWithImports(entries: readonly Built[], target: string, linked: boolean): string[] {
  const placeOf = ({ name, path }: Built): string => (linked ? posix.join(name, path) : path);
  const pending = new Map(entries.map((file) => [placeOf(file), file]));
  for (const [place, file] of pending) {
    const text = readFileSync(join(ROOT, folderOf(file.name), "dist", file.path), "utf8");
    const copied = text.replace(SPECIFIER, (statement, _start, fixed?: string, dynamic?: string) => {
      const specifier = fixed ?? dynamic ?? "";
      const imported = resolve(file, specifier);
      if (!imported || (!linked && imported.name !== file.name)) return statement;
      const needed = file.path.endsWith(".d.ts")
        ? { ...imported, path: imported.path.replace(/\.js$/, ".d.ts") }
        : imported;
      pending.set(placeOf(needed), needed);
      const relative = posix.relative(posix.dirname(place), placeOf(imported));
      return statement.replace(`"${specifier}"`, `"${relative.startsWith(".") ? relative : `./${relative}`}"`);
    });
    write(join(target, place), withFolders(copied, file, dirname(join(target, place))));
  }
  return [...pending.keys()];
}

/** Copies the folders that a module names to `destination`, where its own copy goes, and makes it name those. */
function withFolders(text: string, { name, path }: Built, destination: string): string {
  return text.replace(FOLDER_URL, (expression, relative: string) => {
    const folder = posix.basename(relative);
    cpSync(join(ROOT, folderOf(name), "dist", dirname(path), relative), join(destination, folder), { recursive: true });
    return expression.replace(relative, `./${folder}/`);
  });
}

function resolve({ name, path }: Built, specifier: string): Built | undefined {
  if (specifier.startsWith(".")) return { name, path: posix.join(posix.dirname(path), specifier) };
  const [scope, other, entry = "index"] = specifier.split("/");
  return scope === "@darn" && other ? { name: other, path: `${entry}.js` } : undefined;
}

export function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
