import { readdirSync, readFileSync } from "node:fs";
import type { Parser } from "@darn/combinators";
import { json } from "@darn/json";
import { languages, type Language as Plain, samplesOf } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { toml } from "@darn/toml";
import { Random } from "../../../packages/combinators/src/testing/random.js";
import { FORMULAS, formulas } from "./formulas.js";
import { jsonDocuments } from "./json-documents.js";
import { SMALL_LANGUAGES } from "./small-languages.js";

export const ROOT: URL = new URL("../../../", import.meta.url);

/** A grammar with valid texts of it. */
export interface Language {
  readonly parser: Parser<unknown>;
  readonly samples: readonly string[];
}

function miniPrograms(): string[] {
  const folder = new URL("examples/mini-language/samples/valid/", ROOT);
  const files = readdirSync(folder).filter((file) => file.endsWith(".mini"));
  return files.sort().map((file) => readFileSync(new URL(file, folder), "utf8"));
}

const random = new Random(1);

/** Every grammar of the project that repair is fitted to and tested on. */
export const LANGUAGES: Readonly<Record<string, Language>> = {
  ...Object.fromEntries(
    Object.entries(languages).map(([name, parser]) => [name, { parser, samples: samplesOf(name as Plain) }]),
  ),
  json: { parser: json, samples: [...jsonDocuments(random, 60, 4), ...jsonDocuments(random, 60, 1)] },
  toml: { parser: toml, samples: samplesOf("settings") },
  mini: { parser: mini, samples: miniPrograms() },
  formulas: { parser: formulas, samples: FORMULAS },
  ...SMALL_LANGUAGES,
};

export const isValid = (parser: Parser<unknown>, text: string): boolean =>
  parser.parse(text, { recovery: "none" }).status === "ok";
