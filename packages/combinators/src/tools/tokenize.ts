import type { Source } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { Machine } from "../machine/machine.js";
import type { Token } from "./cutter.js";
import { readText } from "./reading.js";

/**
 * The tokens of the input as the grammar reads them, in order and without white space, for highlighting. It recovers
 * from mistakes, and cuts up what recovery skips by the grammar's terminals.
 *
 * @example tokenize(list, "[1]").map((token) => token.label ?? token.kind) // punctuation, number, punctuation
 */
export function tokenize(parser: ParserLike, input: string | Source, options?: ParseOptions): Token[] {
  const job = jobOf(input, options);
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, { ...job, logsTokens: true });
  return readText(machine, job).cuts.map(({ token }) => token);
}
