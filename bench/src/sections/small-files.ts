import { samplesOf } from "@darn/languages";
import type { Texts } from "../broken/tasks.js";
import { Random } from "../harness/random.js";
import { kilobytes, milliseconds, table, times } from "../harness/table.js";
import { document } from "../json/documents.js";
import { functions } from "../language/mini-programs.js";
import { changed, run } from "./one-mistake.js";

const SMALL = 5_000;
const PLACES_IN_SMALL = 12;

const FOREIGN_LINES = [
  "This is where we compute the total, and (if needed) round it up",
  "TODO: don't forget the user's \"name\" [see below]",
  "1) first, 2) second; 3) third: done!",
  '<div class="a">hello {world}</div>',
];

const nameOf = (grammar: string): string => (grammar === "example" ? "JSON" : grammar);

const repeated = (samples: readonly string[]): string => {
  const all = samples.map((sample) => `${sample.trimEnd()}\n`).join("");
  return all.repeat(Math.max(1, Math.round(SMALL / all.length)));
};

function smallTexts(): [Texts["grammar"], string][] {
  return [
    ["example", document("records", SMALL)],
    ["mini", functions(16)],
    ["lua", repeated(samplesOf("lua").map((sample) => `do\n${sample}\nend`))],
    ...(["python", "template", "settings", "graphql", "sql"] as const).map((name): [Texts["grammar"], string] => [
      name,
      repeated(samplesOf(name)),
    ]),
  ];
}

/** A line that is no code, at each of some places in a small file. */
export function smallFiles(): string {
  const rows = smallTexts().map(([grammar, text]) => {
    const lines = text.split("\n");
    const places = Array.from({ length: PLACES_IN_SMALL }, (_, index) =>
      Math.floor((index * lines.length) / PLACES_IN_SMALL),
    );
    const texts = FOREIGN_LINES.flatMap((line) => places.map((at) => lines.toSpliced(at, 0, line).join("\n")));
    return [nameOf(grammar), kilobytes(text.length), milliseconds(run("worst", { grammar, texts }))];
  });
  return table(
    ["A line of prose or markup in", "Text", `The slowest of ${FOREIGN_LINES.length * PLACES_IN_SMALL}`],
    rows,
  );
}

/** The words, strings and marks of a text in any order, with its white space where it was. */
function shuffled(text: string): string {
  const pieces = /"[^"\n]*"|\w+|\S/g;
  const [left, random] = [Array.from(text.match(pieces) ?? []), new Random(1)];
  return text.replace(pieces, () => left.splice(random.below(left.length), 1).join());
}

const RUINS: Record<string, (text: string) => string> = {
  "Tokens shuffled": shuffled,
  "No quotes": (text) => text.replace(/["']/g, ""),
  "No `,` or `;`": (text) => text.replace(/[,;]/g, " "),
};

/** A small file that is broken throughout, beside the same file with one `,`, `:` or `=` lost at each of some places. */
export function ruinedFiles(): string {
  const rows = smallTexts().map(([grammar, text]) => {
    const once = Array.from({ length: PLACES_IN_SMALL }, (_, index) =>
      changed(text, index / PLACES_IN_SMALL, /[,:=]/, " "),
    );
    const ratios = Object.values(RUINS).map((ruin) => run("overMedian", { grammar, texts: [ruin(text), ...once] }));
    return [nameOf(grammar), ...ratios.map((ratio) => times(ratio))];
  });
  return table([`About ${kilobytes(SMALL)}, as a multiple of one mistake`, ...Object.keys(RUINS)], rows);
}
