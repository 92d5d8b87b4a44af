import { readFileSync } from "node:fs";
import { type Language, languages } from "./languages.js";

/** A text that someone wrote, and the text as they mended it. */
export interface Mistake {
  readonly broken: string;
  readonly fixed: string;
}

export interface Mistakes {
  readonly language: Language;
  readonly mistakes: readonly Mistake[];
}

/** Reads `LANGUAGE=FILE`. A mistake counts only if the grammar refuses the broken text and accepts the fixed one. */
export function readMistakes(argument: string): Mistakes {
  const [, name = "", path = ""] = /^(\w+)=(.+)/.exec(argument) ?? [];
  if (!Object.hasOwn(languages, name)) {
    throw new RangeError(`Give LANGUAGE=FILE, with one of ${Object.keys(languages).join(", ")}.`);
  }
  const language = name as Language;
  const isValid = (text: string): boolean => languages[language].parse(text, { recovery: "none" }).status === "ok";
  const all = mistakesIn(readFileSync(path, "utf8"), path);
  return { language, mistakes: all.filter(({ broken, fixed }) => isValid(fixed) && !isValid(broken)) };
}

/** Reads the text of a file in which each line is a `Mistake` in JSON. */
export function mistakesIn(text: string, path: string): Mistake[] {
  return text.split("\n").flatMap((line, lineIndex) => {
    const mistake = line.trim() === "" ? [] : mistakeIn(line);
    if (mistake) return mistake;
    throw new RangeError(`${path}:${lineIndex + 1}: expected JSON with the strings "broken" and "fixed".`);
  });
}

function mistakeIn(line: string): Mistake | undefined {
  try {
    const { broken, fixed } = JSON.parse(line.trim());
    return typeof broken === "string" && typeof fixed === "string" ? { broken, fixed } : undefined;
  } catch {
    return undefined;
  }
}
