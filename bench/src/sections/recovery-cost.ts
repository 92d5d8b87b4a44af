import { json } from "../contenders.js";
import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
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
  const row = (name: string, module: string, make: (length: number) => string) => {
    const at = (length: number) => measure(module, scratchFile("broken", make(length)), { sampleMs: 0 });
    const warm = measure(module, scratchFile("broken", make(LENGTH)));
    return { name, warm, small: at(LENGTH), large: at(LENGTH * SCALE) };
  };
  const clean = row("Valid, on the machine alone", json.machine.module, (length) => records(length, 0));
  const broken = Object.entries(BROKEN).map(([name, make]) => row(name, moduleUrl("json/darn-errors"), make));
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
    [clean, ...broken].map(({ name, warm, small, large }) => [
      name,
      typeof warm.digest === "number" ? warm.digest.toLocaleString("en") : "0",
      milliseconds(warm.ms),
      times(warm.ms / clean.warm.ms),
      ...[small, large].flatMap(({ ms, peakBytes }) => [milliseconds(ms), megabytes(peakBytes)]),
    ]),
  );
}
