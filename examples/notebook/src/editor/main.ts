/** The script of an editable page. The page is whole without it. */
import { languageSupport } from "@darn/editor/codemirror";
import { parse } from "@darn/mini-language";
import { CellView } from "./cell-view.js";
import { keptEdit } from "./edits.js";
import { cellLanguage } from "./language.js";
import type { CellData, PageData } from "./protocol.js";
import { Runner } from "./runner.js";

// An untrusted document can give its elements any class, but cannot make a `script` or a `figure`.
const page: PageData = JSON.parse(document.querySelector("script.nb-data")?.textContent ?? "");
const runner = new Runner();
const views = new Map<number, CellView>();

function currentCells(): CellData[] {
  return page.cells.map((cell, index) => ({ ...cell, code: views.get(index)?.code ?? cell.code }));
}

/** Runs some cells, and then those that import them, however indirectly. */
function run(indices: readonly number[]): void {
  const cells = currentCells();
  const imports = cells.map(({ code }) => importsOf(code));
  const due = new Set(indices);
  for (const index of due) {
    const { name = "", code = "" } = cells[index] ?? {};
    for (const [other, names] of imports.entries()) if (name !== "" && names.includes(name)) due.add(other);
    const view = views.get(index);
    if (!view) continue;
    runner.run({ cells, index, maxSteps: page.maxSteps }, (ending) => view.showEnding(ending, code));
    view.showRunning();
  }
}

function importsOf(code: string): string[] {
  const items = parse(code).tree?.items ?? [];
  return items.flatMap((item) =>
    item.kind === "import" && item.path.kind === "string" ? item.path.value.normalize() : [],
  );
}

for (const figure of document.querySelectorAll<HTMLElement>("figure.nb-cell")) {
  const index = Number(figure.dataset.cell);
  const data = page.cells[index];
  if (!data) continue;
  const kept = keptEdit(page.cells, index);
  const language = languageSupport(cellLanguage(data.name, currentCells));
  views.set(index, new CellView(figure, { data, kept, language, run: () => run([index]), stop: () => runner.stop() }));
}

// The outputs in the page are those of the author's code.
const edited = [...views].filter(([, view]) => view.isEdited).map(([index]) => index);
if (edited.length > 0) run(edited);

addEventListener("beforeprint", () => {
  for (const view of views.values()) view.prepareForPrint();
});
