import { ASCII, type CharSet } from "../analysis/char-set.js";
import { viableAt } from "../analysis/first.js";
import type { Op } from "../analysis/op.js";
import { isRunOfClass, parsePattern } from "../analysis/pattern.js";

/** The characters at which trivia can start. */
interface TriviaStarts {
  /** Those that are trivia wherever they stand, so that a loop can pass them one by one. */
  readonly blanks: CharSet;
  /** Those at which the alternatives have to be tried. */
  readonly others: CharSet;
}

export function startsOfTrivia(alternatives: readonly Op[]): TriviaStarts {
  let blanks = 0n;
  let starts = 0n;
  for (const op of alternatives) {
    // Where an earlier alternative can start too, it matters where a run of this one began.
    if ((starts & op.first) === 0n && isBlanks(op)) blanks |= op.first & ASCII;
    starts |= op.kind === "regex" ? op.first : viableAt(op);
  }
  return { blanks, others: starts & ~blanks };
}

/** Whether `op` is one character of a class, or a run of them, as in `" "` or `/\s+/`. */
function isBlanks(op: Op): boolean {
  if (op.kind === "text") return op.node.text.length === 1 && !op.node.keyword;
  if (op.kind !== "regex") return false;
  const { source, flags } = op.node.pattern;
  // With a group, or in Unicode mode, a RegExp refuses a long enough run, and then so does the machine.
  if (source.includes("(") || /[uv]/.test(flags)) return false;
  return isRunOfClass(op.node.pattern) || parsePattern(op.node.pattern).kind === "char";
}
