import type { Texts } from "../broken/tasks.js";
import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
import { megabytes, table, times } from "../harness/table.js";
import { document } from "../json/documents.js";
import { functions } from "../language/mini-programs.js";

const LENGTH = 1_000_000;
const PLACES = { "Near the start": 0.02, "In the middle": 0.5, "Near the end": 0.98 };

export function run(entry: "ratio" | "worst" | "overMedian", texts: Texts): number {
  return Number(
    measure(moduleUrl("broken/tasks"), scratchFile("texts", JSON.stringify(texts)), { entry, sampleMs: 0 }).digest,
  );
}

/** Replaces the first match after a share of the text. */
export function changed(text: string, share: number, pattern: RegExp, replacement: string): string {
  const at = Math.floor(text.length * share);
  return text.slice(0, at) + text.slice(at).replace(pattern, replacement);
}

const numbers = (length: number): number[] => Array.from({ length }, (_, index) => 1000 + index);
const nest = (depth: number): unknown => depth && { before: numbers(500), inner: nest(depth - 1), after: numbers(500) };

export function oneMistake(): string {
  const records = document("records", LENGTH);
  const cases: [string, Texts["grammar"], string, RegExp, string][] = [
    ["`records`, a `,` missing", "json", records, /,\n/, "\n"],
    ["`records`, a `}` missing", "json", records, /\},\n/, ",\n"],
    ["One flat array, a `,` missing", "json", JSON.stringify(numbers(LENGTH / 6.3)), /,/, " "],
    ["Objects 200 deep, a `,` missing", "json", JSON.stringify(nest(200)), /,/, " "],
    ["`records` in the JSON example, a warning", "example", records, /\{\n/, '{"a": 1, "a": 1,\n'],
    ["The mini-language, a `;` missing", "mini", functions(3200), /;\n/, "\n"],
    ["The same, a function's `}` missing", "mini", functions(3200), /\n\}\n/, "\n"],
  ];
  const rows = cases.map(([name, grammar, text, pattern, replacement]) => [
    name,
    ...Object.values(PLACES).map((share) =>
      times(run("ratio", { grammar, texts: [text, changed(text, share, pattern, replacement)] })),
    ),
  ]);
  return table([`${megabytes(LENGTH)}, as a multiple of the valid parse`, ...Object.keys(PLACES)], rows);
}
