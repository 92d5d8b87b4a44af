import {
  type Applicability,
  type Diagnostic,
  type Edit,
  isError,
  plainText,
  primaryLabel,
  type Source,
  type Span,
  type Text,
} from "@darn/errors";
import { MAX_MESSAGE_LENGTH } from "./limits.js";

/** A diagnostic as a tooltip needs it: in plain text, and with every span inside the document. */
export interface Problem {
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  /** The message of its label, its notes and its help. */
  readonly details: readonly string[];
  readonly span: Span;
  readonly fixes: readonly QuickFix[];
}

/** A fix of which every edit is in the document. */
export interface QuickFix {
  readonly message: string;
  readonly edits: readonly Edit[];
  readonly applicability: Applicability;
}

export function problemOf(diagnostic: Diagnostic, source: Source): Problem {
  const { severity, message, notes = [], help = [], fixes = [] } = diagnostic;
  const isHere = ({ span }: { readonly span: Span }): boolean => (span.source ?? source.name) === source.name;
  const lead = primaryLabel(diagnostic);
  const label = lead && isHere(lead) ? lead : diagnostic.labels?.find(isHere);
  const elsewhere = lead && !isHere(lead) ? `in ${lead.span.source}` : "";
  const isSound = (edit: Edit): boolean => {
    const { start, end } = within(edit.span, source.text);
    return isHere(edit) && start === edit.span.start && end === edit.span.end;
  };
  return {
    severity: isError(diagnostic) ? "error" : severity === "warning" ? "warning" : "info",
    message: clipped(message),
    details: [elsewhere, label?.message ?? "", ...notes, ...help].map(clipped).filter((line) => line !== ""),
    span: within(label?.span ?? { start: 0, end: 0 }, source.text),
    fixes: fixes
      .filter(({ edits }) => edits.every(isSound))
      .map(({ edits, applicability, message: title }) => ({ message: clipped(title), edits, applicability })),
  };
}

/** A grammar can report any span at all, and an editor throws on one outside its text. */
export function within({ start, end }: Span, text: string): Span {
  const clamp = (offset: number): number => Math.min(Math.max(Math.trunc(offset) || 0, 0), text.length);
  return { start: clamp(start), end: Math.max(clamp(start), clamp(end)) };
}

function clipped(text: Text): string {
  const plain = plainText(text);
  return plain.length <= MAX_MESSAGE_LENGTH
    ? plain
    : `${plain.slice(0, MAX_MESSAGE_LENGTH).replace(/\p{Cs}$/u, "")}\u2026`;
}
