import { languageService } from "@darn/editor";
import { isError, type Source } from "@darn/errors";
import { MAX_DRAWN_DIAGNOSTICS, MAX_UNDERLINES } from "../limits.js";
import type { Analysis } from "../protocol.js";
import type { Language } from "./languages.js";
import { likelyFixes } from "./mend.js";
import { pictureOf } from "./pictures.js";
import { treeRows } from "./tree.js";
import { showValue } from "./value.js";

/** Parses a text, and prepares all that the page shows of it on each keystroke. */
export async function analyse(language: Language, source: Source, columns: number): Promise<Analysis> {
  const { text, name = "" } = source;
  const { status, value, errors, diagnostics } = language.read(source);
  const underlined = diagnostics.slice(0, MAX_UNDERLINES);
  const editing = { ...language.editing, check: () => underlined, checksSyntax: true };
  const markup = await languageService(editing, { name }).analyse(text);
  const highlights = markup.colours.map(({ span, style }) => ({
    span,
    style: style === "constant" ? "keyword" : style,
  }));
  return {
    ...markup,
    status,
    errorCount: diagnostics.filter(isError).length,
    warningCount: diagnostics.filter(({ severity }) => severity === "warning").length,
    diagnosticCount: diagnostics.length,
    pictures: diagnostics
      .slice(0, MAX_DRAWN_DIAGNOSTICS)
      .map((diagnostic) => pictureOf(diagnostic, source, columns, highlights)),
    canMend: likelyFixes(source, diagnostics).text !== text,
    tree: treeRows(errors, text),
    value: status === "failed" ? undefined : showValue(value, language.hiddenKey),
  };
}
