import { ASCII, type CharSet } from "../analysis/char-set.js";
import { viableAt } from "../analysis/first.js";
import type { Op, Scope } from "../analysis/op.js";
import { isRunOfClass, parsePattern } from "../analysis/pattern.js";
import { where } from "./choices.js";
import type { Coder } from "./coder.js";
import { scanRegex } from "./terminals.js";
import { ADVANCE, type Code, LOAD, onFailure } from "./unit.js";

/** The characters at which trivia can start. */
interface TriviaStarts {
  /** Those that are trivia wherever they stand, so that a loop can pass them one by one. */
  readonly blanks: CharSet;
  /** Those at which the alternatives have to be tried. */
  readonly others: CharSet;
}

/** As in the machine, trivia sees only the first state, changes none, and ends with its last token. */
export function triviaCode(coder: Coder, scope: Scope): Code {
  const { unit } = coder;
  const trivia = scope.trivia.filter((op) => op.kind !== "mistake");
  const { blanks, others } = startsOfTrivia(trivia);
  const loop = blanks ? `while${unit.test(blanks)}{${ADVANCE}}` : "";
  if (!others) return loop;
  const alternative = (op: Op): Code => {
    const id = unit.name();
    if (op.kind === "regex") {
      const scan = onFailure(scanRegex(unit, op, id), `break ${id}`);
      return where(unit, op, `let ${id}=p;${id}:{${scan}if(p>${id})continue}p=${id};${LOAD}`);
    }
    const alone = `r.previousEnd=p;${coder.traits.changesState ? "r.state=r.input.state;" : ""}${coder.withoutFindings(op)}${id}=r.previousEnd`;
    return where(unit, op, `let ${id}=p;${coder.attempt(op, alone, "rewind")}if(${id}>p){p=${id};${LOAD}continue}`);
  };
  const name = unit.define(scope, () => `for(;;){${trivia.map(alternative).join("")}break}`);
  return `${loop}if${unit.test(others)}{${name}(r,s,p,c,d);p=r.offset;c=r.char}`;
}

function startsOfTrivia(alternatives: readonly Op[]): TriviaStarts {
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
