import type { ErrorNode } from "@darn/errors";
import { NO_MATCH, PatternOverflow } from "../graph/match.js";
import { GIVE_UP, type Matcher, type Registers, runMatcher } from "./registers.js";

export interface Match {
  readonly value: unknown;
  readonly end: number;
  /** What `.validate` has raised. */
  readonly errors: ErrorNode[];
}

/** Whether the native stack has run out, by what JavaScript engines say then. */
export const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof Error && /call stack size|too much recursion/.test(thrown.message);

/**
 * Runs compiled code. It gives `false` where the syntax is invalid, and nothing where it cannot tell.
 *
 * Compiled code also runs the callbacks of paths that it later abandons, and their exceptions must not escape. So the
 * next engine finds out whether one counts, by running into it again. An exception that does not come again would be lost
 * that way, and is thrown here. `fresh` gives the registers for that second run.
 */
export function runGuarded(
  matcher: Matcher,
  registers: Registers,
  depthLeft: number,
  fresh: () => Registers,
): Match | false | undefined {
  try {
    return run(matcher, registers, depthLeft);
  } catch (thrown) {
    if (thrown === GIVE_UP || thrown instanceof PatternOverflow || isStackOverflow(thrown)) return undefined;
    try {
      run(matcher, fresh(), depthLeft);
    } catch (again) {
      if (again !== GIVE_UP) return undefined;
    }
    throw thrown;
  }
}

function run(matcher: Matcher, registers: Registers, depthLeft: number): Match | false {
  const value = runMatcher(registers, matcher, registers.input.start, depthLeft);
  const end = registers.offset;
  return end !== NO_MATCH && { value, end, errors: registers.findings ? registers.errors() : [] };
}
