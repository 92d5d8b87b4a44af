import { dirname } from "node:path";
import { isatty } from "node:tty";
import { createProgram, distinctInputs, identityOf, runJob, STANDARD_INPUT, stdout } from "@darn/cli";
import type { Source } from "@darn/errors";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type BuildOptions, type Built, build, OUTPUTS } from "../build.js";
import { allCodes } from "../catalogue.js";
import { highlightCells } from "../cells/picture.js";
import { THEMES } from "../document/settings.js";
import { MAX_SECONDS, MAX_STEPS } from "../limits.js";
import { stylesheet } from "../output/page.js";
import { loadSymbols, writeWhole } from "./files.js";

type Flags = Omit<BuildOptions, "symbols"> & { readonly symbols?: string; readonly output?: string };

/** A terminal gets no more pictures than this, so the later ones need no colours. */
const MAX_COLOURED = 100;

const DAY_IN_SECONDS = 86_400;

/** The command line of `darn-notebook`. */
export function notebookProgram(): Command {
  const program = createProgram("darn-notebook", "Runs the mini cells of a djot document, and makes a page of it.")
    .option("--trust", "keep raw HTML, and links and attributes of every kind")
    .option("--max-steps <count>", "the steps of each cell", upTo(Number.MAX_SAFE_INTEGER), MAX_STEPS)
    .option("--max-seconds <count>", "the time for each document", upTo(DAY_IN_SECONDS), MAX_SECONDS);
  program
    .command("build")
    .description("run the cells and, if nothing fails that is not meant to, write the document")
    .argument("[file]", "a djot file; none, or -, is standard input")
    .addOption(new Option("--to <output>", "what to write").choices(Object.keys(OUTPUTS)).default("page"))
    .option("-o, --output <file>", "where to write it (default: standard output)")
    .option("--editable", "let the reader of the page edit the cells and run them")
    .option("--toc", "add a table of contents")
    .option("--no-toc", "leave it out, whatever the document says")
    .option("--toc-title", "list the title in it")
    .option("--no-toc-title", "leave the title out, even if it is one chapter of several")
    .option("--toc-depth <level>", "the deepest level of heading that it lists", upTo(6))
    .addOption(new Option("--theme <name>", "light or dark, or as the reader prefers").choices(THEMES))
    .option("--symbols <module>", "a JavaScript file whose default export gives the text for a :name:")
    .action((path: string | undefined, { to, editable, output }: Flags, command: Command) => {
      const input = path ?? standardInput(command);
      if (editable && to !== "page") command.error("error: `--editable` makes a whole page, and takes no other `--to`");
      if (output !== undefined && output !== STANDARD_INPUT && identityOf(output) === identityOf(input)) {
        command.error("error: the output would replace the document");
      }
      return buildAll([input], command);
    });
  program
    .command("check")
    .description("run the cells, and only report")
    .argument("[files...]", "djot files; none, or -, is standard input")
    .action((paths: string[], _, command: Command) =>
      buildAll(paths.length > 0 ? distinctInputs(paths) : [standardInput(command)], command),
    );
  program
    .command("stylesheet")
    .description("print the CSS that a fragment needs")
    .action(() => void stdout.write(stylesheet()));
  return program;
}

function buildAll(paths: readonly string[], command: Command): Promise<void> {
  const { symbols: module, output = STANDARD_INPUT, ...flags } = command.optsWithGlobals<Flags>();
  const results = new Map<Source, Built>();
  const highlight = (source: Source) => {
    const { cells = [], diagnostics = [] } = results.get(source) ?? {};
    return highlightCells(cells, diagnostics.slice(0, MAX_COLOURED));
  };
  return runJob(
    command,
    async (job) => {
      const symbols = module === undefined ? undefined : await loadSymbols(job, module);
      if (module !== undefined && !symbols) return;
      for (const path of paths) {
        const source = job.read(path);
        if (!source) continue;
        const built = build(source, { ...flags, symbols, folder: path === STANDARD_INPUT ? undefined : dirname(path) });
        results.set(source, built);
        job.report(built.diagnostics, [source]);
        if (built.text === undefined) continue;
        if (output === STANDARD_INPUT) stdout.write(built.text);
        else writeWhole(output, built.text);
      }
    },
    { printsResult: flags.to !== undefined, highlight, catalogue: allCodes() },
  );
}

function upTo(most: number): (argument: string) => number {
  return (argument) => {
    if (/^[1-9]\d*$/.test(argument) && Number(argument) <= most) return Number(argument);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}, in digits.`);
  };
}

/** Nobody means to type a document without saying so with `-`. */
function standardInput(command: Command): string {
  if (isatty(0)) command.error("error: name a file, or give - to read standard input");
  return STANDARD_INPUT;
}
