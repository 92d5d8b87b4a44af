import type { Program } from "../analysis/program.js";
import { NO_MATCH, PatternOverflow } from "../graph/match.js";
import { canCopyCodeUnits, NO_CODE_UNITS, withCodeUnits } from "./code-units.js";
import { generate } from "./generate.js";
import { GIVE_UP, type Input, type Matcher, Registers } from "./registers.js";

/** Compiled code recurses on the native stack, so it leaves deeper nesting to the machine. */
const MAX_NATIVE_DEPTH = 512;

/** What JavaScript engines say when the native stack runs out. */
const STACK_OVERFLOW = /call stack size|too much recursion/;

export interface Match {
  readonly value: unknown;
  readonly end: number;
}

/** Gives a match for input that is valid and has no warnings. It gives nothing wherever the machine has to decide. */
export type Compiled = (input: Input) => Match | undefined;

/** Each attempt would be reported as a violation of the page's content security policy. */
let forbidden = false;

/**
 * Gives nothing where code generation is forbidden, or for a grammar nested too deeply to generate code for.
 * `whole` says that the program reads its input to the end.
 */
export function compile(program: Program, whole: boolean): Compiled | undefined {
  if (forbidden) return undefined;
  try {
    // A text may be parsed in many prefixes or ranges, and to copy all of it for each would take quadratic time.
    const copies = whole && canCopyCodeUnits();
    const remembers = program.ops.some(({ node }) => node.kind === "memo" || node.kind === "chain");
    const matcher = generate(program.root, remembers, copies) as Matcher;
    return (input) =>
      copies && input.start === 0
        ? withCodeUnits(input.text, (codeUnits) => runGuarded(matcher, program, input, codeUnits))
        : runGuarded(matcher, program, input, NO_CODE_UNITS);
  } catch (error) {
    forbidden = error instanceof EvalError;
    return undefined;
  }
}

/**
 * Compiled code also runs the callbacks of paths that it later abandons, and their exceptions must not escape. So the
 * machine finds out whether one counts, by running into it again. An exception that does not come again would be lost
 * that way, and is thrown here.
 */
function runGuarded(matcher: Matcher, program: Program, input: Input, codeUnits: Uint16Array): Match | undefined {
  try {
    return run(matcher, program, input, codeUnits);
  } catch (thrown) {
    const overflowed =
      thrown instanceof PatternOverflow || (thrown instanceof Error && STACK_OVERFLOW.test(thrown.message));
    if (thrown === GIVE_UP || overflowed) return undefined;
    try {
      run(matcher, program, input, codeUnits);
    } catch (again) {
      if (again !== GIVE_UP) return undefined;
    }
    throw thrown;
  }
}

function run(matcher: Matcher, program: Program, input: Input, codeUnits: Uint16Array): Match | undefined {
  const { text, start, maxDepth } = input;
  const registers = new Registers(program, input, codeUnits);
  const char = start < text.length ? text.charCodeAt(start) : -1;
  const value = matcher(registers, text, start, char, Math.min(maxDepth, MAX_NATIVE_DEPTH));
  return registers.offset === NO_MATCH ? undefined : { value, end: registers.offset };
}
