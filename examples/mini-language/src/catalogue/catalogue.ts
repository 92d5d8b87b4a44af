import { Catalogue } from "@darn/errors";
import type { Entry } from "./entry.js";
import { MEANING, WARNINGS } from "./meaning.js";
import { RUN_TIME } from "./run-time.js";
import { DECLARED, REPORTED } from "./syntax.js";

const ENTRIES = { ...REPORTED, ...DECLARED, ...MEANING, ...RUN_TIME, ...WARNINGS };

/** The codes of the errors that Darn's reporter words. */
export type ParseCode = keyof typeof REPORTED;

/** Every diagnostic of the language: E01xx lexical, E02xx syntax, E03xx meaning, E04xx run time, Wxxxx warnings. */
export const catalogue: Catalogue<typeof ENTRIES> = new Catalogue(ENTRIES);

/** The title, the explanation and an example of each code, in the order of the codes. */
export const explanations: ReadonlyMap<string, Entry> = new Map(
  Object.entries<Entry>(ENTRIES).sort(([a], [b]) => (a < b ? -1 : 1)),
);
