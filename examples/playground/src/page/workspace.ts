import { byId, element } from "../dom.js";
import { GrammarEditor } from "../editor/grammar-editor.js";
import { type Questions, TextEditor } from "../editor/text-editor.js";
import { FILE_NAMES, MODES, type Mode } from "../protocol.js";
import { GRAMMAR_SAMPLES } from "../samples/grammars.js";
import { JSON_SAMPLES } from "../samples/json.js";
import { MINI_SAMPLES } from "../samples/mini.js";
import type { Sample } from "../samples/sample.js";
import type { Store } from "./store.js";

const SAMPLES: Record<Mode, readonly Sample[]> = { json: JSON_SAMPLES, mini: MINI_SAMPLES, grammar: GRAMMAR_SAMPLES };

interface WorkspaceEvents {
  readonly onEdit: () => void;
  /** Another mode or sample was chosen. */
  readonly onSwitch: () => void;
  readonly questions: Questions;
}

/** What the person works on: the mode, the sample, and an editor for each text with its own history. */
export class Workspace {
  readonly grammarEditor: GrammarEditor;
  readonly #editors: Record<Mode, TextEditor>;
  readonly #store: Store;
  readonly #picker = byId<HTMLSelectElement>("sample");
  /** The person's own text in each mode, from before a sample took its place. */
  readonly #drafts = new Map<Mode, Pick<Sample, "text" | "grammar">>();
  #mode: Mode;

  constructor(store: Store, { onEdit, onSwitch, questions }: WorkspaceEvents) {
    const editorOf = (mode: Mode): TextEditor => {
      const text = store.read(`text/${mode}`) ?? SAMPLES[mode][0]?.text ?? "";
      return new TextEditor(
        { parent: byId(`editor-${mode}`), label: FILE_NAMES[mode], text, onChange: onEdit },
        questions,
      );
    };
    this.#store = store;
    this.#mode = store.readOneOf("mode", MODES) ?? "json";
    this.#editors = { json: editorOf("json"), mini: editorOf("mini"), grammar: editorOf("grammar") };
    this.grammarEditor = new GrammarEditor({
      parent: byId("grammar-code"),
      label: "grammar.js",
      text: store.read("grammar") ?? GRAMMAR_SAMPLES[0]?.grammar ?? "",
      onChange: onEdit,
    });
    for (const mode of MODES) {
      byId(`mode-${mode}`).addEventListener("change", () => {
        this.#enter(mode);
        onSwitch();
      });
    }
    this.#picker.addEventListener("change", () => {
      this.#load(this.#samples.find(({ name }) => name === this.#picker.value));
      onSwitch();
    });
    this.#draw();
  }

  get mode(): Mode {
    return this.#mode;
  }

  get editor(): TextEditor {
    return this.#editors[this.#mode];
  }

  /** Keeps the texts for the next visit, and shows whether they are still a sample. */
  save(): void {
    const isKept =
      this.#store.write(`text/${this.#mode}`, this.editor.text) &&
      (this.#mode !== "grammar" || this.#store.write("grammar", this.grammarEditor.text));
    byId("unsaved").hidden = isKept;
    this.#markSample();
  }

  get #samples(): readonly Sample[] {
    return SAMPLES[this.#mode];
  }

  get #sample(): Sample | undefined {
    const { text } = this.editor;
    const fits = ({ grammar }: Sample): boolean => grammar === undefined || grammar === this.grammarEditor.text;
    return this.#samples.find((sample) => sample.text === text && fits(sample));
  }

  #enter(mode: Mode): void {
    this.save();
    this.#mode = mode;
    this.#store.write("mode", mode);
    this.#draw();
  }

  /** With no sample, it brings back the person's own text. */
  #load(sample: Sample | undefined): void {
    const grammar = this.#mode === "grammar" ? this.grammarEditor.text : undefined;
    if (!this.#sample) this.#drafts.set(this.#mode, { text: this.editor.text, grammar });
    const next = sample ?? this.#drafts.get(this.#mode);
    if (next) this.editor.replace(next.text);
    if (next?.grammar !== undefined) this.grammarEditor.replace(next.grammar);
  }

  #draw(): void {
    document.body.dataset.mode = this.#mode;
    byId<HTMLInputElement>(`mode-${this.#mode}`).checked = true;
    byId("file-name").textContent = FILE_NAMES[this.#mode];
    byId("grammar-card").hidden = this.#mode !== "grammar";
    for (const mode of MODES) byId(`editor-${mode}`).hidden = mode !== this.#mode;
    const groups = [...new Set(this.#samples.map(({ group }) => group))].map((label) => {
      const members = this.#samples.filter(({ group }) => group === label);
      return element("optgroup", { label }, ...members.map(({ name }) => element("option", {}, name)));
    });
    this.#picker.replaceChildren(element("option", { id: "own-text", value: "" }, "Your text"), ...groups);
    this.#markSample();
  }

  #markSample(): void {
    const sample = this.#sample;
    const own = byId<HTMLOptionElement>("own-text");
    own.hidden = own.disabled = sample !== undefined && !this.#drafts.has(this.#mode);
    this.#picker.value = sample?.name ?? "";
  }
}
