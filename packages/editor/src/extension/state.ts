import { type ChangeDesc, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "@darn/errors";
import type { Analysis } from "../core/service.js";

interface Shown {
  /** Absent once the text has changed: its offsets would then damage the text. */
  readonly analysis: Analysis | undefined;
  /** How many there have been. */
  readonly count: number;
  /** These two move with the text until the next analysis. */
  readonly colours: DecorationSet;
  readonly folds: DecorationSet;
}

export const setAnalysis = /* @__PURE__ */ StateEffect.define<Analysis>();

export const shown: StateField<Shown> = /* @__PURE__ */ StateField.define<Shown>({
  create: () => ({ analysis: undefined, count: 0, colours: Decoration.none, folds: Decoration.none }),
  update(before, { effects, changes, docChanged, newDoc }) {
    const analysis = effects.findLast((effect) => effect.is(setAnalysis))?.value;
    if (analysis) return { ...shownOf(analysis, newDoc.length), count: before.count + 1 };
    return docChanged ? moved(before, changes) : before;
  },
  provide: (field) => EditorView.decorations.from(field, ({ colours }) => colours),
});

function shownOf(analysis: Analysis, length: number): Omit<Shown, "count"> {
  const marks = new Map<string, Decoration>();
  const markOf = (style: string): Decoration => {
    const mark = marks.get(style) ?? Decoration.mark({ class: `darn-token-${style}` });
    marks.set(style, mark);
    return mark;
  };
  const fits = ({ span }: { readonly span: Span }): boolean => span.start < span.end && span.end <= length;
  const colours = analysis.colours.filter(fits).map(({ span, style }) => markOf(style).range(span.start, span.end));
  const folds = analysis.folds.filter(fits).map(({ span }) => markOf("fold").range(span.start, span.end));
  return { analysis, colours: Decoration.set(colours, true), folds: Decoration.set(folds, true) };
}

function moved({ count, colours, folds }: Shown, changes: ChangeDesc): Shown {
  return { analysis: undefined, count, colours: colours.map(changes), folds: folds.map(changes) };
}
