import { createProgram, inputsOf, runJob, withFixFlags } from "@darn/cli";
import { type Command, Option } from "commander";
import { DIALECTS } from "../dialect.js";
import { checkFile, type Flags } from "./check-file.js";

/** The command line of `darn-json`. */
export function jsonProgram(): Command {
  const program = createProgram("darn-json", "Checks JSON, reports every mistake, and mends them if asked.")
    .argument("[files...]", "the files to check; none, or -, is standard input")
    .addOption(
      new Option(
        "--dialect <name>",
        "jsonc has comments and trailing commas, jsonl a record on each line; without this, the file's name decides",
      ).choices(DIALECTS),
    )
    .option("--print", "print each value; where there are errors, the recovered one");
  return withFixFlags(program).action(run);
}

function run(files: readonly string[], flags: Flags, command: Command): Promise<void> {
  const { paths, printsText } = inputsOf(command, files, flags);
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
