import { engineFor } from "../../src/engine/engine.js";
import { interpret } from "../../src/engine/interpret.js";
import { jobOf } from "../../src/engine/options.js";
import { nodeOf } from "../../src/grammar/parser.js";

/** False under `node --disallow-code-generation-from-strings`. */
export const generatesCode = (() => {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
})();

/** Whether compiled code does the whole parse, with no help from the machine. */
export function takenByCompiler(parser, input, options?) {
  return engineFor(nodeOf(parser), true).runCompiled(jobOf(input, options), () => undefined) !== undefined;
}

/** The steps that the machine takes on a text, with the help of compiled code or alone. */
export function stepsOn(parser, input, engine) {
  const [runner, job] = [engineFor(nodeOf(parser), true), jobOf(input)];
  const machine = (leaper?) => interpret(runner.program, job, leaper);
  return (engine === "machine" ? machine() : runner.runCompiled(job, machine)).steps ?? 0;
}

/** Whether compiled code saves the machine any work. */
export const leapsIn = (parser, input) => stepsOn(parser, input, "auto") < stepsOn(parser, input, "machine");
