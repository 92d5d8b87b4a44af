import { createRequire } from "node:module";
import { ExitCode } from "@darn/cli";
import { refusal } from "./refusal.js";

export type Esbuild = typeof import("esbuild");

/** The file of an optional peer: the one beside the grammar, or else the one beside Darn. */
export function findPeer(specifier: string, grammar: string, looksBesideDarn = true): string | undefined {
  for (const base of looksBesideDarn ? [grammar, import.meta.url] : [grammar]) {
    try {
      return createRequire(base).resolve(specifier);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

/** Throws a refusal that says what needs it, where it is not installed. */
export function esbuildFor(grammar: string, purpose: string): Esbuild {
  const file = findPeer("esbuild", grammar);
  if (file) return createRequire(grammar)(file) as Esbuild;
  throw refusal(
    "missing-peer",
    `${purpose} needs esbuild, which is not installed`,
    "install it with `npm install --save-dev esbuild`",
    ExitCode.runtime,
  );
}
