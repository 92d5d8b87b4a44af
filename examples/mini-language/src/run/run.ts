import type { Diagnostic, Source } from "@darn/errors";
import type { Checked } from "../check/check.js";
import type { Program, Routine } from "../check/program.js";
import { Characters } from "./characters.js";
import { compile } from "./compile.js";
import type { Code } from "./instructions.js";
import { execute, type Machine } from "./machine.js";
import { Memory } from "./memory.js";
import { describeFault } from "./traceback.js";
import type { Value } from "./values.js";

export interface RunOptions {
  /** Gets what each `print` prints, without a line break, in place of `output`. Return `false` to stop the program. */
  readonly print?: ((line: string) => unknown) | undefined;
  /** Gets the value of `main`, as it would be printed. Default: it is printed. */
  readonly result?: ((text: string) => unknown) | undefined;
  /** Is called once the imported files have run, before the first statement of the file itself. */
  readonly afterImports?: (() => void) | undefined;
  /** How many instructions may run before that is an error. Default: no limit. */
  readonly maxSteps?: number | undefined;
}

export interface Outcome {
  /** `failed`: a run-time error. `refused`: the program has errors, and did not run. `stopped`: by `print`. */
  readonly status: "ok" | "failed" | "refused" | "stopped";
  /** What was printed, the value of `main` last. Empty if there is a `print` option. */
  readonly output: readonly string[];
  /** The run-time error, if there was one. */
  readonly diagnostics: readonly Diagnostic[];
  readonly steps: number;
}

/** What lasts from one entry of the REPL to the next. */
export interface State {
  readonly routines: Code[];
  readonly globals: (Value | undefined)[];
  readonly characters: Characters;
}

export function freshState(): State {
  return { routines: [], globals: [], characters: new Characters() };
}

/**
 * The third stage: runs the top-level statements of each file, then `main`.
 *
 * @example run(check("print 6 * 7;")).output // ["42"]
 */
export function run({ program, sources }: Checked, options: RunOptions = {}): Outcome {
  if (!program) return { status: "refused", output: [], diagnostics: [], steps: 0 };
  return resume(freshState(), program, sources, options);
}

/** Runs a program that may build on an earlier one. */
export function resume(state: State, program: Program, sources: readonly Source[], options: RunOptions): Outcome {
  const { routines, globals, characters } = state;
  const prepare = (routine: Routine): Code => {
    const code = compile(routine);
    for (const { value } of code.instructions) if (typeof value === "string") characters.admit(value);
    return code;
  };
  for (const routine of program.routines.slice(routines.length)) routines.push(prepare(routine));
  const output: string[] = [];
  const stack: Value[] = [];
  const memory = new Memory(() => {
    // What lies above the top is left from finished calls: let it go.
    stack.fill(0, machine.top);
    return [output, ...globals, ...stack];
  });
  const collect = (line: string): void => {
    memory.grow("array", output.length + 1, line.length + 1);
    output.push(line);
  };
  const { print = collect, result = print, maxSteps = Number.POSITIVE_INFINITY } = options;
  const machine: Machine = {
    routines,
    globals,
    stack,
    heap: { memory, characters },
    print: (line) => print(line) !== false,
    result,
    maxSteps,
    steps: 0,
    top: 0,
  };
  for (const script of program.scripts) {
    if (script === program.scripts.at(-1)) options.afterImports?.();
    const ending = execute(machine, prepare(script));
    if (ending.status === "ok") continue;
    const diagnostics = ending.status === "failed" ? [describeFault(ending.fault, ending.frame, stack, sources)] : [];
    return { status: ending.status, output, diagnostics, steps: machine.steps };
  }
  return { status: "ok", output, diagnostics: [], steps: machine.steps };
}
