import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  pickedCompletion,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import type { LanguageService } from "../core/service.js";
import type { Suggestion } from "../core/suggestions.js";

const ICONS: Readonly<Partial<Record<Suggestion["kind"], string>>> = {
  keyword: "keyword",
  variable: "variable",
  function: "function",
  type: "type",
  key: "property",
  module: "namespace",
};

/** Offers what completes a word as it is typed, and on request all that the grammar allows next. */
export function completing(service: LanguageService): Extension {
  const source = async (context: CompletionContext): Promise<CompletionResult | null> => {
    const { pos, explicit, state } = context;
    if (!explicit && !context.matchBefore(/[\p{L}_]\S*$/u)) return null;
    const all = await service.complete(state.doc.toString(), pos);
    // A list that offers only what is typed would take the Enter that was meant for the text.
    const adds = ({ text, span }: Suggestion): boolean => text !== state.sliceDoc(span.start, pos);
    const offered = explicit ? all : all.filter((item) => item.kind !== "mark" && item.span.start < pos && adds(item));
    return { from: pos, options: offered.map((item) => optionOf(item, pos)), filter: false };
  };
  const data = [{ autocomplete: source }];
  return [autocompletion(), EditorState.languageData.of(() => data)];
}

/** A placeholder, such as "name", has no text of its own: it goes in selected, to be typed over. */
function optionOf({ kind, text, span, detail }: Suggestion, asked: number): Completion {
  const insert = kind === "placeholder" ? `<${text}>` : text;
  const type = ICONS[kind];
  return {
    label: insert,
    ...(type !== undefined && { type }),
    ...(detail !== undefined && { detail }),
    apply(view, option, at, to) {
      const from = Math.max(0, at - (asked - span.start));
      const end = from + view.state.toText(insert).length;
      view.dispatch({
        changes: { from, to, insert },
        selection: { anchor: kind === "placeholder" ? from : end, head: end },
        annotations: pickedCompletion.of(option),
        userEvent: "input.complete",
      });
    },
  };
}
