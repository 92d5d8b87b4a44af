import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { samplesOf } from "@darn/languages";
import { transformSync } from "esbuild";
import peggy from "peggy";
import { schema } from "../graphql/documents.js";
import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
import { kilobytes, milliseconds, table } from "../harness/table.js";
import { document } from "../json/documents.js";
import { grammar as peggyJson } from "../json/peggy.js";
import { program } from "../language/programs.js";
import { grammar as peggyLua } from "../lua/peggy.js";
import { gzipped, PROCESSES, SAMPLE, scratchModule } from "./startup.js";

const COMMAND = fileURLToPath(new URL("../../../dist/command/main.js", import.meta.url));
const LUA = fileURLToPath(new URL("lua.js", import.meta.resolve("@darn/languages")));
const LUA_SAMPLE = 'local x = f(1, "a") + 2 if x then return {1} end';
const DUELS = 9;
const LENGTH = 300_000;

const ratio = (own: number, other: number): string => (own / other).toFixed(2);

/** Runs `darn build` on a module, and gives the URL of what it wrote. */
function built(module: string, ...flags: string[]): string {
  const file = fileURLToPath(module);
  const folder = join(dirname(scratchFile("built", "")), `${basename(dirname(file))}${flags.join("")}`);
  execFileSync(process.execPath, [COMMAND, "build", file, "--out-dir", folder, ...flags], { stdio: "pipe" });
  return pathToFileURL(join(folder, basename(file).replace(/\.mjs$/, ".js"))).href;
}

const luaModule = (): string =>
  scratchModule(
    "lua",
    `import { lua } from ${JSON.stringify(LUA)};\nexport const parse = (text) => lua.parseOrThrow(text);`,
  );

/** Peggy's parser as it is generated, and minified as a built parser is. */
function byPeggy(language: string, grammar: string): Record<string, string> {
  const code = peggy.generate(grammar, { output: "source", format: "es" });
  return {
    [`${language}, as Peggy generates it`]: scratchModule(`peggy-${language}`, code),
    [`Peggy's ${language}, minified`]: scratchModule(
      `minified-${language}`,
      transformSync(code, { minify: true }).code,
    ),
  };
}

/** What a parser that is built ahead of time weighs and how soon it has parsed a line, beside Peggy's. */
export function builtStartup(): string {
  const jsons: Record<string, string> = {
    ...byPeggy("JSON", peggyJson),
    "JSON, by `darn build`": built(moduleUrl("json/darn")),
    "The same, strings in pieces": built(moduleUrl("json/darn-pieces")),
    "The same, with `quoted` and `float`": built(moduleUrl("json/darn-quoted")),
    "JSON, by `darn build --with-repair`": built(moduleUrl("json/darn"), "--with-repair"),
  };
  const luas = { ...byPeggy("Lua", peggyLua), "Lua, by `darn build`": built(luaModule()) };
  return table(
    ["Parser", "Loaded at first, gzipped", "Import and first parse", "÷ Peggy"],
    [...startupRows(jsons, SAMPLE), ...startupRows(luas, LUA_SAMPLE)],
  );
}

/** The first module is Peggy's. They are started in turn, so that a slow spell of the host hits all. */
function startupRows(modules: Readonly<Record<string, string>>, sample: string): string[][] {
  const file = scratchFile("sample", sample);
  const urls = Object.values(modules);
  const rounds = Array.from({ length: 3 * PROCESSES }, () => urls.map((url) => measure(url, file, { sampleMs: 0 })));
  const medians = urls.map((_, index) => {
    const totals = rounds.flatMap((round) => round[index] ?? []).map(({ importMs, ms }) => importMs + ms);
    return totals.sort((a, b) => a - b)[totals.length >> 1] ?? Number.NaN;
  });
  return Object.entries(modules).map(([name, url], index) => {
    const [ms = Number.NaN, peggyMs = Number.NaN] = [medians[index], medians[0]];
    return [name, gzipped(readFileSync(new URL(url), "utf8")), milliseconds(ms), ratio(ms, peggyMs)];
  });
}

/** The time for valid text, built and with the library. */
export function builtSpeed(): string {
  const lua = samplesOf("lua")
    .map((sample) => `do\n${sample}\nend\n`)
    .join("");
  const workloads: [string, string, string][] = [
    ["JSON records", moduleUrl("json/darn"), document("records", LENGTH)],
    ["JSON numbers", moduleUrl("json/darn"), document("numbers", LENGTH)],
    ["JSON records, strings in pieces", moduleUrl("json/darn-pieces"), document("records", LENGTH)],
    ["A small language", moduleUrl("language/darn"), program(LENGTH)],
    ["A GraphQL schema", moduleUrl("graphql/darn"), schema(LENGTH)],
    ["Lua", luaModule(), lua.repeat(Math.ceil(LENGTH / lua.length))],
  ];
  const rows = workloads.map(([name, module, text]) => {
    const args = [fileURLToPath(moduleUrl("harness/duel")), scratchFile("text", text), module, built(module)];
    const duels = Array.from({ length: DUELS }, (): [number, number] =>
      JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })),
    );
    const [library, own] = duels.sort((a, b) => a[1] / a[0] - b[1] / b[0])[DUELS >> 1] as [number, number];
    return [name, milliseconds(library), milliseconds(own), ratio(own, library)];
  });
  return table([`${kilobytes(LENGTH)} of`, "The library", "Built", "÷ the library"], rows);
}
