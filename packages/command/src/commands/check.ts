import { checkInput, ExitCode, type FixFlags, type Job } from "@darn/cli";
import { type Diagnostic, report, type Source } from "@darn/errors";
import type { Grammar } from "../load/grammar.js";
import { shownPath } from "../load/places.js";

/** Thrown past the fixing of a file, which then stays as it was. */
class CallbackFault {
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }
}

/** `darn check`. A callback that throws on one file is reported at its place, and the other files are still checked. */
export async function checkCommand(
  job: Job,
  grammar: Grammar,
  paths: readonly string[],
  flags: FixFlags,
): Promise<void> {
  const { parser, options } = grammar.language;
  const check = (source: Source): { diagnostics: Diagnostic[] } => {
    try {
      return {
        diagnostics: report(parser.parse(source, { ...options, recovery: job.recovery ?? options?.recovery }).errors),
      };
    } catch (thrown) {
      throw new CallbackFault(thrown);
    }
  };
  for (const path of paths) {
    try {
      await checkInput(job, path, check, flags);
    } catch (fault) {
      if (!(fault instanceof CallbackFault)) throw fault;
      const { diagnostics, sources } = grammar.faultOf(fault.thrown);
      const notes = [`the grammar threw this while it parsed ${path === "-" ? "standard input" : shownPath(path)}`];
      job.report(
        diagnostics.map((diagnostic) => ({ ...diagnostic, notes })),
        sources,
        ExitCode.runtime,
      );
    }
  }
}
