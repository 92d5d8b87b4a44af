import { autocompletion, type CompletionContext, type Completion as Option } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Completion } from "@darn/combinators";

export type Complete = (offset: number) => Promise<readonly Completion[]>;

/** Offers the words that fit as they are typed, and on request everything that the grammar allows next. */
export function completion(complete: Complete): Extension {
  const source = async (context: CompletionContext) => {
    const { pos, explicit } = context;
    if (!explicit && !context.matchBefore(/\p{L}/u)) return null;
    const all = await complete(pos);
    const offered = explicit ? all : all.filter(({ kind, span }) => kind === "text" && span.start < pos);
    return { from: pos, options: offered.map(optionOf), filter: false };
  };
  return autocompletion({ override: [source], icons: false });
}

/** A label, such as "name", has no text of its own: it goes in selected, to be typed over. */
function optionOf({ kind, text, span }: Completion): Option {
  const insert = kind === "text" ? text : `<${text}>`;
  return {
    label: insert,
    apply(view, _option, _from, to) {
      const from = Math.min(span.start, to);
      const end = from + view.state.toText(insert).length;
      const isTyped = kind === "label" && from < to;
      view.dispatch(
        isTyped
          ? { selection: { anchor: to } }
          : { changes: { from, to, insert }, selection: { anchor: kind === "text" ? end : from, head: end } },
      );
    },
  };
}
