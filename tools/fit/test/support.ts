import { applyFixes, isError, plainText, primaryLabel, report } from "@darn/errors";
import { parseJson } from "@darn/json";
import { parse as parseMini } from "@darn/mini-language";
import { LANGUAGES } from "../src/languages.js";

/** The examples have a layer of their own over the grammar. */
const CHECKERS = {
  json: parseJson,
  jsonc: (text, options) => parseJson(text, { ...options, dialect: "jsonc" }),
  mini: parseMini,
};

export function errorsOf(language, text, options) {
  const all = CHECKERS[language]?.(text, options).diagnostics;
  return (all ?? report(LANGUAGES[language].parser.parse(text, options).errors)).filter(isError);
}

export const applied = (text, diagnostics, applicability = "placeholder") =>
  applyFixes(text, diagnostics, { applicability }).text;

/** Each fix that is offered, with the text that it alone gives. */
export const offersOf = (text, diagnostics) =>
  diagnostics.flatMap((diagnostic) =>
    (diagnostic.fixes ?? []).map((fix, rank) => ({
      ...fix,
      rank,
      diagnostic,
      title: plainText(fix.message),
      text: applied(text, [{ ...diagnostic, fixes: [fix] }]),
    })),
  );

export const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
export const lineOf = (text, diagnostic) => lineAt(text, primaryLabel(diagnostic).span.start);
export const squeezed = (text) => text.replace(/\s+/g, "");
