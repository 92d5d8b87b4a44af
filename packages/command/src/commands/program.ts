import {
  createProgram,
  type FixFlags,
  inputsOf,
  type Job,
  nonEmpty,
  runJob,
  withFixFlags,
  withoutOptions,
  withServerFlags,
} from "@darn/cli";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { type Grammar, loadGrammar } from "../load/grammar.js";
import { Refusal } from "../load/refusal.js";
import type { BuildFlags } from "./build.js";
import { checkCommand } from "./check.js";
import type { GenerateFlags, Kind } from "./generate.js";
import { inspectCommand } from "./inspect.js";

const GRAMMAR = "a JavaScript or TypeScript module that exports parsers, or a .peggy or .pegjs file";

/** The command line of `darn`. `onServing` is called once a language server runs, which outlives its action. */
export function darnProgram(onServing: () => void): Command {
  const program = createProgram(
    "darn",
    "Makes a tool of any Darn grammar: a small parser, a checker, a language server.",
  );
  const add = (name: string, description: string): Command => program.command(name).description(description);
  const withRule = (command: Command): Command =>
    command
      .argument("<grammar>", GRAMMAR)
      .option(
        "--rule <name>",
        "the export or the Peggy rule to use (default: the default export, the one that holds the others, or the first rule)",
      );
  const grammarOf = (path: string, command: Command): Promise<Grammar> =>
    loadGrammar(path, command.opts<{ rule?: string }>().rule);

  withoutOptions(add("build", "write a small parser that needs no package, and loads repair at the first mistake"), [
    "recovery",
  ])
    .argument("<grammar>", GRAMMAR)
    .requiredOption("--out-dir <dir>", "where to write the module, its declarations and what it loads later", nonEmpty)
    .option("--with-repair", "put repair in from the start")
    .action((path: string, flags: BuildFlags, command: Command) =>
      run(command, true, async (job) => (await import("./build.js")).buildCommand(job, path, flags)),
    );

  withFixFlags(withRule(add("check", "report every mistake in some files, and mend them if asked")))
    .argument("[files...]", "the files to check; none, or -, is standard input")
    .action((path: string, files: string[], flags: FixFlags, command: Command) => {
      const { paths, printsText } = inputsOf(command, files, flags);
      return run(command, printsText, async (job) => checkCommand(job, await grammarOf(path, command), paths, flags));
    });

  withoutOptions(withRule(add("inspect", "show what Darn infers from a grammar, and warn of slips in it")), [
    "recovery",
  ]).action((path: string, _flags, command: Command) =>
    run(command, true, async (job) => inspectCommand(job, await grammarOf(path, command))),
  );

  withServerFlags(
    withRule(add("lsp", "serve an editor, by the Language Server Protocol on standard input and output")),
  ).action((path: string, _flags, command: Command) =>
    run(command, true, async () => {
      const { name, language } = await grammarOf(path, command);
      // A hook may be a method of a class, which a copy would lack.
      (await import("@darn/editor/lsp")).serve(
        language.name ? language : Object.assign(Object.create(language), { name }),
      );
      onServing();
    }),
  );

  const kinds = new Argument("<kind>", "what to generate").choices(["textmate", "ebnf", "diagrams"] satisfies Kind[]);
  withoutOptions(withRule(add("generate", "write a TextMate grammar, EBNF or railroad diagrams").addArgument(kinds)), [
    "recovery",
  ])
    .option("--out-dir <dir>", "write files there, and not to standard output", nonEmpty)
    .option("--name <id>", "the language's id (default: the name of the grammar's file)", languageId)
    .action((kind: Kind, path: string, flags: GenerateFlags, command: Command) =>
      run(command, true, async (job) =>
        (await import("./generate.js")).generateCommand(job, kind, await grammarOf(path, command), flags),
      ),
    );
  return program;
}

function run(command: Command, printsResult: boolean, work: (job: Job) => Promise<void>): Promise<void> {
  const guarded = (job: Job): Promise<void> =>
    work(job).catch((thrown: unknown) => {
      if (!(thrown instanceof Refusal)) throw thrown;
      job.report(thrown.diagnostics, thrown.sources, thrown.exitCode);
    });
  return runJob(command, guarded, { printsResult });
}

function languageId(argument: string): string {
  if (/^[\w+#-]+$/.test(argument)) return argument;
  throw new InvalidArgumentError('Give letters, digits and "-".');
}
