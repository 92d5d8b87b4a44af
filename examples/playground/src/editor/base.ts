import { completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { follow, onEdit } from "@darn/drafts";

export interface EditorOptions {
  readonly parent: HTMLElement;
  /** Its name for a screen reader. */
  readonly label: string;
  readonly text: string;
  readonly onEdit: () => void;
}

/**
 * What both kinds of editor have. Tab is left unbound, so that it moves on through the page.
 *
 * CodeMirror turns CRLF and CR into LF, so parse only the text that `text` gives back: offsets into any other are off.
 */
export class Editor {
  protected readonly view: EditorView;
  readonly #extensions: Extension;
  /** Each draft has its own history, so that undoing never brings the text of one into another. */
  readonly #setAside = new Map<string, EditorState>();

  constructor(options: EditorOptions, extensions: Extension) {
    // The page has Mod-Enter, to run.
    const editing = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
    this.#extensions = [
      lineNumbers(),
      extensions,
      history(),
      highlightSpecialChars(),
      keymap.of([...completionKeymap, ...editing, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": options.label }),
      onEdit(options.onEdit),
    ];
    this.view = new EditorView({ parent: options.parent, doc: options.text, extensions: this.#extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces all the text, as one step that can be undone, and goes to the line of the offset `cursor`. */
  replace(text: string, cursor = 0): void {
    const { state } = this.view;
    const insert = state.toText(text);
    this.view.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      selection: { anchor: insert.lineAt(Math.min(cursor, insert.length)).from },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  /** Shows the text that another tab has saved. */
  follow(text: string): void {
    follow(this.view, text);
  }

  /** Sets the draft named `from` aside, and opens the one named `to`, which has `text`. */
  switchDraft(from: string, to: string, text: string): void {
    this.#setAside.set(from, this.view.state);
    this.view.setState(this.#setAside.get(to) ?? EditorState.create({ doc: text, extensions: this.#extensions }));
    this.follow(text);
    this.view.dispatch({ scrollIntoView: true });
  }

  focus(): void {
    this.view.focus();
  }
}
