import { setDiagnostics } from "@codemirror/lint";
import { type Extension, StateEffect } from "@codemirror/state";
import {
  type Command,
  type EditorView,
  logException,
  type PluginValue,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import type { LanguageService } from "../core/service.js";
import { underlinesOf } from "./fixes.js";
import { setAnalysis, shown } from "./state.js";

/** After a change, an analysis waits for twice as long as the last one took, within these bounds, so that typing stays smooth. */
const MIN_PAUSE_MS = 30;
const MAX_PAUSE_MS = 750;

const again = /* @__PURE__ */ StateEffect.define<null>();

/** Analyses the text again at once. Call it when something else that the language reads has changed. */
export function reanalyse(view: EditorView): void {
  view.dispatch({ effects: again.of(null) });
}

/** The command that waits for the analysis of a view's text as it is now. */
const waiting = /* @__PURE__ */ new WeakMap<EditorView, Command>();

/** Makes a command wait for the analysis, if its key comes straight after typing. */
export function onceAnalysed(command: Command): Command {
  return (view) => {
    if (view.state.field(shown).analysis) return command(view);
    waiting.set(view, command);
    reanalyse(view);
    return true;
  };
}

export const analysing = (service: LanguageService): Extension =>
  ViewPlugin.define((view) => new Analyser(view, service));

/** Has one analysis under way at most, and drops it if it is outdated when it comes. */
class Analyser implements PluginValue {
  readonly #view: EditorView;
  readonly #service: LanguageService;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pause = MIN_PAUSE_MS;
  /** It rises whenever the answer that is still to come stops being wanted. */
  #version = 0;
  #isBusy = false;
  #isDue = false;

  constructor(view: EditorView, service: LanguageService) {
    this.#view = view;
    this.#service = service;
    this.#now();
  }

  update({ docChanged, transactions }: ViewUpdate): void {
    if (docChanged) waiting.delete(this.#view);
    if (transactions.some(({ effects }) => effects.some((effect) => effect.is(again)))) this.#now();
    else if (docChanged) {
      this.destroy();
      this.#timer = setTimeout(() => this.#now(), this.#pause);
    }
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#version++;
    this.#isDue = false;
  }

  #now(): void {
    this.destroy();
    this.#isDue = true;
    // A view takes no transaction during an update.
    queueMicrotask(() => void this.#work());
  }

  async #work(): Promise<void> {
    if (this.#isBusy || !this.#isDue) return;
    [this.#isBusy, this.#isDue] = [true, false];
    const view = this.#view;
    const version = this.#version;
    const began = performance.now();
    try {
      const analysis = await this.#service.analyse(view.state.doc.toString());
      if (analysis && version === this.#version) {
        view.dispatch(setDiagnostics(view.state, underlinesOf(analysis)), { effects: setAnalysis.of(analysis) });
        const command = waiting.get(view);
        waiting.delete(view);
        command?.(view);
      }
    } catch (thrown) {
      logException(view.state, thrown);
    }
    this.#pause = Math.min(MAX_PAUSE_MS, Math.max(MIN_PAUSE_MS, 2 * (performance.now() - began)));
    this.#isBusy = false;
    await this.#work();
  }
}
