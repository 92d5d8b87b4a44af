import { engineFor } from "../../src/engine/engine.js";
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
  return engineFor(nodeOf(parser), true).runCompiled(jobOf(input, options)) !== undefined;
}
