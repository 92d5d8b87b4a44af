import { samplesOf } from "@darn/languages";
import { measureInTurn, moduleUrl, race, scratchFile } from "../harness/measure.js";
import { milliseconds, table, times } from "../harness/table.js";
import { document } from "../json/documents.js";
import { grammar as json } from "../json/peggy.js";
import { grammar as language } from "../language/peggy.js";
import { program } from "../language/programs.js";
import { grammar as lua } from "../lua/peggy.js";
import { SAMPLE, scratchModule } from "./startup.js";

const LENGTH = 500_000;
const SHORT_CALLS = 1000;

const NODES = `import { nodes } from ${JSON.stringify(moduleUrl("language/syntax"))};`;

/** How each tool makes `parse` from the text in `grammar`. */
const MAKERS = {
  Peggy: `import peggy from ${JSON.stringify(import.meta.resolve("peggy"))};
    const make = () => { const { parse } = peggy.generate(grammar); return (text) => parse(text, { nodes }); };`,
  Darn: `import { fromPeggy } from ${JSON.stringify(import.meta.resolve("@darn/combinators/peggy"))};
    const make = () => { const parser = fromPeggy(grammar, { nodes }); return (text) => parser.parseOrThrow(text); };`,
};

/** The same grammar files, by Peggy's generated parser and by `fromPeggy`. */
export function peggyGrammars(): string {
  const blocks = samplesOf("lua")
    .map((sample) => `do\n${sample}\nend\n`)
    .join("");
  const modulesFor = (grammar: string, use: string) =>
    Object.entries(MAKERS).map(([name, maker]) => ({
      name,
      module: scratchModule(`by-${name}`, `${NODES}\n${maker}\nconst grammar = ${JSON.stringify(grammar)};\n${use}`),
    }));
  const row = (name: string, [theirs = 0, ours = 0]: readonly number[]): string[] => [
    name,
    milliseconds(theirs),
    milliseconds(ours),
    times(theirs / ours),
  ];
  const workloads: [string, string, string, number?][] = [
    ["JSON records, 0.5 MB", json, document("records", LENGTH)],
    ["JSON numbers, 0.5 MB", json, document("numbers", LENGTH)],
    ["A small language, 0.5 MB", language, program(LENGTH)],
    ["Lua, 0.5 MB", lua, blocks.repeat(Math.ceil(LENGTH / blocks.length))],
    ["One line of JSON, 1,000 times", json, SAMPLE, SHORT_CALLS],
  ];
  const rows = workloads.map(([name, grammar, text, calls = 1]) => {
    const results = race(modulesFor(grammar, "export const parse = make();"), scratchFile("text", text), { calls });
    return row(
      name,
      results.map(({ ms }) => ms * calls),
    );
  });
  const file = scratchFile("text", "return 1");
  const cold = modulesFor(lua, "export const parse = (text) => make()(text);").map(({ module }) => ({ module, file }));
  const first = measureInTurn(cold, { sampleMs: 0, rounds: 21 }).map(({ ms }) => ms);
  return table(
    ["Valid text", "Peggy", "Darn", "Peggy ÷ Darn"],
    [...rows, row("Lua's grammar to a first parse", first)],
  );
}
