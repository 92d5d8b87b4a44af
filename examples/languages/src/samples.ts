import { readdirSync, readFileSync } from "node:fs";
import type { Language } from "./languages.js";

// By way of the root, so that it also holds in the fitting tool, which is bundled.
const SAMPLES = new URL("../../../examples/languages/samples/", import.meta.url);

/** The valid texts of a language, from `samples/`. Those in `samples/unseen/` are never fitted to, so they can score a fit. */
export function samplesOf(language: Language | `unseen/${Language}`): string[] {
  const folder = new URL(`${language}/`, SAMPLES);
  return readdirSync(folder)
    .sort()
    .map((file) => readFileSync(new URL(file, folder), "utf8"));
}
