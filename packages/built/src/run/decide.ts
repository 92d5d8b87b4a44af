import {
  canCopyCodeUnits,
  GIVE_UP,
  type Input,
  isStackOverflow,
  isWorthCopying,
  type Match,
  NO_CODE_UNITS,
  type Node,
  PatternOverflow,
  pickNode,
  Registers,
  runGuarded,
  withCodeUnits,
} from "@darn/combinators/internal";
import type { ErrorNode } from "@darn/errors";
import { handlers } from "../interpreter/handlers.js";
import { leafOf, type Miss } from "../interpreter/misses.js";
import { Run } from "../interpreter/run.js";
import { between, fold } from "../interpreter/trail.js";
import { entryOf } from "../linking/grammar.js";

/** With one more for each character, this keeps a long text that backtracks without end to some seconds. */
const MAX_DECIDING_FUEL = 500_000;

/** What generated code says of a text: a match, `false` if its syntax is invalid, or nothing if it cannot tell. */
export function byCode(node: Node, whole: boolean, job: Input): Match | false | undefined {
  const entry = entryOf(node);
  if (!entry) return undefined;
  const [matcher, levels] = entry;
  const run = (codeUnits: Uint16Array): Match | false | undefined => {
    const fresh = (): Registers => new Registers(job, codeUnits);
    return runGuarded(matcher, fresh(), Math.min(job.maxDepth / levels, 1e9) | 0, fresh);
  };
  const copies = whole && job.start === 0 && isWorthCopying(job.text) && canCopyCodeUnits();
  const match = copies ? withCodeUnits(job.text, run) : run(NO_CODE_UNITS);
  return match && whole && match.end < job.text.length ? false : match;
}

/** What the interpreter says of a text. If it `isInvalid` for sure, it only looks for the failure. */
export function byInterpreter(node: Node, whole: boolean, job: Input, isInvalid: boolean): Match | ErrorNode {
  // Each level that the machine counts is a node, so what passes here is within `maxDepth`.
  const run = new Run(job, handlers, isInvalid ? Infinity : job.maxDepth, !isInvalid);
  // Code has been through an invalid text within its own fuel. Of any other, nothing is known.
  if (!isInvalid) run.fuel = Math.min(run.fuel, MAX_DECIDING_FUEL + job.text.length);
  try {
    if (!run.match(whole ? pickNode([node, { kind: "end" }], 0) : node, {}, !isInvalid))
      return leafOf(run.misses as Miss, run);
    const [value, errors] = fold(between(undefined, run.trail));
    return { value, end: run.offset, errors };
  } catch (thrown) {
    if (thrown instanceof PatternOverflow)
      return { kind: "violation", rule: "token-too-long", span: run.span(thrown.offset, thrown.offset + 1) };
    if (thrown !== GIVE_UP && !isStackOverflow(thrown)) throw thrown;
    return {
      kind: "violation",
      rule: "undecided",
      limit: run.fuel < 0 ? "backtracking" : "nesting",
      span: run.span(run.offset),
    };
  }
}
