import {
  applyFixes,
  type Diagnostic,
  type Edit,
  isError,
  plainText,
  report,
  type Source,
  toDiagnostic,
} from "@darn/errors";
import type { OnFault } from "./faults.js";
import type { EditorDocument, Language } from "./language.js";
import { MAX_DIAGNOSTICS } from "./limits.js";

/** All that is wrong with a document. A callback that throws becomes a diagnostic, so that no silence looks like success. */
export async function diagnose<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  onFault: OnFault,
): Promise<Diagnostic[]> {
  const faults = new Map<string, Diagnostic>();
  const attempt = async (find: () => PromiseLike<readonly Diagnostic[]> | readonly Diagnostic[] | undefined) => {
    try {
      return [...((await find()) ?? [])];
    } catch (thrown) {
      onFault(thrown);
      const message = `the text could not be checked in full: ${plainText(toDiagnostic(thrown).message)}`;
      faults.set(message, { severity: "bug", code: "editor/callback", message });
      return [];
    }
  };
  const own = await attempt(() => language.check?.(document));
  const isCovered = language.checksSyntax && language.check && faults.size === 0;
  const syntax = isCovered ? [] : await attempt(() => report(document.result.errors));
  return limited([...faults.values(), ...syntax, ...own]);
}

function limited(all: Diagnostic[]): Diagnostic[] {
  if (all.length <= MAX_DIAGNOSTICS) return all;
  const kept = all.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, MAX_DIAGNOSTICS - 1);
  const message = `${all.length - kept.length} more diagnostics are not shown`;
  return [...kept, { severity: "note", code: "editor/too-many", message }];
}

/** The edits of all the safe fixes that do not overlap, in the order of the text, and how many fixes those are. */
export function safeEdits(source: Source, diagnostics: readonly Diagnostic[]): { edits: Edit[]; count: number } {
  const { applied } = applyFixes(source, diagnostics);
  const all = applied.flatMap(({ fixes }) => fixes?.[0]?.edits ?? []);
  const distinct = new Map(all.map((edit) => [`${edit.span.start} ${edit.span.end} ${edit.text}`, edit]));
  const edits = [...distinct.values()].sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  return { edits, count: applied.length };
}
