import type { Diagnostic, Edit, Fix } from "../diagnostic/diagnostic.js";
import type { RecoveryNode, RecoveryStep } from "../tree/tree.js";
import type { Names } from "./names.js";

/** The most inserted tokens that a fix's message spells out. */
const MAX_SPELT_OUT = 8;

/** The most different changes that a fix's message lists. */
const MAX_LISTED = 3;

/** The edits of a recovery as one fix, then those of its alternatives. A recovery that gave up on some text has none. */
export function fixesOf(names: Names, node: RecoveryNode): Pick<Diagnostic, "fixes"> {
  const { say } = names;
  const readings = [node, ...(node.alternatives ?? [])]
    .filter(({ steps }) => steps.length > 0 && steps.every(({ edit }) => edit))
    .map((reading) => {
      const isGuess = reading !== node || node.doubtful === true || node.guessed === true;
      return { ...reading, isGuess, action: messageOf(names, reading.steps, isGuess) };
    });
  const keys = new Set<string>();
  const fixes = readings.flatMap(({ steps, applicability, isGuess, action }): Fix[] => {
    // A removal names its token. An insertion needs its place unless it is the one sure fix, which the label marks.
    const isAlike = readings.filter((other) => other.action === action).length > 1;
    const isPlaced = isAlike || (!steps[0]?.removed && (isGuess || readings.length > 1));
    const title = isPlaced ? messageOf(names, steps, isGuess, true) : action;
    const edits = joined(steps.flatMap(({ edit }) => edit ?? []));
    const own = readings.length > 1 ? [title, JSON.stringify(edits)] : [];
    if (own.some((key) => keys.has(key))) return [];
    const message = keys.size > 0 ? say.otherFix(title) : isGuess ? say.guessFix(title) : title;
    for (const key of own) keys.add(key);
    return [{ message, edits, applicability }];
  });
  return fixes.length > 0 ? { fixes } : {};
}

/** A guess may lie anywhere, so its message cannot call its token "it". */
function messageOf(names: Names, steps: readonly RecoveryStep[], isGuess: boolean, isPlaced = false): string {
  const { say } = names;
  const [{ beside, span, edit }] = steps as [RecoveryStep];
  const placed = (action: string): string =>
    isPlaced && beside
      ? (beside.side === "after" ? say.afterFix : say.beforeFix)(action, say.code(beside.text))
      : action;
  if (steps.every(({ slip }) => slip === "bad-indentation"))
    return placed(say.reindentFix(edit?.text.length ?? 0, steps.length));
  const isTogether = steps.every((step) => !step.removed && step.span.start === span.start);
  if (steps.length > 1 && isTogether) {
    const texts = steps
      .slice(0, MAX_SPELT_OUT)
      .map((step) => step.edit?.text.replace(/\s+(?=[)\]}])/g, "").replace(/\s+/g, " "));
    return placed(say.insertFix(say.code(texts.join("").trim() + (steps.length > MAX_SPELT_OUT ? "…" : ""))));
  }
  const all = steps.map((step) => stepMessage(names, step, isGuess || steps.length > 1));
  const [first = "", ...others] = new Set(all);
  if (others.length === 0)
    return all.length > 1 && steps[0]?.slip !== "code-fence" ? say.repeatedFix(first, all.length) : placed(first);
  return others.length < MAX_LISTED
    ? others.reduce((listed, next) => say.bothFix(listed, next), placed(first))
    : say.moreFix(placed(first), all.length - 1);
}

function stepMessage(names: Names, { slip, span, removed, inserted, edit }: RecoveryStep, namesOld: boolean): string {
  const { say } = names;
  if (slip === "foreign-comment" && inserted === undefined) return say.removeFix(say.it());
  if (slip === "prose" && inserted) return say.commentFix();
  if (slip === "bad-indentation") return say.reindentFix(edit?.text.length ?? 0, 1);
  // A terminal with no label has only its placeholder for a name.
  if (inserted === undefined && !removed && edit?.text) return say.insertFix(say.code(edit.text.trim()));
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
