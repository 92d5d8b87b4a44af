import { applyFixes, type Diagnostic, plainText, type Source } from "@darn/errors";
import type { Job } from "../job.js";
import { describeEdits } from "./describe-edits.js";
import type { Round } from "./mend.js";

/** A note for each fix of a round, at its place in the round's source. */
export function fixNotices({ source, fixed }: Round): Diagnostic[] {
  return fixed.map(({ message, labels, fixes = [] }) => {
    const remedy = describeEdits(fixes[0]?.edits ?? [], source);
    return { severity: "note", message: `fixed: ${plainText(message)} (${remedy})`, labels };
  });
}

/** How many of the remaining mistakes `--unsafe` would try to fix. */
export function countLikelyFixes(source: Source, remaining: readonly Diagnostic[]): number {
  const likely = remaining.filter(({ fixes }) => fixes?.[0]?.applicability === "maybe");
  return applyFixes(source, likely, { applicability: "maybe" }).applied.length;
}

export function offerUnsafe(job: Job, name: string | undefined, count: number): void {
  if (count === 0) return;
  const mistakes = count === 1 ? "1 mistake" : `${count} mistakes`;
  job.notify([{ severity: "help", message: `--unsafe would try a likely fix for ${mistakes} in \`${name}\`` }]);
}
