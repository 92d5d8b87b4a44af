import { isatty } from "node:tty";
import type { Source } from "@darn/errors";
import type { Command } from "commander";
import { fixInput } from "./fix/fix-input.js";
import type { Checked } from "./fix/mend.js";
import { distinctInputs } from "./io/paths.js";
import { STANDARD_INPUT } from "./io/read.js";
import type { Job } from "./job.js";

export interface FixFlags {
  readonly fix?: boolean | undefined;
  readonly unsafe?: boolean | undefined;
}

export const withFixFlags = (command: Command): Command =>
  command
    .option("--fix", "apply the safe fixes: to files in place, from standard input to standard output")
    .option("--unsafe", "with --fix, apply the likely fixes too");

/** The inputs that a checker was given, and whether a mended one goes to standard output. Throws for wrong usage. */
export function inputsOf(
  command: Command,
  files: readonly string[],
  { fix, unsafe }: FixFlags,
): { readonly paths: readonly string[]; readonly printsText: boolean } {
  // Nobody means to type a document without saying so with `-`.
  if (files.length === 0 && isatty(0)) command.help({ error: true });
  if (unsafe && !fix) command.error("error: --unsafe needs --fix");
  const paths = files.length > 0 ? distinctInputs(files) : [STANDARD_INPUT];
  return { paths, printsText: fix === true && paths.includes(STANDARD_INPUT) };
}

/** Reports the mistakes of one input, after mending it if that is asked for. Gives nothing if it cannot be read. */
export async function checkInput<Result extends Checked>(
  job: Job,
  path: string,
  check: (source: Source) => Result,
  { fix, unsafe }: FixFlags,
): Promise<Result | undefined> {
  const read = fix ? undefined : job.read(path);
  const input = fix ? await fixInput(job, path, { check, unsafe }) : read && { source: read, result: check(read) };
  if (input) job.report(input.result.diagnostics, [input.source]);
  return input?.result;
}
