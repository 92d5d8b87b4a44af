import { readFileSync } from "node:fs";
import { type Language, languages } from "./languages.js";

/** One line in so many is never fitted to, so that it can score the result. */
const HELD_OUT_EVERY = 4;

/** A text that someone wrote, and the text as they mended it. */
export interface Mistake {
  readonly broken: string;
  readonly fixed: string;
}

export interface Mistakes {
  readonly language: Language;
  readonly forFitting: readonly Mistake[];
  readonly forScoring: readonly Mistake[];
}

/**
 * Reads `LANGUAGE=FILE`, where each line of the file is a `Mistake` in JSON. A pair counts only if the grammar refuses
 * the broken text and accepts the fixed one.
 */
export function readMistakes(argument: string): Mistakes {
  const [, name = "", path = ""] = /^(\w+)=(.+)/.exec(argument) ?? [];
  if (!Object.hasOwn(languages, name)) {
    throw new RangeError(`Give LANGUAGE=FILE, with one of ${Object.keys(languages).join(", ")}.`);
  }
  const language = name as Language;
  const isValid = (text: string): boolean => languages[language].parse(text, { recovery: "none" }).status === "ok";
  const [forFitting, forScoring]: [Mistake[], Mistake[]] = [[], []];
  for (const [lineIndex, line] of readFileSync(path, "utf8").split("\n").entries()) {
    if (line.trim() === "") continue;
    const mistake = mistakeIn(line);
    if (!mistake)
      throw new RangeError(`${path}:${lineIndex + 1}: expected JSON with the strings "broken" and "fixed".`);
    if (isValid(mistake.broken) || !isValid(mistake.fixed)) continue;
    ((lineIndex + 1) % HELD_OUT_EVERY === 0 ? forScoring : forFitting).push(mistake);
  }
  return { language, forFitting, forScoring };
}

function mistakeIn(line: string): Mistake | undefined {
  try {
    const { broken, fixed } = JSON.parse(line.trim());
    return typeof broken === "string" && typeof fixed === "string" ? { broken, fixed } : undefined;
  } catch {
    return undefined;
  }
}
