import type { Source } from "@darn/errors";
import type { Op } from "../analysis/op.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import { EMPTY_TRAIL } from "../machine/trail.js";
import { runWithRecovery } from "../recovery/recover.js";
import { Cutter, kindOf, type Token } from "./cutter.js";

interface Parsed {
  readonly op: Op;
  readonly label: string | undefined;
  readonly start: number;
  readonly end: number;
}

/**
 * The tokens of the input as the grammar reads them, in order and without white space, for highlighting. It recovers
 * from mistakes, and cuts up what recovery skips by the grammar's terminals.
 *
 * @example tokenize(list, "[1]").map((token) => token.label ?? token.kind) // punctuation, number, punctuation
 */
export function tokenize(parser: ParserLike, input: string | Source, options?: ParseOptions): Token[] {
  const job = jobOf(input, options);
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, { ...job, logsTokens: true });
  const cutter = new Cutter(machine, job.start);
  try {
    const { result } = runWithRecovery(machine, machine.startAt(program.root, job.start, job.state), job);
    for (const parsed of parsedTokens(machine, result.outcome === "finished" ? result.trail : result.latest.trail)) {
      cutter.fillUntil(parsed.start);
      cutter.add(kindOf(parsed.op), parsed.label, parsed.end);
    }
    cutter.fillUntil(job.text.length);
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
    cutter.add("invalid", undefined, job.text.length);
  }
  return cutter.tokens;
}

/** A token with others inside it, as a string with interpolation has, is cut into the pieces around them. */
function parsedTokens({ trail }: Machine, last: number): Parsed[] {
  const parsed: Parsed[] = [];
  for (const entry of Array.from(trail.between(EMPTY_TRAIL, last)).reverse()) {
    const subject = trail.subject(entry);
    if (subject.kind !== "lexeme") continue;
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
