import { isolateHistory } from "@codemirror/commands";
import type { Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Edit } from "@darn/errors";
import type { Problem, QuickFix } from "../core/problems.js";
import type { Analysis } from "../core/service.js";
import { shown } from "./state.js";
import { element, withCode } from "./tooltips.js";

/** The analysis, if it is that of the text as it is now, and the text may be changed. */
const current = ({ state }: EditorView): Analysis | undefined =>
  state.readOnly ? undefined : state.field(shown, false)?.analysis;

const changesOf = (edits: readonly Edit[]): { from: number; to: number; insert: string }[] =>
  edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text }));

/**
 * Applies a fix of the analysis that is shown, as one step to undo. A gap to fill is left selected. If the text has
 * changed since, it does nothing, and gives `false`.
 */
export function applyFix(view: EditorView, { edits, applicability }: QuickFix): boolean {
  if (!current(view)) return false;
  const changes = view.state.changes(changesOf(edits));
  const { start = 0, end = 0 } = edits[0]?.span ?? {};
  const head = changes.mapPos(end, 1);
  const selection = { anchor: applicability === "placeholder" ? changes.mapPos(start, -1) : head, head };
  view.dispatch({ changes, selection, annotations: isolateHistory.of("full"), scrollIntoView: true });
  view.focus();
  return true;
}

/** A command that applies all the safe fixes. */
export function fixAll(view: EditorView): boolean {
  const edits = current(view)?.safeEdits ?? [];
  if (edits.length > 0) view.dispatch({ changes: changesOf(edits), annotations: isolateHistory.of("full") });
  return edits.length > 0;
}

export function fixNearCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const distance = ({ span }: Problem): number => Math.max(span.start - head, head - span.end, 0);
  const fixable = current(view)?.problems.filter(({ fixes }) => fixes.length > 0) ?? [];
  const fix = fixable.sort((a, b) => distance(a) - distance(b))[0]?.fixes[0];
  return fix !== undefined && applyFix(view, fix);
}

export function underlinesOf(analysis: Analysis): Diagnostic[] {
  return analysis.problems.map(({ span, severity, message, details, fixes }) => ({
    from: span.start,
    to: span.end,
    severity,
    message,
    renderMessage: () =>
      element(
        "span",
        "darn-problem",
        element("strong", "", ...withCode(message)),
        ...details.map((line) => element("small", "", ...withCode(line))),
      ),
    actions: fixes.map((fix) => ({
      // A button takes plain text alone.
      name: `Fix: ${fix.message.replace(/`(.+?)`/g, "\u2018$1\u2019")}`,
      // A tooltip can outlast the analysis that it came from.
      apply: (view) => void (current(view) === analysis && applyFix(view, fix)),
    })),
  }));
}
