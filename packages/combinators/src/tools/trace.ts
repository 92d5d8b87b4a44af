import { type Diagnostic, plainText, primaryLabel, report, type Source } from "@darn/errors";
import { givenName, type Op } from "../analysis/op.js";
import { engineFor } from "../engine/engine.js";
import { interpret } from "../engine/interpret.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { Observer, Place } from "../machine/state.js";

const DEFAULT_LIMIT = 2_000;
const MAX_EXCERPT_LENGTH = 30;

export interface TraceOptions extends Pick<ParseOptions, "maxDepth" | "range" | "state"> {
  /** The most rules to show. Default 2,000. */
  readonly limit?: number;
}

interface Visit {
  readonly op: Op;
  readonly name: string;
  readonly depth: number;
  readonly start: number;
  outcome: number | "failed" | "unfinished";
}

class LimitReached {}

/**
 * The labels and contexts that a parse tries, as an indented tree with the span and outcome of each, and then where
 * it failed, if it did. It is for people who debug a grammar: it does not recover, and its layout is not a stable format.
 *
 * @example console.log(trace(list, "[1]"))
 */
export function trace(parser: ParserLike, input: string | Source, options: TraceOptions = {}): string {
  const job = jobOf(input, { ...options, recovery: "none" });
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, job);
  const tracer = new Tracer(options.limit ?? DEFAULT_LIMIT);
  let ending: string[] = [];
  try {
    const { outcome } = machine.run(machine.startAt(program.root, job.start, job.state), { observer: tracer });
    for (const visit of tracer.open) visit.outcome = "failed";
    if (outcome !== "finished") ending = report(interpret(program, job).result.errors).map(failureLine);
  } catch (thrown) {
    if (!(thrown instanceof LimitReached || thrown instanceof PatternOverflow)) throw thrown;
    ending = [`stopped after ${tracer.visits.length} rules`];
  }
  return [...tracer.visits.map((visit) => line(visit, job.text)), ...ending].join("\n");
}

class Tracer implements Observer {
  readonly visits: Visit[] = [];
  readonly open: Visit[] = [];
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  enter(op: Op, place: Place): void {
    const name = nameOf(op);
    if (name === undefined) return;
    if (this.visits.length >= this.#limit) throw new LimitReached();
    const visit: Visit = { op, name, depth: this.open.length, start: place.offset, outcome: "unfinished" };
    this.visits.push(visit);
    this.open.push(visit);
  }

  leave(op: Op, place: Place | undefined): void {
    if (nameOf(op) === undefined) return;
    // A commit inside a lookahead leaves rules without telling.
    for (let visit = this.open.pop(); visit; visit = this.open.pop()) {
      visit.outcome = place && visit.op === op ? Math.max(visit.start, place.previousEnd) : "failed";
      if (visit.op === op) return;
    }
  }
}

function failureLine(diagnostic: Diagnostic): string {
  return `failed at ${primaryLabel(diagnostic)?.span.start}: ${plainText(diagnostic.message)}`;
}

function nameOf(op: Op): string | undefined {
  return op.scope.raw ? undefined : givenName(op);
}

function line({ name, depth, start, outcome }: Visit, input: string): string {
  const indentation = "  ".repeat(depth);
  if (outcome === "failed") return `${indentation}✗ ${name} ${start}`;
  if (outcome === "unfinished") return `${indentation}… ${name} ${start}`;
  const shown = Math.min(outcome, start + MAX_EXCERPT_LENGTH);
  return `${indentation}✓ ${name} ${start}..${outcome} ${JSON.stringify(input.slice(start, shown))}${shown < outcome ? "…" : ""}`;
}
