export type Child = Node | string;

/** Makes an element. A string among its children is text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element("button", { type: "button", class: className }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** An element of index.html. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.querySelector<T>(`#${id}`);
  if (!found) throw new Error(`The page has no element #${id}.`);
  return found;
}

/** Sets what a message has in backticks as code. */
export function withCode(message: string): Child[] {
  return partsOf(message).map(({ text, isCode }) => (isCode ? element("code", {}, text) : text));
}

export function partsOf(message: string): { text: string; isCode: boolean }[] {
  return message.split(/`(.+?)`/).map((text, index) => ({ text, isCode: index % 2 === 1 }));
}

/** Where a key takes the focus in a row or column of `count` items, if anywhere. */
export function indexAfterKey(key: string, index: number, count: number, axis: "row" | "column"): number | undefined {
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
  if (axis === "row" && key === "ArrowLeft") return (index + count - 1) % count;
  if (axis === "row" && key === "ArrowRight") return (index + 1) % count;
  if (axis === "column" && key === "ArrowUp") return Math.max(index - 1, 0);
  if (axis === "column" && key === "ArrowDown") return Math.min(index + 1, count - 1);
  return undefined;
}
