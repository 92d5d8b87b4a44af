import type { Recovery } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { isError, report, type Source } from "@darn/errors";
import { render } from "@darn/render";
import { grammar, type Parsed, parse } from "../index.js";
import { statistics } from "../syntax/statistics.js";

/** How many damaged copies of a valid file are tried: fewer of a long file, so as to read this much text in all. */
const MAX_COPIES = 200;
const TEXT_BUDGET = 400_000;

/** How many of each strategy's diagnostics are listed. */
const MAX_LISTED = 10;

const CELL_WIDTH = 10;

interface Attempt {
  readonly name: string;
  readonly parsed: Parsed;
  /** The share of the text that was skipped, or never reached. */
  readonly skipped: number;
}

/** The strategies side by side: on the mistakes of a broken file, or on mistakes put into a valid one. */
export function comparison(source: Source, color?: boolean): string {
  // Without mini's own limit on nesting, which is higher than the one that `compareRecovery` works with.
  const { status, errors } = grammar.parse(source);
  if (report(errors).some(({ code }) => code === "syntax/too-deep")) return "The file nests too deeply to be compared.";
  if (status === "ok") return onDamagedCopies(source);
  const attempts = attemptsOn(source);
  const lists = attempts.map(({ name, parsed }) => {
    const list = render(parsed.diagnostics, source, { format: "short", limit: MAX_LISTED, color });
    return `${name}\n${list.replace(/^/gm, "  ")}`;
  });
  return [summaryOf(attempts), ...lists].join("\n\n");
}

/** Each strategy that `compareRecovery` scores, with the parse that it gives. */
export function attemptsOn(source: Source): Attempt[] {
  const { scores } = compareRecovery(grammar, { inputs: [source.text], statistics, print: false });
  return scores.map(({ strategy: name, skipped }) => {
    const recovery = (name === "none" ? name : name.split("+")) as Recovery;
    return { name, skipped, parsed: parse(source, { recovery }) };
  });
}

/** The table of `compareRecovery` needs to know how many mistakes a text has. This one does not. */
export function summaryOf(attempts: readonly Attempt[]): string {
  const nameWidth = Math.max(...attempts.map(({ name }) => name.length));
  const row = (name: string, status: string, ...figures: (string | number)[]): string =>
    [name.padEnd(nameWidth), status.padEnd(CELL_WIDTH), ...figures.map((cell) => `${cell}`.padStart(CELL_WIDTH))].join(
      "  ",
    );
  const rows = attempts.map(({ name, skipped, parsed: { status, diagnostics } }) =>
    row(
      name,
      status,
      diagnostics.filter(isError).length,
      diagnostics.filter(({ fixes }) => fixes?.length).length,
      `${Math.floor(100 * (1 - skipped))}%`,
    ),
  );
  return [row("strategy", "result", "errors", "with a fix", "text kept"), ...rows].join("\n");
}

function onDamagedCopies({ text }: Source): string {
  if (parse(text).tree?.items.length === 0) return "The file has no statements, so there is nothing to compare.";
  const count = Math.max(1, Math.min(MAX_COPIES, Math.floor(TEXT_BUDGET / text.length)));
  const { table } = compareRecovery(grammar, { samples: [text], count, statistics, print: false });
  return `The file has no syntax errors, so one token was damaged in each of ${count} copies.\n\n${table}`;
}
