import { json } from "../contenders.js";
import { type Measurement, measure, moduleUrl, race, scratchFile } from "../harness/measure.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";
import { document } from "../json/documents.js";

const LENGTHS = [10_000_000, 50_000_000];
const ONCE = { sampleMs: 0 };

const CONTENDERS = [json.native, json.darn, json.pieces, json.parseThat, json.jsonc, json.chevrotain];

/** The contenders on valid text, then Darn on the same text without its last comma. */
function measurementsAt(length: number): Measurement[] {
  const text = document("records", length);
  const valid = race(CONTENDERS, scratchFile("large", text), ONCE);
  const comma = text.lastIndexOf(",");
  const broken = measure(
    moduleUrl("json/darn-errors"),
    scratchFile("large", text.slice(0, comma) + text.slice(comma + 1)),
    ONCE,
  );
  if (broken.digest !== 1) throw new Error(`One mistake gave ${broken.digest} diagnostics`);
  return [...valid, broken];
}

export function largeInput(): string {
  const sizes = LENGTHS.map(measurementsAt);
  const names = [...CONTENDERS.map(({ name }) => name), "Darn, with one mistake near the end"];
  const peakOf = (index: number): number => sizes.at(-1)?.[index]?.peakBytes ?? Number.NaN;
  return table(
    [
      "One parse in a new process",
      ...LENGTHS.map((length) => `Time, ${megabytes(length)}`),
      "Peak memory, the larger",
      "÷ `JSON.parse`",
    ],
    names.map((name, index) => [
      name,
      ...sizes.map((all) => milliseconds(all[index]?.ms ?? Number.NaN)),
      megabytes(peakOf(index)),
      times(peakOf(index) / peakOf(0)),
    ]),
  );
}
