import type { Program } from "../analysis/program.js";
import type { Leaper } from "../machine/state.js";
import { canCopyCodeUnits, isWorthCopying, NO_CODE_UNITS, withCodeUnits } from "./code-units.js";
import { type Generated, generate } from "./generate.js";
import { canEvaluate } from "./host.js";
import { CompiledLeaper } from "./leaper.js";
import { LeapingRegisters, MAX_NATIVE_DEPTH } from "./leaping-registers.js";
import type { Input } from "./registers.js";
import { type Match, runGuarded } from "./run.js";

/** Gives a match for input whose syntax is valid. Wherever the machine has to decide, it gives what `otherwise` does. */
export type Compiled = <Other>(input: Input, otherwise: Otherwise<Other>) => Match | Other;

/** With `isInvalid`, the syntax is wrong for sure. Without, compiled code has given up. */
export type Otherwise<Other> = (leaper: Leaper | undefined, isInvalid: boolean) => Other;

/** The machine reads a shorter text by itself, since it must read about so much round a failure anyway. */
const MIN_LEAPT_TEXT = 8_000;

/**
 * Gives nothing where code generation is forbidden, or for a grammar nested too deeply to generate code for.
 * `whole` says that the program reads its input to the end.
 */
export function compile(program: Program, whole: boolean): Compiled | undefined {
  if (!canEvaluate()) return undefined;
  try {
    // A text may be parsed in many prefixes or ranges, and to copy all of it for each would take quadratic time.
    const copies = whole && canCopyCodeUnits();
    const generated = generate(program.root, program, copies);
    if (!generated) return undefined;
    return (input, otherwise) =>
      copies && input.start === 0 && isWorthCopying(input.text)
        ? withCodeUnits(input.text, (codeUnits) => parse(generated, program, input, codeUnits, otherwise))
        : parse(generated, program, input, NO_CODE_UNITS, otherwise);
  } catch {
    return undefined;
  }
}

function parse<Other>(
  { matcher, lists }: Generated,
  program: Program,
  input: Input,
  codeUnits: Uint16Array,
  otherwise: Otherwise<Other>,
): Match | Other {
  const fresh = (): LeapingRegisters => new LeapingRegisters(program, input, codeUnits);
  const registers = fresh();
  const match = runGuarded(matcher, registers, Math.min(input.maxDepth, MAX_NATIVE_DEPTH), fresh);
  if (match) return match;
  const { text, start } = input;
  return otherwise(
    text.length - start < MIN_LEAPT_TEXT ? undefined : new CompiledLeaper(registers, lists, text, start),
    match === false,
  );
}
