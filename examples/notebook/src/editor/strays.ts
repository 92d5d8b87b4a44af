import { button, element } from "./dom.js";
import type { Edits } from "./edits.js";

/** Lists, above the article, the reader's edits of cells that the page no longer has. It gives what draws the list anew. */
export function showStrays(edits: Edits): () => void {
  const list = element("details", { className: "nb nb-strays" });
  document.querySelector("main")?.prepend(list);
  const draw = (): void => {
    const { length } = edits.strays;
    const items = edits.strays.flatMap((stray) => {
      const { name, lead } = stray.of;
      const discard = button("Discard", () => {
        edits.discard(stray);
        draw();
      });
      const title = element("strong", {}, name || (lead && `After “${lead}”`));
      return [element("div", { className: "nb-bar" }, title, discard), element("pre", {}, stray.text)];
    });
    const subject = length === 1 ? "One of your edits belongs to a cell" : `${length} of your edits belong to cells`;
    list.replaceChildren(element("summary", {}, `${subject} that the author has since changed or removed.`), ...items);
    list.hidden = length === 0;
  };
  draw();
  return draw;
}
