import { readFileSync, writeFileSync } from "node:fs";
import { ROOT } from "./languages.js";
import { FACT_NAMES } from "./repairing.js";

const FILE = new URL("packages/combinators/src/recovery/repair/score/weights.ts", ROOT);

/** The facts that are measured in bits themselves need finer weights than those that hold or do not. */
const digitsOf = (fact: string): number => (/^surprise\.|\.(?:slip|pair|before)$/.test(fact) ? 2 : 1);

export const rounded = (weights: readonly number[]): number[] =>
  weights.map((weight, fact) => Number(weight.toFixed(digitsOf(FACT_NAMES[fact] as string))) + 0);

/** Writes the numbers anew, and leaves the rest of the file as it is. */
export function writeWeights(weights: readonly number[]): void {
  const left = [...weights];
  const source = readFileSync(FILE, "utf8").replace(/(?<=: )-?[\d.]+(?=,| \})/g, () => String(left.shift()));
  writeFileSync(FILE, source);
}
