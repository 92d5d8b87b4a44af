import { type ErrorNode, type ErrorTree, isError, report } from "@darn/errors";
import type { Program } from "../analysis/program.js";
import { PatternOverflow } from "../graph/match.js";
import { fold } from "../machine/fold.js";
import { NEEDS_HISTORY } from "../machine/history.js";
import { Machine } from "../machine/machine.js";
import type { Leaper } from "../machine/state.js";
import { EMPTY_TRAIL, HOLE } from "../machine/trail.js";
import { runWithRecovery } from "../recovery/recover.js";
import { withoutCascades } from "./cascades.js";
import type { Job } from "./options.js";

/** What a parse gives. Check `status` before reading `value`. */
export type ParseResult<T> =
  /** The input is valid. `errors` is empty, or holds warnings. */
  | { readonly status: "ok"; readonly value: T; readonly errors: ErrorTree }
  /** The input has errors, and `value` is a guess where it was wrong. */
  | { readonly status: "recovered"; readonly value: T; readonly errors: ErrorTree }
  | { readonly status: "failed"; readonly value?: undefined; readonly errors: ErrorTree };

export interface Parsed {
  readonly result: ParseResult<unknown>;
  /** Where the parse stopped, past any trivia. */
  readonly end: number;
}

/** Parses with the machine. A `leaper` saves it time, and changes nothing else. */
export function interpret(program: Program, job: Job, leaper?: Leaper): Parsed & { readonly steps: number } {
  const machine = new Machine(program, job.text, job);
  try {
    const { result, errors } = runWithRecovery(machine, machine.startAt(program.root, job.start, job.state), job, {
      leaper,
    });
    if (result.outcome !== "finished") return { result: failed(errors), end: job.start, steps: machine.steps };
    const { values, errors: findings } = fold(machine, EMPTY_TRAIL, result.trail);
    const parsed = concluded(job, values[0], errors, findings, result.place.offset);
    return { result: parsed.result, end: parsed.end, steps: machine.steps };
  } catch (thrown) {
    if (thrown === NEEDS_HISTORY) return interpret(program, job);
    if (!(thrown instanceof PatternOverflow)) throw thrown;
    const span = machine.span(thrown.offset, thrown.offset + 1);
    return {
      result: failed([{ kind: "violation", rule: "token-too-long", span }]),
      end: job.start,
      steps: machine.steps,
    };
  }
}

/** The result of a parse that has come to its `end`, after some `recoveries`, and with the `findings` of `.validate`. */
export function concluded(
  job: Job,
  value: unknown,
  recoveries: readonly ErrorNode[],
  findings: readonly ErrorNode[],
  end: number,
): Parsed {
  const errors = inSourceOrder([...recoveries, ...withoutCascades(findings, recoveries)]);
  const wrong = recoveries.length > 0 || report(findings).some(isError);
  if (value === HOLE || (wrong && job.strategies.length === 0)) return { result: failed(errors), end: job.start };
  return { result: { status: wrong ? "recovered" : "ok", value, errors }, end };
}

const failed = (errors: readonly ErrorNode[]): ParseResult<never> => ({
  status: "failed",
  errors: inSourceOrder(errors),
});

function inSourceOrder(errors: readonly ErrorNode[]): ErrorNode[] {
  return errors.toSorted((a, b) => offsetOf(a) - offsetOf(b));
}

function offsetOf(node: ErrorNode): number {
  const [step] = node.kind === "recovery" ? node.steps : [];
  if (step && step.slip !== "skipped") return step.span.start;
  return "children" in node ? offsetOf(node.children[0] as ErrorNode) : node.span.start;
}
