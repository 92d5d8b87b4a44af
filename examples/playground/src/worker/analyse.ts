import { applyFixes, type Diagnostic, type Fix, isError, plainText, primaryLabel, type Source } from "@darn/errors";
import { MAX_DRAWN_DIAGNOSTICS, MAX_HIGHLIGHTED_LENGTH, MAX_UNDERLINES } from "../limits.js";
import type { Analysis, Problem, QuickFix } from "../protocol.js";
import { clamp, clip } from "./clip.js";
import type { Language } from "./languages.js";
import { pictureOf } from "./pictures.js";
import { treeRows } from "./tree.js";
import { showValue } from "./value.js";

/** Parses a text, and prepares all that the page shows of it on each keystroke. */
export function analyse(language: Language, source: Source, columns: number): Analysis {
  const { text } = source;
  const { status, value, errors, diagnostics } = language.read(source);
  const highlights = language.highlight(text.slice(0, MAX_HIGHLIGHTED_LENGTH));
  const mended = applyFixes(source, diagnostics, { applicability: "maybe" });
  return {
    status,
    errorCount: diagnostics.filter(isError).length,
    warningCount: diagnostics.filter(({ severity }) => severity === "warning").length,
    diagnosticCount: diagnostics.length,
    problems: diagnostics.slice(0, MAX_UNDERLINES).map((diagnostic) => problemOf(diagnostic, text)),
    pictures: diagnostics
      .slice(0, MAX_DRAWN_DIAGNOSTICS)
      .map((diagnostic) => pictureOf(diagnostic, source, columns, highlights)),
    mended: mended.applied.length > 0 ? mended.text : undefined,
    highlights,
    isHighlightCut: text.length > MAX_HIGHLIGHTED_LENGTH,
    tree: treeRows(errors, text),
    value: status === "failed" ? undefined : showValue(value, language.hiddenKey),
  };
}

function problemOf(diagnostic: Diagnostic, text: string): Problem {
  const { severity, message, fixes = [] } = diagnostic;
  const label = primaryLabel(diagnostic);
  return {
    severity: isError(diagnostic) ? "error" : severity === "warning" ? "warning" : "info",
    message: clip(plainText(message)),
    hint: clip(plainText(label?.message ?? "")),
    span: clamp(label?.span ?? { start: 0, end: 0 }, text),
    fixes: fixes.map((fix) => quickFixOf(fix, text)),
  };
}

function quickFixOf({ message, edits, applicability }: Fix, text: string): QuickFix {
  return {
    message: clip(plainText(message)),
    edits: edits.map((edit) => ({ span: clamp(edit.span, text), text: edit.text })),
    applicability,
  };
}
