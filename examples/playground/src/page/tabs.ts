import { byId, indexAfterKey } from "../dom.js";

export const TABS = ["diagnostics", "tree", "value", "output", "strategies", "diagrams", "ir"] as const;
type Tab = (typeof TABS)[number];

export const panelOf = (tab: Tab): HTMLElement => byId(`panel-${tab}`);

const buttonOf = (tab: Tab): HTMLElement => byId(`tab-${tab}`);

/** The tabs beside the editor: one stop for the Tab key, and arrow keys within. */
export class Tabs {
  #selected: Tab;
  readonly #onSelect: (tab: Tab) => void;

  constructor(first: Tab, onSelect: (tab: Tab) => void) {
    this.#selected = first;
    this.#onSelect = onSelect;
    for (const tab of TABS) {
      buttonOf(tab).addEventListener("click", () => this.select(tab));
      // A panel takes the focus, so that the keyboard can scroll it.
      panelOf(tab).tabIndex = 0;
    }
    byId("tabs").addEventListener("keydown", (event) => this.#move(event));
    this.#draw();
  }

  get selected(): Tab {
    return this.#selected;
  }

  select(tab: Tab): void {
    this.#selected = tab;
    this.#draw();
    this.#onSelect(tab);
  }

  offer(tab: Tab, isOffered: boolean): void {
    buttonOf(tab).hidden = !isOffered;
    if (!isOffered && this.#selected === tab) this.select(TABS[0]);
  }

  #move(event: KeyboardEvent): void {
    const offered = TABS.filter((tab) => !buttonOf(tab).hidden);
    const next = offered[indexAfterKey(event.key, offered.indexOf(this.#selected), offered.length, "row") ?? -1];
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.select(next);
    buttonOf(next).focus();
  }

  #draw(): void {
    for (const tab of TABS) {
      const isSelected = tab === this.#selected;
      buttonOf(tab).setAttribute("aria-selected", String(isSelected));
      buttonOf(tab).tabIndex = isSelected ? 0 : -1;
      panelOf(tab).hidden = !isSelected;
    }
  }
}
