import type { RecoveryStep } from "@darn/errors";
import type { Op } from "../analysis/op.js";
import { continuesWord } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";

/** Makes the edits of recoveries read back as the tokens that recovery meant. */
export class EditFitter {
  readonly #machine: Machine;
  readonly #terminals: readonly Op[];
  readonly #hasKeywords: boolean;
  /** Trivia that can keep two tokens apart. */
  readonly #spacer: string | undefined;
  readonly #joining = new Map<string, boolean>();

  constructor(machine: Machine) {
    const { ops } = machine.program;
    const terminals = ops.filter(
      ({ kind, scope }) => !scope.raw && (kind === "regex" || kind === "text" || kind === "token"),
    );
    const scopes = [...new Set(ops.map(({ scope }) => scope))];
    this.#machine = machine;
    this.#terminals = terminals.filter((op) => !machine.accepts(op, "a b"));
    this.#hasKeywords = terminals.some((op) => op.kind === "text" && op.node.keyword);
    this.#spacer = [" ", "\t"].find((text) => scopes.some((scope) => machine.isTrivia(scope, text)));
  }

  /**
   * Each edit was made as if it were the only one, so a later token may have landed before an earlier one in the same
   * gap. And an edit may run two tokens together: they get a space, or where the grammar has none, there is no edit.
   */
  fit(steps: readonly RecoveryStep[]): RecoveryStep[] {
    const { input } = this.#machine;
    let end = -1;
    let last = "";
    return steps.map(({ edit, ...step }, index) => {
      if (!edit) return step;
      if (edit.span.start > end) last = input[edit.span.start - 1] ?? "";
      const span = { ...edit.span, start: Math.max(edit.span.start, end), end: Math.max(edit.span.end, end) };
      end = span.end;
      const next = (steps[index + 1]?.edit?.span.start ?? Infinity) <= end ? "" : (input[end] ?? "");
      const isInToken = step.within !== undefined || step.slip === "damaged-token" || step.slip === "unclosed-token";
      const text = isInToken ? edit.text : this.#apart(last, edit.text, next);
      last = text?.at(-1) ?? last;
      return text === undefined ? step : { ...step, edit: { span, text } };
    });
  }

  #apart(before: string, text: string, after: string): string | undefined {
    const left = this.#joins(before, text[0] ?? after) ? this.#spacer : "";
    const right = this.#joins(text.at(-1) ?? "", after) ? this.#spacer : "";
    return left === undefined || right === undefined ? undefined : left + text + right;
  }

  #joins(left: string, right: string): boolean {
    const pair = left + right;
    if (pair.length < 2 || /[\s"'`]/.test(pair)) return false;
    let joins = this.#joining.get(pair);
    joins ??=
      (this.#hasKeywords && continuesWord(left, 0) && continuesWord(right, 0)) ||
      this.#terminals.some((op) => this.#machine.accepts(op, pair));
    this.#joining.set(pair, joins);
    return joins;
  }
}
