/** How one strategy did. Rates run from 0 to 1, and are undefined where no text could be scored. */
export interface Score {
  /** Its names, joined with `+`. */
  readonly strategy: string;
  /** The texts that it parsed to the end, with as many errors as they have mistakes. */
  readonly exact: number;
  /** The same, for the texts with three mistakes. */
  readonly exactWithThree: number | undefined;
  readonly errorsPerMistake: number;
  /** The texts that gave the intended value, of those where no name or value was lost. */
  readonly restored: number | undefined;
  /** The texts whose first fixes give the text that was meant, of those where that is known and no name or value was lost. */
  readonly first: number | undefined;
  /** The same, for some choice among the first three fixes of each diagnostic. */
  readonly offered: number | undefined;
  /** The texts that got a safe fix, of those where the text that was meant is known. */
  readonly safe: number | undefined;
  /** Of the same texts, those whose safe fixes lead away from it. */
  readonly wrongSafe: number | undefined;
  /** The share of all text that was skipped, or never reached. */
  readonly skipped: number;
  /** The machine's steps for each text, on average. */
  readonly steps: number;
  /** The texts that were not exact. */
  readonly misses: readonly string[];
  /** The texts that got a wrong safe fix. */
  readonly wronglyFixed: readonly string[];
}

const percent = (rate: number | undefined): string => (rate === undefined ? "-" : `${(rate * 100).toFixed(1)}%`);

const COLUMNS: readonly (readonly [heading: string, cell: (score: Score) => string])[] = [
  ["strategy", (score) => score.strategy],
  ["exact", (score) => percent(score.exact)],
  ["with three", (score) => percent(score.exactWithThree)],
  ["errors/mistake", (score) => score.errorsPerMistake.toFixed(2)],
  ["restored", (score) => percent(score.restored)],
  ["skipped", (score) => percent(score.skipped)],
  ["steps", (score) => score.steps.toFixed(0)],
  ["first fix", (score) => percent(score.first)],
  ["first three", (score) => percent(score.offered)],
  ["safe", (score) => percent(score.safe)],
  ["wrong safe", (score) => percent(score.wrongSafe)],
];

export function tableOf(scores: readonly Score[]): string {
  const columns = COLUMNS.map(([heading, cell], index) => {
    const cells = [heading, ...scores.map(cell)];
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((text) => (index === 0 ? text.padEnd(width) : text.padStart(width)));
  });
  return Array.from({ length: scores.length + 1 }, (_, row) => columns.map((cells) => cells[row]).join("  ")).join(
    "\n",
  );
}
