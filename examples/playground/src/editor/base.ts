import { completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";

export interface EditorOptions {
  readonly parent: HTMLElement;
  /** Its name for a screen reader. */
  readonly label: string;
  readonly text: string;
  readonly onChange: () => void;
}

/**
 * What both kinds of editor have. Tab is left unbound, so that it moves on through the page.
 *
 * CodeMirror turns CRLF and CR into LF, so parse only the text that `text` gives back: offsets into any other are off.
 */
export class Editor {
  protected readonly view: EditorView;

  constructor({ parent, label, text, onChange }: EditorOptions, extensions: Extension) {
    // The page has Mod-Enter, to run.
    const editing = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        lineNumbers(),
        extensions,
        history(),
        highlightSpecialChars(),
        keymap.of([...completionKeymap, ...editing, ...historyKeymap, ...lintKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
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

  focus(): void {
    this.view.focus();
  }
}
