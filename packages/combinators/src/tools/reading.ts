import type { Op } from "../analysis/op.js";
import type { Job } from "../engine/options.js";
import { PatternOverflow } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";
import { EMPTY_TRAIL, type Reading, type Trail } from "../machine/trail.js";
import { runWithRecovery } from "../recovery/recover.js";
import { type Cut, Cutter, kindOf } from "./cutter.js";

/** A text as a parse with recovery read it. */
export interface ReadText {
  /** All its tokens, also those that recovery skipped. */
  readonly cuts: readonly Cut[];
  /** The entries of the trail that are a `Reading`, in order. */
  readonly entries: readonly number[];
  /** Where the parse gave up, if it did. */
  readonly failedAt: number | undefined;
}

interface Parsed {
  readonly op: Op;
  readonly label: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** Runs a machine that logs tokens, and cuts up the text between them. */
export function readText(machine: Machine, job: Job): ReadText {
  const cutter = new Cutter(machine, job.start);
  try {
    const { result } = runWithRecovery(machine, machine.startAt(machine.program.root, job.start, job.state), job);
    const isWhole = result.outcome === "finished";
    const entries = readingsOn(machine.trail, isWhole ? result.trail : result.latest.trail);
    for (const { op, label, start, end } of parsedTokens(machine.trail, entries)) {
      cutter.fillUntil(start);
      cutter.add(kindOf(op), label, end, op);
    }
    cutter.fillUntil(job.text.length);
    return { cuts: cutter.cuts, entries, failedAt: isWhole ? undefined : result.latest.place.offset };
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
    cutter.add("invalid", undefined, job.text.length);
    return { cuts: cutter.cuts, entries: [], failedAt: job.start };
  }
}

function readingsOn(trail: Trail, last: number): number[] {
  const readings: number[] = [];
  const pending = Array.from(trail.between(EMPTY_TRAIL, last));
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const subject = trail.subject(entry);
    if (subject.kind !== "reading") continue;
    if (subject.of !== "earlier") readings.push(entry);
    else for (const inner of Array.from(trail.between(trail.start(entry), trail.end(entry)))) pending.push(inner);
  }
  return readings;
}

/** A token with others inside it, as a string with interpolation has, is cut into the pieces around them. */
function parsedTokens(trail: Trail, entries: readonly number[]): Parsed[] {
  const parsed: Parsed[] = [];
  for (const entry of entries) {
    const subject = trail.subject(entry) as Reading;
    if (subject.of !== "token") continue;
    const { op, label } = subject;
    let start = trail.start(entry);
    const inner = parsed.splice(parsed.findLastIndex((earlier) => earlier.start < start) + 1);
    for (const piece of inner) {
      if (piece.start > start) parsed.push({ op, label, start, end: piece.start });
      parsed.push(piece);
      start = piece.end;
    }
    parsed.push({ op, label, start, end: trail.end(entry) });
  }
  return parsed;
}
