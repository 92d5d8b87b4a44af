import type { Diagnostic, Edit, Fix } from "../diagnostic/diagnostic.js";
import type { RecoveryNode, RecoveryStep } from "../tree/tree.js";
import type { Names } from "./names.js";

/** The most inserted tokens that a fix's message spells out. */
const MAX_SPELT_OUT = 8;

/** The edits of a recovery as one fix, then those of its alternatives. A recovery that gave up on some text has none. */
export function fixesOf(names: Names, node: RecoveryNode): Pick<Diagnostic, "fixes"> {
  const complete = [node, ...(node.alternatives ?? [])].filter(
    ({ steps }) => steps.length > 0 && steps.every(({ edit }) => edit),
  );
  const keys = complete.length > 1 ? complete.map(({ steps }) => JSON.stringify(steps.map(({ edit }) => edit))) : [""];
  const whole = complete.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
  const fixes = whole.map((reading, index): Fix => {
    const { steps, applicability } = reading;
    const edits = steps.flatMap(({ edit }) => edit ?? []);
    const isGuess = reading !== node || node.doubtful === true;
    const action = messageOf(names, steps, isGuess);
    const message = index > 0 ? names.say.otherFix(action) : isGuess ? names.say.guessFix(action) : action;
    return { message, edits: joined(edits), applicability };
  });
  return fixes.length > 0 ? { fixes } : {};
}

/** A guess may lie anywhere, so its message cannot call its token "it". */
function messageOf(names: Names, steps: readonly RecoveryStep[], isGuess: boolean): string {
  const { say } = names;
  if (steps.every(({ slip }) => slip === "bad-indentation"))
    return say.reindentFix(steps[0]?.edit?.text.length ?? 0, steps.length);
  const [first, second, third] = new Set(steps.map((step) => stepMessage(names, step, isGuess || steps.length > 1)));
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
  if (first === undefined || third !== undefined) return say.severalFix();
  return second === undefined ? first : say.bothFix(first, second);
}

function stepMessage(names: Names, { slip, span, removed, inserted, edit }: RecoveryStep, namesOld: boolean): string {
  const { say } = names;
  if (slip === "foreign-comment" && inserted === undefined) return say.removeFix(say.it());
  if (slip === "bad-indentation") return say.reindentFix(edit?.text.length ?? 0, 1);
  if (inserted === undefined) {
    return say.removeFix(removed ? names.removed(removed) : say.it());
  }
  if (inserted.kind === "text" && /^[\r\n]/.test(inserted.text) && !removed) return say.newLineFix();
  const text = inserted.kind === "label" ? say.kind(inserted.label) : names.expectation(inserted);
  // Inside a token, the character to change is often not the one that the diagnostic marks.
  if (removed && (namesOld || slip === "damaged-token" || slip === "foreign-comment"))
    return say.exchangeFix(names.removed(removed), text);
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
