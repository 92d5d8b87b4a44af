import { ExitCode, reasonOf } from "@darn/cli";
import type { Diagnostic } from "@darn/errors";
import { causeOf, howItEnded } from "./failures.js";
import type { Ending, Workspace } from "./workspace.js";

/** Runs a compiled program, which prints to this process's standard output. Gives its run-time error, if it has one. */
export async function execute(executable: string, workspace: Workspace): Promise<Diagnostic[]> {
  const ending = await workspace.runProgram(executable, ["--json"]);
  return ending.status === ExitCode.ok ? [] : [reportedBy(ending) ?? failureOf(ending)];
}

function reportedBy({ status, output }: Ending): Diagnostic | undefined {
  try {
    // The system's loader may have had something to say first.
    return status === ExitCode.runtime ? JSON.parse(output.trimEnd().split("\n").at(-1) ?? "") : undefined;
  } catch {
    return undefined;
  }
}

function failureOf(ending: Ending): Diagnostic {
  const failed = { severity: "error", code: "native/failed" } as const;
  if (!ending.error) return { ...failed, message: `the program failed: ${howItEnded(ending)}`, ...causeOf(ending) };
  const help = ["set TMPDIR to a folder where programs may run, or use `mini build`"];
  return { ...failed, message: `cannot start the program: ${reasonOf(ending.error)}`, help };
}
