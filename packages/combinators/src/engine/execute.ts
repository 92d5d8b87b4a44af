import type { ErrorNode } from "@darn/errors";
import type { Program } from "../analysis/program.js";
import { PatternOverflow } from "../graph/match.js";
import { fold } from "../machine/fold.js";
import { Machine } from "../machine/machine.js";
import type { RunResult, Snapshot } from "../machine/state.js";
import { EMPTY_TRAIL, HOLE } from "../machine/trail.js";
import { withoutCascades } from "./cascades.js";
import type { Job } from "./options.js";
import { concluded, failed, type Parsed, startOf } from "./result.js";

/** Runs the machine from `start` until it has finished or failed for good, and says what was wrong on the way. */
export type Driver = (
  machine: Machine,
  start: Snapshot,
) => { readonly result: RunResult; readonly errors: readonly ErrorNode[] };

/** Parses with the machine. What happens at a failure is up to `drive`, so nothing here explains or repairs one. */
export function execute(program: Program, job: Job, drive: Driver): Parsed & { readonly steps: number } {
  const machine = new Machine(program, job.text, job);
  const { result, end } = parseOn(machine, job, drive);
  return { result, end, steps: machine.steps };
}

function parseOn(machine: Machine, job: Job, drive: Driver): Parsed {
  try {
    const { result, errors } = drive(machine, machine.startAt(machine.program.root, job.start, job.state));
    if (result.outcome !== "finished") return failed(job, inSourceOrder(errors));
    const { values, errors: findings } = fold(machine, EMPTY_TRAIL, result.trail);
    const all = inSourceOrder([...errors, ...withoutCascades(findings, errors)]);
    return values[0] === HOLE
      ? failed(job, all)
      : concluded(job, values[0], all, result.place.matched ?? result.place.offset, errors.length > 0);
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
    const span = machine.span(thrown.offset, thrown.offset + 1);
    return failed(job, [{ kind: "violation", rule: "token-too-long", span }]);
  }
}

const inSourceOrder = (errors: readonly ErrorNode[]): ErrorNode[] =>
  errors.toSorted((a, b) => offsetOf(a) - offsetOf(b));

function offsetOf(node: ErrorNode): number {
  const [step] = node.kind === "recovery" ? node.steps : [];
  return step && step.slip !== "skipped" ? step.span.start : startOf(node);
}
