import { identityOf, readSource, STANDARD_INPUT } from "@darn/cli";
import { plainText, Source } from "@darn/errors";
import type { ReadFile } from "../check/load.js";

/** Reads imports from the disk. A file that is reached by several paths keeps the first as its name. */
export function importReader(entries: Iterable<string> = []): ReadFile {
  const names = new Map<string, string>();
  const nameOf = (path: string): string => {
    const identity = identityOf(path);
    const name = names.get(identity) ?? path;
    names.set(identity, name);
    return name;
  };
  for (const path of entries) if (path !== STANDARD_INPUT) nameOf(path);
  return (path) => {
    const reading = readSource(path === STANDARD_INPUT ? `./${path}` : path);
    if (reading.status === "ok") return new Source(reading.source.text, { name: nameOf(path) });
    const failures = reading.status === "unreadable" ? [reading.diagnostic] : reading.diagnostics;
    return { problem: failures.map(({ message }) => plainText(message)).join("; ") };
  };
}
