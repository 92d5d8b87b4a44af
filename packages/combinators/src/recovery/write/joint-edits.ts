import type { RecoveryStep } from "@darn/errors";
import { type Vocabulary, vocabularyOf } from "../../diagnosis/vocabulary.js";
import { continuesWord } from "../../graph/match.js";
import type { Machine } from "../../machine/machine.js";

/** Makes the edits of recoveries read back as the tokens that recovery meant. */
export class EditFitter {
  readonly #machine: Machine;
  readonly #vocabulary: Vocabulary;
  readonly #start: number;
  readonly #joining = new Map<string, boolean>();

  /** No edit reaches before `start`, where the parse began. */
  constructor(machine: Machine, start: number) {
    this.#start = start;
    this.#machine = machine;
    this.#vocabulary = vocabularyOf(machine);
  }

  /**
   * Each edit was made as if it were the only one, so a later token may have landed before an earlier one in the same
   * gap. And an edit may run two tokens together: they get a space, or where the grammar has none, there is no edit.
   */
  fit(steps: readonly RecoveryStep[]): RecoveryStep[] {
    // A repair that follows another may reach back and remove something before it.
    let reached = 0;
    const placed = steps.map((step) => {
      reached = Math.max(reached, step.span.start);
      return { step, at: step.removed ? step.span.start : reached };
    });
    return this.#fitInOrder(placed.sort((a, b) => a.at - b.at).map(({ step }) => step));
  }

  #fitInOrder(steps: readonly RecoveryStep[]): RecoveryStep[] {
    const { input } = this.#machine;
    let end = this.#start;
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
      const isInToken =
        step.within !== undefined ||
        (step.slip === "unmatched-closer" && this.#vocabulary.freeKinds.length > 0) ||
        step.slip === "bad-indentation" ||
        step.slip === "damaged-token" ||
        step.slip === "unclosed-token";
      const touchesWord = step.inserted?.kind === "label" && [last, next].every((char) => continuesWord(char, 0));
      if (touchesWord && this.#vocabulary.spacer === undefined) return step;
      const text = isInToken ? edit.text : this.#apart(last, edit.text, next);
      last = text?.at(-1) ?? last;
      return text === undefined ? step : { ...step, edit: { span, text } };
    });
  }

  #apart(before: string, text: string, after: string): string | undefined {
    const left = this.#joins(before, text[0] ?? after) ? this.#vocabulary.spacer : "";
    const right = this.#joins(text.at(-1) ?? "", after) ? this.#vocabulary.spacer : "";
    return left === undefined || right === undefined ? undefined : left + text + right;
  }

  #joins(left: string, right: string): boolean {
    const pair = left + right;
    if (pair.length < 2 || /[\s"'`]/.test(pair)) return false;
    let joins = this.#joining.get(pair);
    joins ??=
      (this.#vocabulary.keywords.size > 0 && continuesWord(left, 0) && continuesWord(right, 0)) ||
      this.#vocabulary.terminalsAt(pair, 0).some((op) => this.#machine.accepts(op, pair));
    this.#joining.set(pair, joins);
    return joins;
  }
}
