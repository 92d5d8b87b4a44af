import type { RecoveryStep } from "@darn/errors";
import { continuesWord } from "../../graph/match.js";
import type { BrokenParse } from "../broken-parse.js";

/**
 * Makes the edits of a recovery read back as the tokens that it meant. Each was made as if it were the only one, so a
 * later token may have landed before an earlier one in the same gap. And an edit may run two tokens together: they get
 * a space, or where the grammar has none, there is no edit.
 */
export function fitEdits(parse: BrokenParse, unordered: readonly RecoveryStep[]): RecoveryStep[] {
  const { input, vocabulary } = parse;
  const steps = inOrder(unordered);
  let end = parse.start;
  let last = "";
  return steps.map(({ edit, ...step }, index) => {
    if (!edit) return step;
    if (edit.span.start > end) last = input[edit.span.start - 1] ?? "";
    const span = { ...edit.span, start: Math.max(edit.span.start, end), end: Math.max(edit.span.end, end) };
    // Of several tokens that are removed in a row, the last takes the space after it, if there is one before them all.
    if (edit.text === "" && !step.within && span.end > span.start && span.start === end && /^\s?$/.test(last))
      while (input[span.end] === " ") span.end++;
    end = span.end;
    const next = (steps[index + 1]?.edit?.span.start ?? Infinity) <= end ? "" : (input[end] ?? "");
    const isInText = step.slip === "unmatched-closer" && vocabulary.freeKinds.length > 0;
    const isExact = isInText || step.within !== undefined || /^(?:bad-|damaged-|unclosed-)/.test(step.slip);
    const touchesWord = step.inserted?.kind === "label" && [last, next].every((char) => continuesWord(char, 0));
    if (touchesWord && vocabulary.spacer === undefined) return step;
    const text = isExact ? edit.text : apart(parse, last, edit.text, next);
    last = text?.at(-1) ?? last;
    return text === undefined ? step : { ...step, edit: { span, text } };
  });
}

/** A repair that follows another may reach back and remove something before it. */
function inOrder(steps: readonly RecoveryStep[]): RecoveryStep[] {
  let reached = 0;
  const placed = steps.map((step) => {
    reached = Math.max(reached, step.span.start);
    return { step, at: step.removed ? step.span.start : reached };
  });
  return placed.sort((a, b) => a.at - b.at).map(({ step }) => step);
}

function apart({ vocabulary, machine }: BrokenParse, before: string, text: string, after: string): string | undefined {
  const spacer = (pair: string): string | undefined => {
    if (pair.length < 2 || /[\s"'`]/.test(pair)) return "";
    const isWord = vocabulary.keywords.size > 0 && continuesWord(pair, 0) && continuesWord(pair, 1);
    const isOne = [...vocabulary.terminalsAt(pair, 0), ...vocabulary.trivia].some((op) => machine.accepts(op, pair));
    return isWord || isOne ? vocabulary.spacer : "";
  };
  const [left, right] = [spacer(before + (text[0] ?? after)), spacer((text.at(-1) ?? "") + after)];
  return left === undefined || right === undefined ? undefined : left + text + right;
}
