import { foldGutter, foldKeymap } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import type { LanguageService, Analysis as Markup, QuickFix } from "@darn/editor";
import { applyFix, languageSupport, reanalyse } from "@darn/editor/codemirror";
import type { Span } from "@darn/errors";
import type { Analysis } from "../protocol.js";
import { Editor, type EditorOptions } from "./base.js";
import { decorations, setMessages, setSpotlight } from "./decorations.js";

/** The questions that an editor asks by itself. The page asks for the analysis, since all its views need that. */
export type Questions = Pick<LanguageService, "complete" | "hover">;

const NO_MARKUP: Markup = { problems: [], safeEdits: [], colours: [], folds: [] };

/** An editor that knows no language: colours, underlines, fixes, completions and folds come from `darn/codemirror`. */
export class TextEditor extends Editor {
  /** The latest analysis, and the text that it is of. */
  readonly #shown: { analysis?: Analysis | undefined; text?: string };

  constructor(options: EditorOptions, questions: Questions) {
    const shown: { analysis?: Analysis | undefined; text?: string } = {};
    const analyse = (text: string): Markup | undefined =>
      text === shown.text ? (shown.analysis ?? NO_MARKUP) : undefined;
    super(options, [decorations, languageSupport({ ...questions, analyse }), foldGutter(), keymap.of(foldKeymap)]);
    this.#shown = shown;
  }

  /** Marks up the text, of which this must be the analysis. */
  show(analysis: Analysis | undefined): void {
    Object.assign(this.#shown, { analysis, text: this.text });
    this.view.dispatch({ effects: [setMessages(analysis?.problems ?? [], this.view.state.doc), setSpotlight([])] });
    reanalyse(this.view);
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

  applyFix(fix: QuickFix): void {
    if (applyFix(this.view, fix)) this.view.dispatch({ effects: setSpotlight([]) });
  }

  /** Replaces all the text with a mended one, and stays near the cursor. */
  mend(text: string): void {
    this.replace(text, this.view.state.selection.main.head);
  }

  /** The analysis, unless the text has changed since: its offsets would then damage the text. */
  get #current(): Analysis | undefined {
    return this.#shown.text === this.text ? this.#shown.analysis : undefined;
  }
}
