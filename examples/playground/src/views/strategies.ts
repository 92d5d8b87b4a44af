import { type Child, element, withCode } from "../dom.js";
import type { Action, Attempt, Comparison } from "../protocol.js";
import { caption, cutNotice, figure, linkToSpans, statusPill, type Target } from "./parts.js";

export function strategiesView({ lines, attempts, isCut }: Comparison, target: Target): HTMLElement[] {
  const row = (heading: string, cell: (attempt: Attempt) => Child[]): HTMLElement =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, heading),
      ...attempts.map((attempt) => element("td", {}, ...cell(attempt))),
    );
  const headings = attempts.map(({ name, purpose }) =>
    element("th", { scope: "col" }, name, element("small", {}, purpose)),
  );
  const totals = [
    row("Result", ({ status }) => [statusPill(status)]),
    row("Parse errors", ({ errorCount }) => [figure(errorCount)]),
    row("Text kept", ({ kept }) => keptBar(kept)),
    row("Steps", ({ steps }) => [figure(steps)]),
  ];
  const byLine = lines.map((line, index) =>
    row(`Line ${line}`, ({ actions }) => actions[index]?.map((action) => actionOf(action, target)) ?? []),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, element("td"), ...headings)),
    element("tbody", {}, ...totals),
    element("tbody", {}, ...byLine),
  );
  return [
    caption(
      lines.length > 0
        ? "The same text and the same grammar, with each setting of `recovery`."
        : "Nothing here needs recovery, so every strategy gives the same result. Break the syntax to see them differ.",
    ),
    ...(isCut ? [cutNotice(`Only the first ${lines.length} lines with errors are compared.`)] : []),
    element("div", { class: "strategies", tabindex: "0", role: "region", "aria-label": "Strategies" }, table),
    ...(lines.length > 0 ? [caption("The value that each gives:"), valuesOf(attempts)] : []),
  ];
}

function keptBar(kept: number): Child[] {
  const share = `${Math.floor(100 * kept)}%`;
  return [share, element("span", { class: "bar", style: `--share: ${share}` })];
}

function actionOf({ kind, summary, span }: Action, target: Target): HTMLElement {
  const action = element("div", { class: `action ${kind}` }, ...withCode(summary));
  if (span) linkToSpans(action, [span], target);
  return action;
}

function valuesOf(attempts: readonly Attempt[]): HTMLElement {
  const entries = attempts.flatMap(({ name, value }) => [
    element("dt", {}, name),
    element("dd", {}, value === undefined ? "no value" : element("code", {}, value)),
  ]);
  return element("dl", { class: "values" }, ...entries);
}
