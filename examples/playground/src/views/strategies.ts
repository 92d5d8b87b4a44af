import { type Child, element, withCode } from "../dom.js";
import type { Action, Attempt, Comparison } from "../protocol.js";
import { caption, cutNotice, figure, linkToSpans, statusPill, type Target } from "./parts.js";

export function strategiesView({ lines, attempts, isCut }: Comparison, target: Target): HTMLElement[] {
  const isContest = lines.length > 0;
  const marks = ({ isBest }: Attempt): Record<string, string> => (isContest && isBest ? { class: "best" } : {});
  const row = (heading: string, cell: (attempt: Attempt) => Child[]): HTMLElement =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, heading),
      ...attempts.map((attempt) => element("td", marks(attempt), ...cell(attempt))),
    );
  const headings = attempts.map((attempt) =>
    element("th", { scope: "col", ...marks(attempt) }, attempt.name, element("small", {}, attempt.purpose)),
  );
  const totals = [
    row("Result", ({ status }) => [statusPill(status)]),
    row("Parse errors", ({ errorCount }) => [figure(errorCount)]),
    row("Text kept", ({ kept, value }) => (value === undefined ? ["no value"] : keptBar(kept))),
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
      isContest
        ? `The same text and the same grammar, with each setting of \`recovery\`. ${bestOf(attempts)}`
        : "Nothing here needs recovery, so every strategy gives the same result. Break the syntax to see them differ.",
    ),
    ...(isCut ? [cutNotice(`Only the first ${lines.length} lines with errors are compared.`)] : []),
    element("div", { class: "strategies", tabindex: "0", role: "region", "aria-label": "Strategies" }, table),
    caption(
      "Steps measure work: the parser takes one for each part of the grammar that it tries, also in a trial repair.",
    ),
    ...(isContest ? [caption("The value that each gives:"), valuesOf(attempts)] : []),
  ];
}

function bestOf(attempts: readonly Attempt[]): string {
  const names = attempts.filter(({ isBest }) => isBest).map(({ name }) => `“${name}”`);
  if (names.length === 0) return "None of them gives a value.";
  const measure = "by the most text kept in a value, and then by the fewest errors";
  return `The best here ${names.length === 1 ? "is" : "are"} ${new Intl.ListFormat("en").format(names)}, ${measure}.`;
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
  const describe = ({ value, sameAs, isValueCut }: Attempt): Child => {
    if (value === undefined) return "no value";
    if (sameAs === undefined) return element("code", {}, value);
    return `the same as “${sameAs}”${isValueCut ? ", as far as so large a value is compared" : ""}`;
  };
  const entries = attempts.flatMap((attempt) => [
    element("dt", {}, attempt.name),
    element("dd", {}, describe(attempt)),
  ]);
  return element("dl", { class: "values" }, ...entries);
}
