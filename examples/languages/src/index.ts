import { readdirSync, readFileSync } from "node:fs";
import { c } from "./c.js";
import { graphql } from "./graphql.js";
import { lua } from "./lua.js";
import { python } from "./python.js";
import { settings } from "./settings.js";
import { sql } from "./sql.js";

export const languages = { c, graphql, lua, python, settings, sql } as const;

export type Language = keyof typeof languages;

const SAMPLES = new URL("../samples/", import.meta.url);

/** The valid texts of a language, from `samples/`. */
export function samplesOf(language: Language): string[] {
  const folder = new URL(`${language}/`, SAMPLES);
  return readdirSync(folder)
    .sort()
    .map((file) => readFileSync(new URL(file, folder), "utf8"));
}
