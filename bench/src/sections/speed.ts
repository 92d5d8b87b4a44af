import { statSync } from "node:fs";
import { basename } from "node:path";
import { json, language } from "../contenders.js";
import { chart } from "../harness/chart.js";
import { race, scratchFile } from "../harness/measure.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";
import { document, shapes } from "../json/documents.js";
import { program } from "../language/programs.js";

const DOCUMENT_LENGTH = 1_000_000;
const PROGRAM_LENGTH = 500_000;
const TINY_DOCUMENT = '{"id":7,"tags":["a","b"],"ok":true}';

const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** On the generated documents, and on any files given. */
export function jsonSpeed(given: readonly string[]): { table: string; chart: string } {
  const files = [...shapes.map((shape) => scratchFile(shape, document(shape, DOCUMENT_LENGTH))), ...given];
  const contenders = Object.values(json);
  const races = files.map((file) => race(contenders, file));
  const timesOf = (index: number): number[] => races.map((all) => all[index]?.ms ?? Number.NaN);
  const meanOf = (index: number): number => geometricMean(timesOf(index));
  const native = meanOf(contenders.indexOf(json.native));
  const darn = meanOf(contenders.indexOf(json.darn));
  const workloads = files.map((file) => `${basename(file)}, ${megabytes(statSync(file).size)}`);
  return {
    table: table(
      ["JSON text to a value", ...workloads, "÷ `JSON.parse`", "÷ Darn"],
      contenders.map(({ name }, index) => [
        name,
        ...timesOf(index).map(milliseconds),
        times(meanOf(index) / native),
        times(meanOf(index) / darn),
      ]),
    ),
    chart: chart(
      "Time to parse JSON, as a multiple of JSON.parse (shorter is better)",
      contenders.map(({ name }, index) => ({ name, ratio: meanOf(index) / native })),
    ),
  };
}

export function languageSpeed(): string {
  const contenders = Object.values(language);
  const all = race(contenders, scratchFile("program", program(PROGRAM_LENGTH)));
  const darn = all[contenders.indexOf(language.darn)]?.ms ?? Number.NaN;
  return table(
    [`${megabytes(PROGRAM_LENGTH)} of source to a syntax tree`, "Time", "÷ Darn"],
    all.map(({ ms }, index) => [contenders[index]?.name ?? "", milliseconds(ms), times(ms / darn)]),
  );
}

export function tinyParses(): string {
  const contenders = Object.values(json);
  const all = race(contenders, scratchFile("tiny", TINY_DOCUMENT), { calls: 1000, sampleMs: 300 });
  return table(
    [`\`${TINY_DOCUMENT}\``, "Time for each parse"],
    all.map(({ ms }, index) => [contenders[index]?.name ?? "", `${(ms * 1000).toFixed(2)} µs`]),
  );
}
