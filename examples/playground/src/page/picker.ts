import { byId, element } from "../dom.js";
import { type Drafts, OWN } from "./drafts.js";

/** Lists the samples and the person's own texts, with `open` chosen. */
export function drawPicker(drafts: Drafts, open: string): void {
  const option = (name: string): HTMLElement =>
    element(
      "option",
      { value: name, ...(name === open && { selected: "" }) },
      name === OWN ? "Your text" : drafts.has(name) ? `${name} (edited)` : name,
    );
  const groups = [...new Set(drafts.samples.map(({ group }) => group))].map((label) => {
    const members = drafts.samples.filter(({ group }) => group === label);
    return element("optgroup", { label }, ...members.map(({ name }) => option(name)));
  });
  const own = new Set([...(drafts.has(OWN) ? [OWN] : []), ...drafts.retired]);
  if (!drafts.samples.some(({ name }) => name === open)) own.add(open);
  const picker = byId<HTMLSelectElement>("sample");
  const drawn = element("select", {}, ...Array.from(own, option), ...groups);
  // The list may be open, and new options would close it.
  if (drawn.innerHTML !== picker.innerHTML) {
    picker.replaceChildren(...drawn.children);
    picker.value = open;
  }
  byId("reset").hidden = open === OWN || !drafts.has(open);
}
