import type { Diagnostic, Severity } from "@darn/errors";
import { type Entry, resolve } from "./entries.js";
import type { Locate } from "./files.js";
import type { Settings } from "./settings.js";

/** A line that follows the last diagnostic. */
interface Closing {
  readonly text: string;
  readonly style: string;
}

/** What a built-in format is given. */
export interface Batch {
  readonly entries: readonly Entry[];
  /** How many diagnostics the limit left out. */
  readonly omitted: number;
  /** What was left out, and the summary if one was asked for. */
  readonly closing: readonly Closing[];
  readonly settings: Settings;
}

export function batchOf(diagnostics: readonly Diagnostic[], locate: Locate, settings: Settings): Batch {
  const entries = diagnostics.slice(0, settings.limit).map((diagnostic) => resolve(diagnostic, locate));
  const omitted = diagnostics.length - entries.length;
  const noun = entries.length > 0 ? "more diagnostic" : "diagnostic";
  const cap = omitted > 0 ? [{ text: `${counted(omitted, noun)} not shown`, style: "message" }] : [];
  return { entries, omitted, closing: [...cap, ...(settings.summary ? summarize(diagnostics) : [])], settings };
}

const TALLIES: readonly { noun: string; style: Severity; severities: readonly Severity[] }[] = [
  { noun: "error", style: "error", severities: ["bug", "error"] },
  { noun: "warning", style: "warning", severities: ["warning"] },
  { noun: "note", style: "note", severities: ["note"] },
  { noun: "help message", style: "help", severities: ["help"] },
];

function summarize(diagnostics: readonly Diagnostic[]): Closing[] {
  const tallies = TALLIES.flatMap(({ noun, style, severities }) => {
    const count = diagnostics.filter(({ severity }) => severities.includes(severity)).length;
    return count > 0 ? [{ text: counted(count, noun), style }] : [];
  });
  return tallies[0] ? [{ text: tallies.map(({ text }) => text).join(", "), style: tallies[0].style }] : [];
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
