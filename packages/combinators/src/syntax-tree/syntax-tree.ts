import type { Source } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { Machine } from "../machine/machine.js";
import type { Reading } from "../machine/trail.js";
import { readText } from "../tools/reading.js";
import { TreeBuilder } from "./builder.js";
import { leavesOf } from "./leaves.js";
import type { SyntaxBranch } from "./nodes.js";
import { type Mark, TreeRecorder } from "./recorder.js";

/**
 * The input as a tree of the grammar's named rules and groups, for a formatter or an editor. The texts of its leaves,
 * joined, are the input, whatever is wrong with it. It is as deep as the input nests, so walk it with a stack of your own.
 *
 * @example syntaxTree(list, "[1]").children[0] // { kind: "rule", name: "list", span, children }
 */
export function syntaxTree(parser: ParserLike, input: string | Source, options?: ParseOptions): SyntaxBranch {
  const job = jobOf(input, options);
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, { ...job, logsTokens: true });
  const { trail } = machine;
  machine.recorder = new TreeRecorder(trail);
  const read = readText(machine, job);
  const builder = new TreeBuilder(machine, leavesOf(machine, read, job.start));
  for (const entry of read.entries) {
    const reading = trail.subject(entry) as Reading;
    if (reading.of === "token") builder.token(reading.label, trail.start(entry), trail.end(entry));
    else builder.mark(reading as Mark, trail.start(entry), trail.end(entry));
  }
  return builder.root(job.start);
}
