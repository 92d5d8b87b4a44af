import type { Program } from "../analysis/program.js";
import { NEEDS_HISTORY } from "../machine/history.js";
import type { Leaper } from "../machine/state.js";
import { runWithRecovery } from "../recovery/recover.js";
import { execute } from "./execute.js";
import type { Job } from "./options.js";
import type { Parsed } from "./result.js";

/** Parses with the machine, and with recovery at each failure. A `leaper` saves it time, and changes nothing else. */
export function interpret(program: Program, job: Job, leaper?: Leaper): Parsed & { readonly steps: number } {
  try {
    return execute(program, job, (machine, start) => runWithRecovery(machine, start, job, { leaper }));
  } catch (thrown) {
    if (thrown === NEEDS_HISTORY) return interpret(program, job);
    throw thrown;
  }
}
