import type { RecoveryStep } from "@darn/errors";
import { continuesWord } from "../graph/match.js";

const isWordChar = (char: string | undefined): boolean => continuesWord(char ?? "", 0);

/**
 * Each edit is made as if it were the only one. Together, a later token must not land before an earlier one in the
 * same gap, and, where `spaced`, edits that touch must not join the words on both sides of them.
 */
export function fitTogether(input: string, steps: readonly RecoveryStep[], spaced: boolean): RecoveryStep[] {
  let end = -1;
  let last: string | undefined;
  return steps.map((step) => {
    if (!step.edit) return step;
    const { span, text } = step.edit;
    const touches = span.start <= end;
    const start = Math.max(span.start, end);
    end = Math.max(span.end, end);
    if (!touches) last = input[start - 1];
    const joins =
      spaced && touches && step.within === undefined && isWordChar(last) && isWordChar(text[0] ?? input[end]);
    const edit = { span: { ...span, start, end }, text: joins ? ` ${text}` : text };
    last = edit.text.at(-1) ?? last;
    return { ...step, edit };
  });
}
