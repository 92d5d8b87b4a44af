import type { Program } from "../analysis/program.js";
import { NO_MATCH, PatternOverflow } from "../graph/match.js";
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

/** Gives nothing where code generation is forbidden, or for a grammar nested too deeply to generate code for. */
export function compile(program: Program): Compiled | undefined {
  if (forbidden) return undefined;
  try {
    const matcher = generate(program.root) as Matcher;
    return (input) => runGuarded(matcher, program, input);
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
function runGuarded(matcher: Matcher, program: Program, input: Input): Match | undefined {
  try {
    return run(matcher, program, input);
  } catch (thrown) {
    const overflowed =
      thrown instanceof PatternOverflow || (thrown instanceof Error && STACK_OVERFLOW.test(thrown.message));
    if (thrown === GIVE_UP || overflowed) return undefined;
    try {
      run(matcher, program, input);
    } catch (again) {
      if (again !== GIVE_UP) return undefined;
    }
    throw thrown;
  }
}

function run(matcher: Matcher, program: Program, input: Input): Match | undefined {
  const { text, start, maxDepth } = input;
  const registers = new Registers(program, input);
  const char = start < text.length ? text.charCodeAt(start) : -1;
  const value = matcher(registers, text, start, char, Math.min(maxDepth, MAX_NATIVE_DEPTH));
  return registers.offset === NO_MATCH ? undefined : { value, end: registers.offset };
}
