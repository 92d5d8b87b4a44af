/** Fits the table of costs by which repairs are ranked. docs/architecture.md has the method. */
import { writeFileSync } from "node:fs";
import { readMistakes } from "@darn/languages";
import { Command, InvalidArgumentError } from "commander";
import { useTable } from "../../../packages/combinators/src/recovery/repair/score/bill.js";
import { TABLE } from "../../../packages/combinators/src/recovery/repair/score/table.js";
import { choicesIn } from "./choices.js";
import { type Corpus, madeMistakes, peoplesMistakes, ROOT } from "./corpora.js";
import { fitTable, type Table } from "./optimise.js";

const FILE = new URL("packages/combinators/src/recovery/repair/score/table.ts", ROOT);
/** A cost below this changes no ranking, and is left out. */
const LEAST_BITS = 0.15;

function addFile(argument: string, earlier: readonly Corpus[] = []): Corpus[] {
  try {
    return [...earlier, ...peoplesMistakes(readMistakes(argument))];
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function sourceOf(table: Table): string {
  const sorted = <Value>(record: Record<string, Value>) =>
    Object.entries(record).sort(([a], [b]) => a.localeCompare(b));
  const rows = sorted(table).flatMap(([row, columns]) => {
    const isWeight = /^(?:added|removed|kept)$/.test(row);
    const cells = sorted(columns).filter(([, bits]) => isWeight || Math.abs(bits) >= LEAST_BITS);
    const written = cells.map(
      ([column, bits]) => `${JSON.stringify(column)}: ${Number(bits.toFixed(isWeight ? 2 : 1))}`,
    );
    return cells.length === 0 ? [] : `  ${JSON.stringify(row)}: { ${written.join(", ")} },\n`;
  });
  return `/** What each fact about a repair costs, in bits. \`npm run fit\` writes this file. A fact that is not here costs nothing. */
// biome-ignore format: a row a line
export const TABLE: Readonly<Record<string, Readonly<Record<string, number>>>> = {\n${rows.join("")}};\n`;
}

/** Which candidates are looked at depends on the table, so each round starts from the last one's. */
function run(people: readonly Corpus[], { rounds }: { rounds: string }): void {
  const corpora = [...people, ...madeMistakes()];
  let table = TABLE as Table;
  for (let round = 1; round <= Number(rounds); round++) {
    const choices = corpora.flatMap((corpus) => {
      const own = corpus.cases.flatMap((given) => choicesIn(corpus, given));
      const found = own.filter((choice) => !choice.after.at(-2)?.isRight).length;
      console.log(
        `${corpus.name}: ${own.length} failures, of which ${((100 * found) / own.length).toFixed(1)}% have a right candidate`,
      );
      return own;
    });
    const fitted = fitTable(choices, table);
    table = fitted.table;
    useTable(table);
    console.log(`Round ${round}: the right candidate costs ${fitted.bitsPerChoice.toFixed(4)} bits on average\n`);
  }
  writeFileSync(FILE, sourceOf(table));
}

new Command("fit")
  .description("Fits the costs by which repairs are ranked, and writes them into the library's source.")
  .argument("<mistakes...>", "LANGUAGE=FILE, where each line of the file is { broken, fixed } in JSON", addFile)
  .option("--rounds <count>", "how often to collect the candidates and fit", "2")
  .action(run)
  .parse();
