import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Language } from "../core/language.js";
import { type LanguageService, languageService } from "../core/service.js";
import { analysing, onceAnalysed } from "./analysing.js";
import { completing } from "./completing.js";
import { editingData } from "./editing.js";
import { fixAll, fixNearCursor } from "./fixes.js";
import { folding } from "./folding.js";
import { shown } from "./state.js";
import { theme } from "./theme.js";
import { hovering } from "./tooltips.js";

/**
 * A CodeMirror extension with underlines, fixes, completion, colours and folding, from a grammar. To keep the parsing
 * off the page's thread, give it a service that asks a worker.
 *
 * @example new EditorView({ parent, extensions: [basicSetup, languageSupport({ parser: grammar })] });
 */
export function languageSupport<Value>(language: Language<Value> | LanguageService): Extension {
  const isLanguage = typeof (language as Partial<Language>)?.parser?.parse === "function";
  if (!isLanguage && typeof (language as Partial<LanguageService>)?.analyse !== "function")
    throw new TypeError("languageSupport() takes a language, as in languageSupport({ parser }), or a service.");
  const service = "parser" in language ? languageService(language, { onFault: console.error }) : language;
  return [
    shown,
    analysing(service),
    completing(service),
    language.hover ? hovering(service) : [],
    folding(),
    "parser" in language ? editingData(language.parser) : [],
    keymap.of([
      { key: "Mod-.", run: onceAnalysed(fixNearCursor), shift: onceAnalysed(fixAll), preventDefault: true },
      ...(language.definition ? [{ key: "F12", run: (view: EditorView) => goToDefinition(view, service) }] : []),
    ]),
    theme(),
  ];
}

function goToDefinition(view: EditorView, service: LanguageService): true {
  const { doc, selection } = view.state;
  void Promise.resolve(service.definition?.(doc.toString(), selection.main.head)).then((span) => {
    if (span && view.state.doc === doc)
      view.dispatch({ selection: { anchor: span.start, head: span.end }, scrollIntoView: true });
  });
  return true;
}
