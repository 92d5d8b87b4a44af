import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { follow, onEdit } from "@darn/drafts";
import { reanalyse } from "@darn/editor/codemirror";
import { codeHtml } from "../output/cell-html.js";
import { button, element } from "./dom.js";
import type { CellData } from "./protocol.js";

export interface CellViewOptions {
  readonly data: CellData;
  readonly language: Extension;
  readonly onEdit: () => void;
  readonly run: () => void;
  readonly stop: () => void;
}

/** A cell that shows its code, made an editor with buttons. */
export class CellView {
  readonly #figure: HTMLElement;
  readonly #options: CellViewOptions;
  readonly #editor: EditorView;
  readonly #status = element("span", { role: "status" });
  readonly #note = element("p", { className: "nb-note nb-on-screen", role: "alert", hidden: true });
  readonly #reset = button("Reset", () => this.#restore());
  // One button for both, so that it keeps the focus.
  readonly #go = button("Run", () => (this.isBusy ? this.#options.stop() : this.#options.run()));
  /** The runs that it takes part in: its own, and those of cells that it imports. */
  #runCount = 0;

  /** `code` is the reader's, or else the author's. */
  constructor(figure: HTMLElement, code: string, options: CellViewOptions) {
    this.#figure = figure;
    this.#options = options;
    const { data, language, run } = options;
    const runKey = (key: string) => ({ key, run: () => run() ?? true });
    this.#editor = new EditorView({
      doc: code,
      extensions: [
        // Tab is left unbound, so that it moves on through the page.
        keymap.of([runKey("Mod-Enter"), runKey("Shift-Enter"), ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        language,
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        indentUnit.of("    "),
        EditorView.contentAttributes.of({ "aria-label": data.name === "" ? "Cell" : `Cell ${data.name}` }),
        // A cell that it imports may have changed.
        EditorView.domEventHandlers({ focus: (_, editor) => reanalyse(editor) }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.#changed()),
        onEdit(options.onEdit),
      ],
    });
    this.#go.title = "Shift+Enter";
    const bar = element("div", { className: "nb-bar" }, element("strong", {}, data.name));
    bar.append(this.#status, this.#reset, this.#go);
    figure.querySelector(".nb-code")?.before(bar, this.#editor.dom, this.#note);
    figure.classList.add("nb-editable");
    this.#changed();
  }

  get code(): string {
    return this.#editor.state.doc.toString();
  }

  get isEdited(): boolean {
    return this.code !== this.#options.data.code;
  }

  get isBusy(): boolean {
    return this.#runCount > 0;
  }

  /** Shows the code that another tab has saved. */
  follow(code: string): void {
    follow(this.#editor, code);
  }

  /** Says something about the keeping of the edit, or with no words, nothing. */
  setNote(words = ""): void {
    if (this.#note.textContent !== words) this.#note.textContent = words;
    this.#note.hidden = words === "";
  }

  beginRun(): void {
    this.#runCount++;
    this.showStatus("Running…");
  }

  endRun(status: string): void {
    this.#runCount--;
    this.showStatus(this.isBusy ? "Running…" : status);
    reanalyse(this.#editor);
  }

  showStatus(status: string): void {
    this.#go.textContent = this.isBusy ? "Stop" : "Run";
    this.#status.textContent = status;
    this.#figure.ariaBusy = String(this.isBusy);
  }

  /** An editor draws only the lines in view, so paper gets the plain listing. */
  prepareForPrint(): void {
    const listing = this.#figure.querySelector(".nb-code");
    if (listing) listing.outerHTML = codeHtml(this.code);
  }

  #changed(): void {
    if (!this.isBusy) this.showStatus("");
    this.#reset.hidden = !this.isEdited;
  }

  #restore(): void {
    this.#editor.dispatch({ changes: { from: 0, to: this.code.length, insert: this.#options.data.code } });
    this.#go.focus();
    this.#options.run();
  }
}
