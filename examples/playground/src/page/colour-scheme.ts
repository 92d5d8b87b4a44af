import { byId } from "../dom.js";
import type { PageStore } from "./store.js";

/** Light or dark as the system prefers, until the person chooses. The classes are those of Darn's stylesheet. */
export function followColourScheme(store: PageStore): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const toggle = byId("scheme");
  let chosen = store.readOneOf("theme", ["light", "dark"]);
  const isDark = (): boolean => (chosen ? chosen === "dark" : system.matches);
  const draw = (): void => {
    document.documentElement.className = chosen ? `darn-${chosen}` : "";
    toggle.setAttribute("aria-pressed", String(isDark()));
  };
  toggle.addEventListener("click", () => {
    chosen = isDark() ? "light" : "dark";
    store.write("theme", chosen);
    draw();
  });
  system.addEventListener("change", draw);
  draw();
}
