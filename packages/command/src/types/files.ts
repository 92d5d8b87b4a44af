import { existsSync } from "node:fs";
import { join } from "node:path";
import { DIST, entryOf } from "../load/modules.js";

/** The declarations of one of Darn's entry points. */
export const darnTypes = (specifier: string): string => join(DIST, "require", `${entryOf(specifier)}.d.ts`);

/** The declarations of a module, whose path may lack its extension. */
export function declarationAt(path: string): string | undefined {
  const [, stem = path, kind = ""] = /^(.*)\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  return [`${stem}.d.${kind}ts`, `${path}.d.ts`, join(path, "index.d.ts")].find(existsSync);
}
