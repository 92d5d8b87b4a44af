/** The script of an editable page. The page is whole without it. */
import { languageSupport } from "@darn/editor/codemirror";
import { CellView } from "./cell-view.js";
import { Edits } from "./edits.js";
import { cellLanguage, cellNames } from "./language.js";
import type { PageData } from "./protocol.js";
import { Runs } from "./runs.js";
import { showStrays } from "./strays.js";

const UNSAVED = "This browser will not keep your edit.";
const OVERTAKEN = "The author has changed this cell since you edited it. Reset shows the new code.";

const MAX_LEAD_LENGTH = 200;

// An untrusted document can give its elements any class, but cannot make a `script` or a `figure`.
const page: PageData = JSON.parse(document.querySelector("script.nb-data")?.textContent ?? "");
const figures = new Map(
  Array.from(document.querySelectorAll<HTMLElement>("figure.nb-cell"), (figure) => [
    Number(figure.dataset.cell),
    figure,
  ]),
);

function leadOf(figure: Element | undefined): string {
  const before = figure?.previousElementSibling;
  return before && !before.matches("figure") ? (before.textContent ?? "").trim().slice(0, MAX_LEAD_LENGTH) : "";
}

const facts = page.cells.map(({ name, code, shows }, index) => {
  return { name, code, lead: leadOf(figures.get(index)), isEditable: shows.includes("code") };
});
const edits = new Edits(location.pathname, facts);
const views = new Map<number, CellView>();
const runs = new Runs(page, figures, views);
const drawStrays = showStrays(edits);

for (const [index, figure] of figures) {
  const data = page.cells[index];
  if (!data?.shows.includes("code")) continue;
  const view: CellView = new CellView(figure, edits.textOf(index) ?? data.code, {
    data,
    language: [languageSupport(cellLanguage(data.name, () => runs.cells)), cellNames(data.name, page.cells)],
    onEdit() {
      view.setNote(edits.save(index, view.code) ? "" : UNSAVED);
      runs.markOutdated();
    },
    run: () => void runs.run(index),
    stop: () => runs.stop(),
  });
  if (edits.isOvertaken(index)) view.setNote(OVERTAKEN);
  views.set(index, view);
}

runs.markOutdated();
for (const [index, view] of views) if (view.isEdited) void runs.run(index);

edits.watch(() => {
  for (const [index, view] of views) view.follow(edits.textOf(index) ?? page.cells[index]?.code ?? "");
  runs.markOutdated();
  drawStrays();
});

addEventListener("beforeprint", () => {
  for (const view of views.values()) view.prepareForPrint();
});
