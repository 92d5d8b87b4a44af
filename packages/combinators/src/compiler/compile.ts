import type { ErrorNode } from "@darn/errors";
import type { Program } from "../analysis/program.js";
import { NO_MATCH, PatternOverflow } from "../graph/match.js";
import type { Leaper } from "../machine/state.js";
import { canCopyCodeUnits, isWorthCopying, NO_CODE_UNITS, withCodeUnits } from "./code-units.js";
import { type Generated, generate, type Matcher } from "./generate.js";
import { CompiledLeaper } from "./leaper.js";
import { GIVE_UP, type Input, Registers, runMatcher } from "./registers.js";

/** What JavaScript engines say when the native stack runs out. */
const STACK_OVERFLOW = /call stack size|too much recursion/;

export interface Match {
  readonly value: unknown;
  readonly end: number;
  /** What `.validate` has raised. */
  readonly errors: ErrorNode[];
}

/** Gives a match for input whose syntax is valid. Wherever the machine has to decide, it gives what `otherwise` does. */
export type Compiled = <Other>(input: Input, otherwise: (leaper: Leaper | undefined) => Other) => Match | Other;

/** The machine reads a shorter text by itself, since it must read about so much round a failure anyway. */
const MIN_LEAPT_TEXT = 8_000;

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
    const generated = generate(program.root, program, copies);
    return (input, otherwise) =>
      copies && input.start === 0 && isWorthCopying(input.text)
        ? withCodeUnits(input.text, (codeUnits) => parse(generated, program, input, codeUnits, otherwise))
        : parse(generated, program, input, NO_CODE_UNITS, otherwise);
  } catch (error) {
    forbidden = error instanceof EvalError;
    return undefined;
  }
}

function parse<Other>(
  { matcher, lists }: Generated,
  program: Program,
  input: Input,
  codeUnits: Uint16Array,
  otherwise: (leaper: Leaper | undefined) => Other,
): Match | Other {
  const registers = new Registers(program, input, codeUnits);
  const match = runGuarded(matcher, registers, program, input);
  if (match) return match;
  const { text, start } = input;
  return otherwise(
    text.length - start < MIN_LEAPT_TEXT ? undefined : new CompiledLeaper(registers, lists, text, start),
  );
}

/**
 * Compiled code also runs the callbacks of paths that it later abandons, and their exceptions must not escape. So the
 * machine finds out whether one counts, by running into it again. An exception that does not come again would be lost
 * that way, and is thrown here.
 */
function runGuarded(matcher: Matcher, registers: Registers, program: Program, input: Input): Match | undefined {
  try {
    return run(matcher, registers, input);
  } catch (thrown) {
    const overflowed =
      thrown instanceof PatternOverflow || (thrown instanceof Error && STACK_OVERFLOW.test(thrown.message));
    if (thrown === GIVE_UP || overflowed) return undefined;
    try {
      run(matcher, new Registers(program, input, registers.codeUnits), input);
    } catch (again) {
      if (again !== GIVE_UP) return undefined;
    }
    throw thrown;
  }
}

function run(matcher: Matcher, registers: Registers, input: Input): Match | undefined {
  const value = runMatcher(registers, matcher, input.text, input.start, input.maxDepth);
  if (registers.offset === NO_MATCH) return undefined;
  return { value, end: registers.offset, errors: registers.findings ? registers.errors() : [] };
}
