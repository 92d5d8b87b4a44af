import { json } from "../contenders.js";
import { measureInTurn, moduleUrl, scratchFile } from "../harness/measure.js";
import { Random } from "../harness/random.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";
import { document } from "../json/documents.js";
import { arrayWithMistakes } from "../json/mistakes.js";

const LENGTH = 1_000_000;
const CODE_UNITS_PER_MISTAKE = 1000;
/** The linearity run has this many times the text. */
const SCALE = 4;

const JUNK = [...'{}[]:,"\\ \n0123456789aeflnrstu@#'];

const records = (length: number, mistakes: number): string =>
  arrayWithMistakes(JSON.parse(document("records", length)), mistakes, new Random(1));

function junk(length: number): string {
  const random = new Random(1);
  return random.list(length, length, () => random.pick(JUNK)).join("");
}

const filled = (unit: string, length: number): string => unit.repeat(length / unit.length);

const BROKEN: Readonly<Record<string, (length: number) => string>> = {
  "A mistake in every 1,000 code units": (length) => records(length, length / CODE_UNITS_PER_MISTAKE),
  "Random junk": junk,
  "Unclosed nesting: `[` throughout": (length) => filled("[", length),
  "Unclosed nesting: `[` every 500 code units": (length) => filled(`[${"1234, ".repeat(83)}\n`, length),
};

/** The times on broken text include the attempt by compiled code, and `report`. */
export function recoveryCost(): string {
  const cases = [
    { name: "Valid, on the machine alone", module: json.machine.module, make: (length: number) => records(length, 0) },
    ...Object.entries(BROKEN).map(([name, make]) => ({ name, module: moduleUrl("json/darn-errors"), make })),
  ];
  const tasksAt = (length: number) =>
    cases.map(({ module, make }, index) => ({ module, file: scratchFile(`broken-${index}`, make(length)) }));
  const [warm, small, large] = [
    measureInTurn(tasksAt(LENGTH)),
    measureInTurn(tasksAt(LENGTH), { sampleMs: 0 }),
    measureInTurn(tasksAt(LENGTH * SCALE), { sampleMs: 0 }),
  ];
  return table(
    [
      `${megabytes(LENGTH)} of JSON`,
      "Diagnostics",
      "Time",
      "÷ valid",
      "First parse",
      "Peak memory",
      `First parse, ${SCALE}× the text`,
      "Peak memory",
    ],
    warm.map(({ digest, ms }, index) => [
      cases[index]?.name ?? "",
      typeof digest === "number" ? digest.toLocaleString("en") : "0",
      milliseconds(ms),
      times(ms / (warm[0]?.ms ?? ms)),
      ...[small, large]
        .flatMap((first) => first[index] ?? [])
        .flatMap((first) => [milliseconds(first.ms), megabytes(first.peakBytes)]),
    ]),
  );
}
