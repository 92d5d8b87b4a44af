import type { Diagnostic, Edit } from "../diagnostic/diagnostic.js";
import type { RecoveryNode, RecoveryStep } from "../tree/tree.js";
import type { Names } from "./names.js";

/** The most inserted tokens that a fix's message spells out. */
const MAX_SPELT_OUT = 8;

/** The edits of a recovery as one fix. A recovery that gave up on some text has none. */
export function fixOf(names: Names, { steps, applicability }: RecoveryNode): Pick<Diagnostic, "fixes"> {
  const edits = steps.flatMap(({ edit }) => edit ?? []);
  if (edits.length === 0 || edits.length < steps.length) return {};
  return { fixes: [{ message: messageOf(names, steps), edits: joined(edits), applicability }] };
}

function messageOf(names: Names, steps: readonly RecoveryStep[]): string {
  const { say } = names;
  const [only, ...others] = new Set(steps.map((step) => stepMessage(names, step)));
  const together = steps.every(({ removed, span }) => !removed && span.start === steps[0]?.span.start);
  if (steps.length > 1 && steps.length <= MAX_SPELT_OUT && together) {
    return say.insertFix(
      say.code(
        steps
          .map(({ edit }) => edit?.text.replace(/\s+(?=[)\]}])/g, "").replace(/\s+/g, " "))
          .join("")
          .trim(),
      ),
    );
  }
  return only !== undefined && others.length === 0 ? only : say.severalFix();
}

function stepMessage(names: Names, { slip, span, removed, inserted, edit }: RecoveryStep): string {
  const { say } = names;
  if (inserted === undefined) {
    return say.removeFix(removed ? names.removed(removed) : say.it());
  }
  if (inserted.kind === "text" && /^[\r\n]/.test(inserted.text) && !removed) return say.newLineFix();
  const text = inserted.kind === "label" ? say.kind(inserted.label) : names.expectation(inserted);
  // Inside a token, the character to change is often not the one that the diagnostic marks.
  if (slip === "damaged-token" && removed) return say.exchangeFix(names.found(removed), text);
  return edit && span.end > span.start ? say.replaceFix(text) : say.insertFix(text);
}

/** Edits in source order, with those that touch made one, so that none overlaps and their order cannot be lost. */
function joined(edits: readonly Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    const last = result.at(-1);
    if (!last || edit.span.start > last.span.end) result.push(edit);
    else
      result[result.length - 1] = {
        span: { ...last.span, end: Math.max(last.span.end, edit.span.end) },
        text: last.text + edit.text,
      };
  }
  return result;
}
