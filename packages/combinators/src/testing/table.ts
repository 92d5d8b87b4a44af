import type { Score } from "./compare.js";

const percent = (rate: number | undefined): string => (rate === undefined ? "-" : `${(rate * 100).toFixed(1)}%`);

const COLUMNS: readonly (readonly [heading: string, cell: (score: Score) => string])[] = [
  ["strategy", (score) => score.strategy],
  ["exact", (score) => percent(score.exact)],
  ["with three", (score) => percent(score.exactWithThree)],
  ["errors/mistake", (score) => score.errorsPerMistake.toFixed(2)],
  ["restored", (score) => percent(score.restored)],
  ["skipped", (score) => percent(score.skipped)],
  ["steps", (score) => score.steps.toFixed(0)],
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
