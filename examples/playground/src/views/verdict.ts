import { type Child, element } from "../dom.js";
import type { Analysis } from "../protocol.js";
import { counted, figure, statusPill } from "./parts.js";

/** One line on how the parse went. */
export function verdictOf(analysis: Analysis): Child[] {
  const cut = analysis.colouredUntil ? ` Colours end after ${figure(analysis.colouredUntil)} characters.` : "";
  const isRefused = analysis.status === "ok" && analysis.errorCount > 0;
  const pill = isRefused ? element("span", { class: "pill recovered" }, "parsed") : statusPill(analysis.status);
  return [pill, element("span", {}, sentenceOf(analysis) + cut)];
}

/** The line for a text that has no analysis. */
export function notice(state: "working" | "stopped" | "failed", sentence: string): Child[] {
  return [element("span", { class: `pill ${state}` }, state), element("span", {}, sentence)];
}

function sentenceOf({ status, errorCount, warningCount }: Analysis): string {
  const errors = errorCount > 0 ? counted(errorCount, "error") : "No errors";
  const found = warningCount > 0 ? `${errors}, ${counted(warningCount, "warning")}` : errors;
  if (status === "failed") return `${found}, and no value.`;
  if (status === "recovered") return `${found}, and a value all the same.`;
  return errorCount > 0 ? `${found} in names or types.` : `${found}.`;
}
