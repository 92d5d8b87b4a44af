import { autocompletion, completeFromList, ifNotIn } from "@codemirror/autocomplete";
import { javascript, javascriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import * as darn from "@darn/combinators";
import { tags } from "@lezer/highlight";
import type { Fault } from "../protocol.js";
import { Editor, type EditorOptions } from "./base.js";

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: "token-keyword" },
  { tag: [tags.string, tags.regexp], class: "token-string" },
  { tag: tags.number, class: "token-number" },
  { tag: tags.comment, class: "token-comment" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "token-key" },
]);

const darnNames = ifNotIn(
  ["String", "TemplateString", "RegExp", "LineComment", "BlockComment", "PropertyName", "VariableDefinition"],
  completeFromList(Object.keys(darn).map((label) => ({ label, detail: "darn" }))),
);

/** The editor of a person's own grammar, which is JavaScript. */
export class GrammarEditor extends Editor {
  constructor(options: EditorOptions) {
    super(options, [
      javascript(),
      javascriptLanguage.data.of({ autocomplete: darnNames }),
      syntaxHighlighting(COLOURS),
      autocompletion({ icons: false }),
    ]);
  }

  /** Underlines the place of a fault, or with none, takes the underline away. */
  show(fault: Fault | undefined): void {
    const span = fault?.span;
    const underlines =
      fault && span ? [{ from: span.start, to: span.end, severity: "error" as const, message: fault.message }] : [];
    this.view.dispatch(setDiagnostics(this.view.state, underlines));
  }
}
