import { readFileSync } from "node:fs";
import { type Mistakes, readMistakes } from "@darn/languages";
import { Argument, Command, InvalidArgumentError } from "commander";
import { hardware, writeChart, writeSection } from "./page.js";
import { renderingBenchmark } from "./rendering.js";
import { builtSpeed, builtStartup } from "./sections/built.js";
import { typingInEditor } from "./sections/editor.js";
import { handWritten } from "./sections/hand-written.js";
import { largeInput } from "./sections/memory.js";
import { miniLanguage } from "./sections/mini-language.js";
import { canCompile, native } from "./sections/native.js";
import { oneMistake } from "./sections/one-mistake.js";
import { peggyGrammars } from "./sections/peggy.js";
import { peoplesMistakes } from "./sections/people.js";
import { recoveryCost } from "./sections/recovery-cost.js";
import { recoveryScores } from "./sections/recovery-scores.js";
import { shapes } from "./sections/shapes.js";
import { ruinedFiles, smallFiles } from "./sections/small-files.js";
import { jsonSpeed, languageSpeed, tinyParses } from "./sections/speed.js";
import { bundleSize, startup } from "./sections/startup.js";

interface Options {
  readonly file?: readonly string[];
  readonly mistakes?: readonly Mistakes[];
  readonly write?: boolean;
}

/** Each gives a Markdown table. */
const SECTIONS = {
  json({ file = [], write }) {
    const { table, chart } = jsonSpeed(file);
    if (write) writeChart(chart);
    return table;
  },
  language: languageSpeed,
  "hand-written": handWritten,
  tiny: tinyParses,
  memory: largeInput,
  shapes,
  startup,
  size: bundleSize,
  built: builtStartup,
  "built-speed": builtSpeed,
  peggy: peggyGrammars,
  "recovery-scores": recoveryScores,
  people: ({ mistakes = [] }) => peoplesMistakes(mistakes),
  "one-mistake": oneMistake,
  "small-files": smallFiles,
  "ruined-files": ruinedFiles,
  "recovery-cost": recoveryCost,
  rendering: renderingBenchmark,
  mini: miniLanguage,
  editor: typingInEditor,
  native,
} satisfies Record<string, (options: Options) => string | Promise<string>>;

type Section = keyof typeof SECTIONS;

const ALL = Object.keys(SECTIONS) as Section[];

function addJsonFile(path: string, earlier: readonly string[] = []): string[] {
  try {
    JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
  return [...earlier, path];
}

function addMistakes(argument: string, earlier: readonly Mistakes[] = []): Mistakes[] {
  try {
    return [...earlier, readMistakes(argument)];
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

async function runSections(chosen: readonly Section[], options: Options): Promise<void> {
  console.log(hardware());
  for (const name of chosen.length > 0 ? chosen : ALL) {
    if (name === "people" && !options.mistakes) {
      console.log("\n## people\n\nNot measured: give files with --mistakes LANGUAGE=FILE.");
      continue;
    }
    if (name === "native" && !canCompile()) {
      console.log("\n## native\n\nNot measured: it needs llc and a C compiler.");
      continue;
    }
    const markdown = await SECTIONS[name](options);
    console.log(`\n## ${name}\n\n${markdown}`);
    if (options.write) writeSection(name, markdown);
  }
  if (options.write) writeSection("hardware", hardware());
}

await new Command("bench")
  .description("Measures Darn beside other parser toolkits.")
  .addArgument(new Argument("[sections...]", "what to measure; all of it by default").choices(ALL))
  .option("--file <paths...>", "JSON files to measure beside the generated documents", addJsonFile)
  .option("--mistakes <files...>", "LANGUAGE=FILE, with a { broken, fixed } in JSON on each line", addMistakes)
  .option("--write", "put the tables and the chart into docs/performance.md")
  .action(runSections)
  .parseAsync();
