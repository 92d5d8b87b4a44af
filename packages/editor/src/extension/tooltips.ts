import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { LanguageService } from "../core/service.js";

/** Makes an element. A string among its children is text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Sets what a message has in backticks as code. */
export function withCode(message: string): (Node | string)[] {
  return message.split(/`(.+?)`/).map((text, index) => (index % 2 === 1 ? element("code", "", text) : text));
}

export function hovering(service: LanguageService): Extension {
  return hoverTooltip(
    async ({ state }, offset) => {
      const hover = await service.hover?.(state.doc.toString(), offset);
      if (!hover) return null;
      const parts = [
        hover.code ? [element("code", "", hover.code)] : [],
        hover.text ? [element("p", "", hover.text)] : [],
      ];
      const { start = offset, end = offset } = hover.span ?? {};
      return { pos: start, end, above: true, create: () => ({ dom: element("div", "darn-hover", ...parts.flat()) }) };
    },
    { hideOnChange: true },
  );
}
