// Stands in for engine/runner.ts of the combinators: it is what the methods of a built parser call.

import type { ParseOptions } from "@darn/combinators";
import { concluded, failed, findingsInOrder, type Match, type Node, type Parsed } from "@darn/combinators/internal";
import type { ErrorNode, ErrorTree, Source } from "@darn/errors";
import { BriefError } from "@darn/errors/internal";
import { entryOf } from "../linking/grammar.js";
import { loadRepair, readyRepair } from "../linking/settings.js";
import { byCode, byInterpreter } from "./decide.js";
import { type BuiltJob, builtJobOf } from "./job.js";

export { matcherOf } from "../linking/settings.js";

/** Unless it is in from the start, it is set only while `parseAsync` uses it. So `parse` never depends on what is loaded. */
let repair = readyRepair;
/** A callback may run a parser of its own, and the library would have repaired its text. */
let failures = 0;

const finished = (job: BuiltJob, { value, errors, end }: Match): Parsed =>
  concluded(job, value, findingsInOrder(errors), end);

export function parse(node: Node, whole: boolean, input: string | Source, options?: ParseOptions): Parsed {
  const job = builtJobOf(input, options);
  let outcome: Match | ErrorNode | false | undefined = byCode(node, whole, job);
  if (!outcome && repair) return repair.parse(node, whole, input, options);
  outcome ||= byInterpreter(node, whole, job, outcome === false);
  if ("end" in outcome) return finished(job, outcome);
  failures++;
  return failed(job, [outcome]);
}

export async function parseAsync(node: Node, input: string | Source, options?: ParseOptions): Promise<Parsed> {
  if (readyRepair) return parse(node, true, input, options);
  const job = builtJobOf(input, options);
  const failuresBefore = failures;
  try {
    const match = byCode(node, true, job) ?? byInterpreter(node, true, job, false);
    if (match && "end" in match && failures === failuresBefore) return finished(job, match);
  } catch (thrown) {
    // A parser that was made after the build may have a kind of node that only the library knows.
    if (failures === failuresBefore && entryOf(node)) throw thrown;
  }
  const loaded = await loadRepair();
  repair = loaded;
  try {
    return loaded.parse(node, true, input, options);
  } finally {
    repair = undefined;
  }
}

export const errorOf = (errors: ErrorTree, source: string | Source): Error =>
  repair ? repair.errorOf(errors, source) : new BriefError(errors, source);
