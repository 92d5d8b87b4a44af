import { button, byId, type Child, element } from "../dom.js";
import type { Analysis, Comparison, Drawing, Fault, Mending, Mode, Result, ShownValue } from "../protocol.js";
import { diagnosticsView } from "../views/diagnostics.js";
import { diagramsView, irView } from "../views/generated.js";
import { mendingView } from "../views/mending.js";
import { emptyState, faultView, figure, type Target } from "../views/parts.js";
import { strategiesView } from "../views/strategies.js";
import { treeView } from "../views/tree.js";
import { valueView } from "../views/value.js";
import { notice, verdictOf } from "../views/verdict.js";
import { panelOf } from "./tabs.js";

export const COSTLY_TABS = ["strategies", "diagrams", "ir"] as const;

const MIN_COLUMNS = 30;

/** Padding, borders and a scroll bar round a rendered diagnostic. */
const PICTURE_MARGIN_PX = 72;

/** How many cells of a rendered diagnostic fit beside the editor. */
export function columnsAvailable(): number {
  const ruler = byId("ruler");
  const cellWidth = ruler.getBoundingClientRect().width / (ruler.textContent?.length || 1);
  return Math.max(MIN_COLUMNS, Math.floor((byId("panels").clientWidth - PICTURE_MARGIN_PX) / (cellWidth || 1)));
}

export function showAnalysis(analysis: Analysis, mode: Mode, target: Target): void {
  showSummary(verdictOf(analysis), analysis);
  panelOf("diagnostics").replaceChildren(...diagnosticsView(analysis, target));
  panelOf("tree").replaceChildren(...treeView(analysis, target));
  panelOf("value").replaceChildren(...valueView(analysis, mode));
}

export function showComparison(result: Result<Comparison>, target: Target): void {
  const view = result.kind === "answer" ? strategiesView(result.answer, target) : [faultView(result.fault)];
  panelOf("strategies").replaceChildren(...view);
}

export function showDrawing(result: Result<Drawing>): void {
  panelOf("diagrams").replaceChildren(
    ...(result.kind === "answer" ? diagramsView(result.answer) : [faultView(result.fault)]),
  );
}

export function showIr(result: Result<ShownValue | undefined>): void {
  panelOf("ir").replaceChildren(...(result.kind === "answer" ? irView(result.answer) : [faultView(result.fault)]));
}

export function showMending(mending: Mending, undo: () => void, close: () => void): void {
  byId("mending").replaceChildren(...mendingView(mending, undo, close));
  byId("mending").hidden = false;
}

export function hideMending(): void {
  byId("mending").hidden = true;
}

export function showSlowTab(tab: (typeof COSTLY_TABS)[number]): void {
  panelOf(tab).replaceChildren(emptyState("Working…", "This view is taking a while. Stop ends it."));
}

export function showFault(fault: Fault, mode: Mode): void {
  showSummary(notice("failed", mode === "grammar" ? "The mistake is in the grammar." : "The text could not be read."));
  fillPanels(() => faultView(fault));
}

export function showWorking(): void {
  showSummary(notice("working", "This is taking a while. You can keep typing, or press Stop."));
  fillPanels(() => emptyState("Working…", "The results appear here when the parse ends."));
}

export function showStopped(reason: string, retry: () => void): void {
  showSummary(notice("stopped", reason));
  fillPanels(() => emptyState("Stopped", "It starts again as soon as you edit.", button("", retry, "Try again")));
}

function showSummary(verdict: Child[], analysis?: Analysis): void {
  const next = element("p", {}, ...verdict);
  // A screen reader announces each change, so make none needlessly.
  if (next.textContent !== byId("verdict").textContent) byId("verdict").replaceChildren(...next.childNodes);
  byId("diagnostic-count").textContent = analysis?.diagnosticCount ? figure(analysis.diagnosticCount) : "";
  byId("fix-all").setAttribute("aria-disabled", String(!analysis?.canMend));
}

function fillPanels(content: () => HTMLElement): void {
  for (const tab of ["diagnostics", "tree", "value", ...COSTLY_TABS] as const) panelOf(tab).replaceChildren(content());
}
