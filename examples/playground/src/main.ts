import { htmlStylesheet } from "@darn/render";
import { element } from "./dom.js";
import { followColourScheme } from "./page/colour-scheme.js";
import { Playground } from "./page/playground.js";
import { openStore } from "./page/store.js";
import { THEME } from "./theme.js";
// Inline, since a page from the file system may not load a worker from a file.
import DarnWorker from "./worker/main.js?worker&inline";

document.head.prepend(element("style", {}, htmlStylesheet(THEME)));
if (/Mac|iPhone|iPad/.test(navigator.userAgent)) {
  for (const key of document.querySelectorAll("kbd.modifier")) key.textContent = "⌘";
}

const store = openStore();
followColourScheme(store);
new Playground(store, () => new DarnWorker()).start();
