import { readFileSync } from "node:fs";
import { basename, dirname, parse, relative, resolve, sep } from "node:path";
import { BANNER } from "../build/assemble.js";
import { DARN, DIST } from "../load/modules.js";
import { Excerpts } from "./excerpts.js";
import { darnTypes, declarationAt } from "./files.js";

const SPECIFIER = /(\bfrom |\bimport\(|^import )(["'])([^"'\n]+)\2/gm;

/**
 * Copies declarations with all that they import, but for other packages, so that whoever uses them needs no Darn. The entry
 * becomes `NAME.d.ts`, and the rest goes into `NAME.types/`. What `tsc` has written lies under `out` by its absolute path.
 */
export function selfContained(entry: string, name: string, out: string): Map<string, string> {
  const targetOf = (specifier: string, file: string): string | undefined => {
    if (DARN.test(specifier)) return darnTypes(specifier);
    if (!specifier.startsWith(".")) return undefined;
    const original = file.startsWith(out) ? resolve(parse(out).root, relative(out, file)) : file;
    return declarationAt(resolve(dirname(file), specifier)) ?? declarationAt(resolve(dirname(original), specifier));
  };
  const importsOf = (text: string, file: string): string[] =>
    Array.from(text.matchAll(SPECIFIER)).flatMap(([, , , specifier = ""]) => targetOf(specifier, file) ?? []);

  // The author's files go first, since Darn's keep only what those mention.
  const excerpts = new Excerpts();
  const files = new Set([entry]);
  const texts = new Map<string, string>();
  for (const file of files) {
    if (isDarns(file)) continue;
    const text = readFileSync(file, "utf8").replace(/^#!.*\n/, "");
    texts.set(file, text);
    for (const imported of new Set(importsOf(text, file))) {
      files.add(imported);
      if (isDarns(imported)) for (const word of mentioned(text, imported)) excerpts.need(imported, word);
    }
  }
  for (const file of files) {
    if (!isDarns(file)) continue;
    texts.set(file, excerpts.text(file));
    for (const imported of importsOf(excerpts.text(file), file)) files.add(imported);
  }

  const places = placesOf(files, name);
  const linked = (text: string, file: string): string =>
    text.replace(SPECIFIER, (whole, before: string, _quote, specifier: string) => {
      const imported = targetOf(specifier, file);
      const place = imported && places.get(imported);
      if (!place) return whole;
      const way = file === entry ? `./${place}` : imported === entry ? `../${place}` : `./${basename(place)}`;
      return before + JSON.stringify(`${way}.js`);
    });
  return new Map([...texts].map(([file, text]) => [`${places.get(file)}.d.ts`, `${BANNER}\n${linked(text, file)}`]));
}

const isDarns = (file: string): boolean => file.startsWith(DIST + sep);

/** The names that a text may take from a module. One with `export *` may pass on any. */
const mentioned = (text: string, imported: string): string[] =>
  (/^export \* from/m.test(text) ? readFileSync(imported, "utf8") : text).match(/\w+/g) ?? [];

/** A name for each file, of which the first is the entry. No two are one name to a file system. */
function placesOf(files: ReadonlySet<string>, name: string): Map<string, string> {
  const taken = new Set<string>();
  const placeOf = (file: string): string => {
    const own = basename(file).replace(/\.d\.[cm]?ts$/, "");
    const stem = `${isDarns(file) ? "darn-" : ""}${own === "index" ? basename(dirname(file)) : own}`
      .replace(/[^\w-]/g, "_")
      .toLowerCase();
    let free = stem;
    for (let count = 2; taken.has(free); count++) free = `${stem}-${count}`;
    taken.add(free);
    return `${name}.types/${free}`;
  };
  return new Map(Array.from(files, (file, index) => [file, index === 0 ? name : placeOf(file)]));
}
