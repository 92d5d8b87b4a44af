import { codeFolding, foldService, language, StreamLanguage } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { shown } from "./state.js";

export function folding(): Extension {
  // A fold gutter looks again only when the text or the language changes. So two empty languages take turns.
  const languages = [0, 1].map(() =>
    StreamLanguage.define({
      token: (line) => {
        line.skipToEnd();
        return null;
      },
    }),
  );
  const current = language.compute(
    [shown],
    (state) => languages[state.field(shown).count % 2] as StreamLanguage<unknown>,
  );
  return [codeFolding(), foldService.of(foldAt), current];
}

function foldAt(state: EditorState, _lineStart: number, lineEnd: number): { from: number; to: number } | null {
  let fold: { from: number; to: number } | null = null;
  state.field(shown).folds.between(lineEnd, lineEnd, (from, to) => {
    if (from === lineEnd) fold = { from, to };
  });
  return fold;
}
