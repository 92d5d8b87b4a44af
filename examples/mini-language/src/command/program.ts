import { isatty } from "node:tty";
import {
  createProgram,
  distinctInputs,
  ExitCode,
  type Job,
  nonEmpty,
  runJob,
  STANDARD_INPUT,
  stdout,
  withoutOptions,
  withServerFlags,
} from "@darn/cli";
import { type Command, InvalidArgumentError, Option } from "commander";
import { catalogue } from "../catalogue/catalogue.js";
import { highlight, language } from "../index.js";
import { MAX_NESTING } from "../limits.js";
import { checkFiles, type Flags, fixFiles, printTokens, printTree, runFile } from "./actions.js";
import { comparison } from "./compare.js";
import { explain } from "./explain.js";
import { buildFile, printIr, runNatively } from "./native.js";
import { repl } from "./repl.js";

const FILE = "a .mini file; none, or -, is standard input";
const FILES = ".mini files; none, or -, is standard input";

/** The command line of `mini`. */
export function miniProgram(): Command {
  const program = createProgram("mini", "Runs, compiles, checks and mends programs in a small typed language.");
  program.addOption(
    new Option("--max-depth <count>", "how deeply a program may nest").argParser(count).default(MAX_NESTING),
  );
  const maxSteps = new Option("--max-steps <count>", "fail after so many instructions").argParser(count);
  const add = (name: string, description: string): Command => program.command(name).description(description);

  const run = add("run", "check a program and, if it has no errors, run it")
    .argument("[file]", FILE)
    .addOption(maxSteps)
    .option("--native", "compile it in a temporary folder, and run that");
  withTools(run).action(runEitherWay);
  const build = add("build", "compile a program to an executable, with llc and a C compiler")
    .argument("[file]", FILE)
    .requiredOption("-o, --output <program>", "the executable to write", outputPath)
    .addOption(maxSteps);
  withTools(build).action(onFile(buildFile, false));
  add("emit-ir", "print a program as LLVM IR").argument("[file]", FILE).addOption(maxSteps).action(onFile(printIr));
  add("check", "report every mistake").argument("[files...]", FILES).action(onFiles(checkFiles, false));
  add("fix", "apply the safe fixes: to files in place, from standard input to standard output")
    .argument("[files...]", FILES)
    .option("--unsafe", "apply the likely fixes too")
    .action(onFiles(fixFiles, true));
  add("tokens", "print the tokens as JSON").argument("[file]", FILE).action(onFile(printTokens));
  add("ast", "print the syntax tree as JSON; after errors, the recovered one")
    .argument("[file]", FILE)
    .action(onFile(printTree));
  withoutOptions(add("explain", "explain a code, with an example"))
    .argument("[code]", "such as E0202; none lists them all")
    .action((code, _, command) => runJob(command, (job) => explain(job, code, command)));
  withoutOptions(add("compare", "show the recovery strategies side by side"))
    .argument("[file]", FILE)
    .action(onFile(compareOn));
  add("repl", "run statements as they are typed").addOption(maxSteps).action(startRepl);
  withServerFlags(add("lsp", "serve an editor, by the Language Server Protocol on standard input and output")).action(
    async () => (await import("@darn/editor/lsp")).serve(language),
  );
  return program;
}

function withTools(command: Command): Command {
  return command
    .option("--llc <path>", "LLVM's llc (default: llc on PATH, or the newest such as llc-19)", nonEmpty)
    .option("--cc <path>", "the C compiler (default: cc, gcc or clang on PATH, also with a version)", nonEmpty);
}

function outputPath(argument: string): string {
  if (argument !== "-") return nonEmpty(argument);
  throw new InvalidArgumentError("An executable is not written to standard output. Give the path of a file.");
}

function count(argument: string): number {
  if (/^\d{1,15}$/.test(argument)) return Number(argument);
  throw new InvalidArgumentError("Give a whole number in digits.");
}

type Action<Argument> = (argument: Argument, options: unknown, command: Command) => Promise<void>;

function runEitherWay(path: string | undefined, options: Record<string, unknown>, command: Command): Promise<void> {
  const tool = ["llc", "cc"].find((name) => name in options);
  if (tool && !options.native) command.error(`error: --${tool} is of use only with --native`);
  return onFile(options.native ? runNatively : runFile)(path, options, command);
}

function onFile<Given extends Flags>(
  work: (job: Job, path: string, flags: Given) => void | Promise<void>,
  printsResult = true,
): Action<string | undefined> {
  return (path, _, command) => {
    const input = path ?? standardInput(command);
    return runJob(command, (job) => work(job, input, command.optsWithGlobals<Given>()), {
      printsResult,
      highlight,
      catalogue,
    });
  };
}

function onFiles(
  work: (job: Job, paths: readonly string[], flags: Flags) => void | Promise<void>,
  echoesInput: boolean,
): Action<string[]> {
  return (given, _, command) => {
    const paths = given.length > 0 ? distinctInputs(given) : [standardInput(command)];
    const printsResult = echoesInput && paths.includes(STANDARD_INPUT);
    return runJob(command, (job) => work(job, paths, command.optsWithGlobals()), {
      printsResult,
      highlight,
      catalogue,
    });
  };
}

/** Nobody means to type a program without saying so with `-`. */
function standardInput(command: Command): string {
  if (isatty(0)) command.error("error: name a file, or give - to read standard input");
  return STANDARD_INPUT;
}

function compareOn(job: Job, path: string): void {
  const source = job.read(path);
  if (source) stdout.write(`${comparison(source, job.color)}\n`);
}

async function startRepl(_: unknown, command: Command): Promise<void> {
  const isInteractive = isatty(0) && stdout.isTTY;
  await runJob(command, (job) => repl(job, command.optsWithGlobals(), isInteractive), {
    printsResult: true,
    highlight,
    catalogue,
  });
  // Whoever typed the mistakes has seen them. Only a script needs them in the exit code.
  if (isInteractive) process.exitCode = ExitCode.ok;
}
