import { byId } from "../dom.js";
import type { Editor } from "../editor/base.js";
import { GrammarEditor } from "../editor/grammar-editor.js";
import { type Questions, TextEditor } from "../editor/text-editor.js";
import { FILE_NAMES, MODES, type Mode } from "../protocol.js";
import { GRAMMAR_SAMPLES } from "../samples/grammars.js";
import { JSON_SAMPLES } from "../samples/json.js";
import { MINI_SAMPLES } from "../samples/mini.js";
import { type Draft, Drafts } from "./drafts.js";
import { drawPicker } from "./picker.js";
import type { PageStore } from "./store.js";

const SAMPLES = { json: JSON_SAMPLES, mini: MINI_SAMPLES, grammar: GRAMMAR_SAMPLES } as const;

interface WorkspaceEvents {
  /** A text has changed, here or in another tab. */
  readonly onChange: () => void;
  /** Another mode or sample was chosen. */
  readonly onSwitch: () => void;
  readonly questions: Questions;
}

/** What belongs to one mode. */
interface Desk {
  readonly drafts: Drafts;
  readonly editor: TextEditor;
  /** The name of the draft that is in the editor. */
  open: string;
  /** The names of the drafts that a reload would lose. */
  readonly unsaved: Set<string>;
}

/** What the person works on: the mode, and the open draft of each mode. Every edit is saved at once. */
export class Workspace {
  readonly grammarEditor: GrammarEditor;
  readonly #desks: Record<Mode, Desk>;
  #mode: Mode;

  constructor(store: PageStore, { onChange, onSwitch, questions }: WorkspaceEvents) {
    const onEdit = (): void => {
      this.#save();
      onChange();
    };
    const deskOf = (mode: Mode): Desk => {
      const drafts = new Drafts(store, mode, SAMPLES[mode]);
      const open = drafts.latest;
      const options = { parent: byId(`editor-${mode}`), label: FILE_NAMES[mode], text: drafts.read(open).text, onEdit };
      return { drafts, open, editor: new TextEditor(options, questions), unsaved: new Set() };
    };
    this.#mode = store.readOneOf("mode", MODES) ?? "json";
    this.#desks = { json: deskOf("json"), mini: deskOf("mini"), grammar: deskOf("grammar") };
    const { grammar: text } = this.#desks.grammar.drafts.read(this.#desks.grammar.open);
    this.grammarEditor = new GrammarEditor({ parent: byId("grammar-code"), label: "grammar.js", text, onEdit });
    for (const mode of MODES) {
      byId(`mode-${mode}`).addEventListener("change", () => {
        this.#mode = mode;
        store.write("mode", mode);
        this.#follow();
        onSwitch();
      });
    }
    const picker = byId<HTMLSelectElement>("sample");
    picker.addEventListener("change", () => {
      this.#open(picker.value);
      onSwitch();
    });
    byId("reset").addEventListener("click", () => this.#reset());
    store.watch(() => this.#follow() && onChange());
    this.#draw();
  }

  get mode(): Mode {
    return this.#mode;
  }

  get editor(): TextEditor {
    return this.#desk.editor;
  }

  get draft(): Draft {
    return { text: this.editor.text, grammar: this.#mode === "grammar" ? this.grammarEditor.text : "" };
  }

  get #desk(): Desk {
    return this.#desks[this.#mode];
  }

  /** The editors in view, each with its part of a draft. */
  #editorsFor({ text, grammar }: Draft): [Editor, string][] {
    const own: [Editor, string] = [this.editor, text];
    return this.#mode === "grammar" ? [own, [this.grammarEditor, grammar]] : [own];
  }

  #save(): void {
    const desk = this.#desk;
    const { name, isKept } = desk.drafts.write(desk.open, this.draft);
    desk.drafts.latest = desk.open = name;
    desk.unsaved[isKept ? "delete" : "add"](name);
    this.#draw();
  }

  #open(name: string): void {
    const desk = this.#desk;
    for (const [editor, text] of this.#editorsFor(desk.drafts.read(name))) editor.switchDraft(desk.open, name, text);
    desk.drafts.latest = desk.open = name;
    this.#draw();
  }

  #reset(): void {
    const { drafts, open } = this.#desk;
    for (const [editor, text] of this.#editorsFor(drafts.original(open))) editor.replace(text);
    this.editor.focus();
  }

  /** Takes over what another tab has saved of the open draft, and tells whether there was anything. */
  #follow(): boolean {
    const { drafts, open } = this.#desk;
    const behind = this.#editorsFor(drafts.read(open)).filter(([editor, text]) => editor.text !== text);
    for (const [editor, text] of behind) editor.follow(text);
    this.#draw();
    return behind.length > 0;
  }

  #draw(): void {
    const { drafts, open, unsaved } = this.#desk;
    document.body.dataset.mode = this.#mode;
    byId<HTMLInputElement>(`mode-${this.#mode}`).checked = true;
    byId("file-name").textContent = FILE_NAMES[this.#mode];
    byId("grammar-card").hidden = this.#mode !== "grammar";
    for (const mode of MODES) byId(`editor-${mode}`).hidden = mode !== this.#mode;
    byId("unsaved").hidden = !unsaved.has(open);
    drawPicker(drafts, open);
  }
}
