import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { reanalyse } from "@darn/editor/codemirror";
import { codeHtml } from "../output/cell-html.js";
import type { KeptEdit } from "./edits.js";
import type { CellData } from "./protocol.js";
import type { Ending } from "./runner.js";

export interface CellViewOptions {
  readonly data: CellData;
  readonly kept: KeptEdit;
  readonly language: Extension;
  readonly run: () => void;
  readonly stop: () => void;
}

const STATUS = { stopped: "Stopped", crashed: "The run broke off" } as const;

/** A cell of the page. If it shows its code, that becomes an editor with buttons. */
export class CellView {
  readonly #figure: HTMLElement;
  readonly #options: CellViewOptions;
  readonly #editor: EditorView | undefined;
  readonly #status = Object.assign(document.createElement("span"), { role: "status" });
  readonly #reset = button("Reset", () => this.#restore());
  // One button for both, so that it keeps the focus.
  readonly #go = button("Run", () => (this.#isRunning ? this.#options.stop() : this.#options.run()));
  #isRunning = false;

  constructor(figure: HTMLElement, options: CellViewOptions) {
    this.#figure = figure;
    this.#options = options;
    const listing = figure.querySelector(".nb-code");
    if (!listing) return;
    const { data, kept, language, run } = options;
    const runKey = (key: string) => ({ key, run: () => run() ?? true });
    this.#editor = new EditorView({
      doc: kept.load() ?? data.code,
      extensions: [
        // Tab is left unbound, so that it moves on through the page.
        keymap.of([runKey("Mod-Enter"), runKey("Shift-Enter"), ...defaultKeymap, ...historyKeymap]),
        language,
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        indentUnit.of("    "),
        EditorView.contentAttributes.of({ "aria-label": data.name === "" ? "Cell" : `Cell ${data.name}` }),
        // A cell that it imports may have changed.
        EditorView.domEventHandlers({ focus: (_, editor) => reanalyse(editor) }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.#edited()),
      ],
    });
    const bar = Object.assign(document.createElement("div"), { className: "nb-bar" });
    const name = Object.assign(document.createElement("strong"), { textContent: data.name });
    this.#go.title = "Shift+Enter";
    bar.append(name, this.#status, this.#reset, this.#go);
    listing.before(bar, this.#editor.dom);
    figure.classList.add("nb-editable");
    this.#reset.hidden = !this.isEdited;
  }

  get code(): string {
    return this.#editor?.state.doc.toString() ?? this.#options.data.code;
  }

  get isEdited(): boolean {
    return this.code !== this.#options.data.code;
  }

  showRunning(): void {
    this.#setRunning(true, "Running…");
  }

  /** `code` is what ran: the reader may have typed on since. */
  showEnding(ending: Ending, code: string): void {
    this.#setRunning(false, typeof ending === "string" ? STATUS[ending] : ending.hasErrors ? "Failed" : "Done");
    this.#figure.classList.toggle("nb-stale", typeof ending === "string" || code !== this.code);
    if (this.#editor) reanalyse(this.#editor);
    const outputs = this.#figure.querySelector(".nb-outputs");
    // The worker has escaped all that the cell printed.
    if (outputs && typeof ending !== "string") outputs.innerHTML = ending.html;
  }

  /** An editor draws only the lines in view, so paper gets the plain listing. */
  prepareForPrint(): void {
    const listing = this.#figure.querySelector(".nb-code");
    if (listing) listing.outerHTML = codeHtml(this.code);
  }

  #setRunning(isRunning: boolean, status: string): void {
    this.#isRunning = isRunning;
    this.#go.textContent = isRunning ? "Stop" : "Run";
    this.#status.textContent = status;
    this.#figure.ariaBusy = String(isRunning);
  }

  #edited(): void {
    const isKept = this.#options.kept.save(this.code);
    if (!this.#isRunning) this.#status.textContent = isKept ? "" : "This browser will not keep your edit";
    this.#reset.hidden = !this.isEdited;
    this.#figure.classList.add("nb-stale");
  }

  #restore(): void {
    this.#editor?.dispatch({ changes: { from: 0, to: this.code.length, insert: this.#options.data.code } });
    this.#go.focus();
    this.#options.run();
  }
}

function button(textContent: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement("button"), { type: "button", textContent, onclick });
}
