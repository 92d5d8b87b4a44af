import { element, indexAfterKey, withCode } from "../dom.js";
import type { Analysis, TreeRow } from "../protocol.js";
import { caption, cutNotice, emptyState, figure, linkToSpans, type Target } from "./parts.js";

export function treeView({ tree: { rows, isCut }, diagnosticCount }: Analysis, target: Target): HTMLElement[] {
  if (rows.length === 0) {
    const others = diagnosticCount > 0 ? " The diagnostics come from checking names and types." : "";
    return [emptyState("The error tree is empty", `The parser found nothing wrong.${others}`)];
  }
  const items = rows.map((row) => itemOf(row, target));
  const tree = element("ul", { class: "tree", role: "tree", "aria-label": "Error tree" }, ...items);
  items[0]?.setAttribute("tabindex", "0");
  tree.addEventListener("focusin", (event) => {
    for (const item of items) item.tabIndex = item === event.target ? 0 : -1;
  });
  tree.addEventListener("keydown", (event) => {
    const index = items.findIndex((item) => item.tabIndex === 0);
    const next = indexAfterKey(event.key, index, items.length, "column");
    const span = event.key === "Enter" ? rows[index]?.spans[0] : undefined;
    if (next !== undefined) items[next]?.focus();
    if (span) target.select(span);
    if (span || next !== undefined) event.preventDefault();
  });
  return [
    caption("The plain data behind the diagnostics. Point at a node, or use the arrow keys, to see its span."),
    ...(isCut ? [cutNotice(`Only the first ${figure(rows.length)} nodes are drawn.`)] : []),
    tree,
  ];
}

function itemOf({ kind, summary, depth, spans }: TreeRow, target: Target): HTMLElement {
  const range = spans[0] ? `${spans[0].start}..${spans[0].end}` : "";
  const item = element(
    "li",
    { role: "treeitem", "aria-level": String(depth + 1), tabindex: "-1", style: `--depth: ${depth}` },
    element("span", { class: `pill ${kind}` }, kind),
    element("span", { class: "summary" }, ...withCode(summary)),
    element("span", { class: "range" }, range),
  );
  linkToSpans(item, spans, target);
  return item;
}
