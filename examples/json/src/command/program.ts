import { isatty } from "node:tty";
import { createProgram, distinctInputs, runJob, STANDARD_INPUT } from "@darn/cli";
import { type Command, Option } from "commander";
import { DIALECTS } from "../dialect.js";
import { checkFile, type Flags } from "./check-file.js";

/** The command line of `darn-json`. */
export function jsonProgram(): Command {
  return createProgram("darn-json", "Checks JSON, reports every mistake, and mends them if asked.")
    .argument("[files...]", "the files to check; none, or -, is standard input")
    .addOption(
      new Option(
        "--dialect <name>",
        "jsonc has comments and trailing commas, jsonl a record on each line; without this, the file's name decides",
      ).choices(DIALECTS),
    )
    .option("--print", "print each value; where there are errors, the recovered one")
    .option("--fix", "apply the safe fixes: to files in place, from standard input to standard output")
    .option("--unsafe", "with --fix, apply the likely fixes too")
    .action(run);
}

function run(files: readonly string[], flags: Flags, command: Command): Promise<void> {
  // Nobody means to type JSON without saying so with `-`.
  if (files.length === 0 && isatty(0)) command.help({ error: true });
  const paths = files.length > 0 ? distinctInputs(files) : [STANDARD_INPUT];
  const printsText = flags.fix === true && paths.includes(STANDARD_INPUT);
  if (flags.unsafe && !flags.fix) command.error("error: --unsafe needs --fix");
  if (flags.print && printsText) {
    command.error("error: with standard input, --fix and --print would both write to standard output");
  }
  return runJob(
    command,
    async (job) => {
      for (const path of paths) await checkFile(job, path, flags);
    },
    { printsResult: flags.print === true || printsText },
  );
}
