import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Problem } from "@darn/editor";
import type { Span } from "@darn/errors";
import { element, partsOf } from "../dom.js";

/** Decorations that are replaced as a whole, and move with the text until then. */
class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();

  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (current, { effects, changes }) =>
      effects.findLast((effect) => effect.is(this.#replace))?.value ?? current.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(ranges: readonly Range<Decoration>[]): StateEffect<DecorationSet> {
    return this.#replace.of(Decoration.set(ranges, true));
  }
}

/** Empty elements for the stylesheet to draw, so that a message is never selected or copied with the text. */
class Marker extends WidgetType {
  readonly className: string;
  readonly message: string;

  constructor(className: string, message = "") {
    super();
    this.className = className;
    this.message = message;
  }

  override eq(other: Marker): boolean {
    return other.className === this.className && other.message === this.message;
  }

  toDOM(): HTMLElement {
    const parts = partsOf(this.message).map(({ text, isCode }) =>
      element(isCode ? "b" : "span", { "data-text": text }),
    );
    return element("span", { class: this.className, "aria-hidden": "true" }, element("span", {}, ...parts));
  }
}

const messages = new Layer();
const spotlight = new Layer();

export const decorations = [messages.field, spotlight.field];

/** Writes the first message of each line after its end. */
export function setMessages(problems: readonly Problem[], text: Text): StateEffect<DecorationSet> {
  const byLineEnd = new Map(problems.toReversed().map((problem) => [text.lineAt(problem.span.start).to, problem]));
  return messages.set(
    Array.from(byLineEnd, ([lineEnd, { severity, message }]) =>
      Decoration.widget({ widget: new Marker(`line-message ${severity}`, message), side: 2 }).range(lineEnd),
    ),
  );
}

export function setSpotlight(spans: readonly Span[]): StateEffect<DecorationSet> {
  return spotlight.set(
    spans.map(({ start, end }) =>
      start < end
        ? Decoration.mark({ class: "spotlight" }).range(start, end)
        : Decoration.widget({ widget: new Marker("spotlight gap") }).range(start),
    ),
  );
}
