import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap } from "@codemirror/view";
import type { Span } from "@darn/errors";
import { element, withCode } from "../dom.js";
import type { Analysis, Problem, QuickFix } from "../protocol.js";
import { Editor, type EditorOptions } from "./base.js";
import { type Complete, completion } from "./completion.js";
import { decorations, setColours, setMessages, setSpotlight } from "./decorations.js";

/** An editor that knows no language: colours, underlines, fixes and completions all come from a Darn grammar. */
export class TextEditor extends Editor {
  #analysis: Analysis | undefined;
  #analysedText: unknown;

  constructor(options: EditorOptions, complete: Complete) {
    const fixKey = keymap.of([{ key: "Mod-.", run: () => this.#fixNearCursor() }]);
    super(options, [decorations, completion(complete), fixKey]);
  }

  /** Marks up the text, of which this must be the analysis. */
  show(analysis: Analysis | undefined): void {
    const { state } = this.view;
    const { problems = [], highlights = [] } = analysis ?? {};
    this.#analysis = analysis;
    this.#analysedText = state.doc;
    const underlines = problems.map((problem) => this.#underlineOf(problem));
    this.view.dispatch(setDiagnostics(state, underlines), {
      effects: [setColours(highlights), setMessages(problems, state.doc), setSpotlight([])],
    });
  }

  spotlight(spans: readonly Span[], { reveal = false } = {}): void {
    if (!this.#current) return;
    const scroll = reveal && spans[0] ? [EditorView.scrollIntoView(spans[0].start, { yMargin: 40, xMargin: 40 })] : [];
    this.view.dispatch({ effects: [setSpotlight(spans), ...scroll] });
  }

  select({ start, end }: Span): void {
    if (!this.#current) return;
    this.view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    this.focus();
  }

  applyFix({ edits, applicability }: QuickFix): void {
    if (!this.#current) return;
    const changes = this.view.state.changes(
      edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text })),
    );
    const { start = 0, end = 0 } = edits[0]?.span ?? {};
    const head = changes.mapPos(end, 1);
    this.view.dispatch({
      changes,
      selection: { anchor: applicability === "placeholder" ? changes.mapPos(start, -1) : head, head },
      effects: setSpotlight([]),
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.focus();
  }

  fixAll(): void {
    const mended = this.#current?.mended;
    if (mended !== undefined) this.replace(mended, this.view.state.selection.main.head);
  }

  /** The analysis, unless the text has changed since: its offsets would then damage the text. */
  get #current(): Analysis | undefined {
    return this.#analysedText === this.view.state.doc ? this.#analysis : undefined;
  }

  #fixNearCursor(): boolean {
    const { head } = this.view.state.selection.main;
    const distance = ({ span }: Problem): number => Math.max(span.start - head, head - span.end, 0);
    const fixable = this.#current?.problems.filter(({ fixes }) => fixes.length > 0) ?? [];
    const fix = fixable.sort((a, b) => distance(a) - distance(b))[0]?.fixes[0];
    if (fix) this.applyFix(fix);
    return true;
  }

  #underlineOf({ span, severity, message, hint, fixes }: Problem): Diagnostic {
    return {
      from: span.start,
      to: span.end,
      severity,
      message,
      renderMessage: () =>
        element("span", {}, element("strong", {}, ...withCode(message)), element("small", {}, ...withCode(hint))),
      actions: fixes.map((fix) => ({ name: `Fix: ${fix.message}`, apply: () => this.applyFix(fix) })),
    };
  }
}
