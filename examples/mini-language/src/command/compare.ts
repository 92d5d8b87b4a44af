import type { Recovery } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { type ErrorTree, isError, type Source } from "@darn/errors";
import { render } from "@darn/render";
import { grammar, type Parsed, parse } from "../index.js";

const STRATEGIES: readonly Recovery[] = ["none", "skip", "declared", "repair", ["declared", "repair", "skip"]];

/** How many damaged copies of a valid file are tried: fewer of a long file, so as to read this much text in all. */
const MAX_COPIES = 200;
const TEXT_BUDGET = 400_000;

/** How many of each strategy's diagnostics are listed. */
const MAX_LISTED = 10;

interface Attempt {
  readonly name: string;
  readonly parsed: Parsed;
}

/** The strategies side by side: on the mistakes of a broken file, or on mistakes put into a valid one. */
export function comparison(source: Source, maxDepth?: number): string {
  if (parse(source, { recovery: "none", maxDepth }).status === "ok") return onDamagedCopies(source);
  const attempts = attemptsOn(source, maxDepth);
  const lists = attempts.map(({ name, parsed }) => {
    const list = render(parsed.diagnostics, source, { format: "short", limit: MAX_LISTED });
    return `${name}\n${list.replace(/^/gm, "  ")}`;
  });
  return [tableOf(attempts, source), ...lists].join("\n\n");
}

export function attemptsOn(source: Source, maxDepth?: number): Attempt[] {
  return STRATEGIES.map((recovery) => ({
    name: [recovery].flat().join("+"),
    parsed: parse(source, { recovery, maxDepth }),
  }));
}

export function tableOf(attempts: readonly Attempt[], { text }: Source): string {
  const rows = attempts.map(({ name, parsed: { status, tree, errors, diagnostics } }) => [
    name,
    status,
    String(diagnostics.filter(isError).length),
    String(diagnostics.filter(({ fixes }) => fixes?.length).length),
    tree ? `${Math.floor(100 - (100 * skippedLength(errors)) / text.length)}%` : "-",
  ]);
  const all = [["strategy", "result", "errors", "with a fix", "text in the tree"], ...rows];
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...all.map((row) => row[column]?.length ?? 0));
    return column < 2 ? cell.padEnd(width) : cell.padStart(width);
  };
  return all.map((row) => row.map(pad).join("  ")).join("\n");
}

function skippedLength(errors: ErrorTree): number {
  const steps = errors.flatMap((node) => (node.kind === "recovery" ? node.steps : []));
  let length = 0;
  let covered = 0;
  for (const { span } of steps.filter(({ slip }) => slip === "skipped").sort((a, b) => a.span.start - b.span.start)) {
    length += Math.max(0, span.end - Math.max(span.start, covered));
    covered = Math.max(covered, span.end);
  }
  return length;
}

function onDamagedCopies({ text }: Source): string {
  if (parse(text).tree?.items.length === 0) return "The file has no statements, so there is nothing to compare.";
  if (grammar.parse(text).status !== "ok") return "The file has no syntax errors, and nests too deeply to be damaged.";
  const count = Math.max(1, Math.min(MAX_COPIES, Math.floor(TEXT_BUDGET / text.length)));
  const { table } = compareRecovery(grammar, { samples: [text], count, strategies: STRATEGIES, print: false });
  return `The file has no syntax errors, so one token was damaged in each of ${count} copies.\n\n${table}`;
}
