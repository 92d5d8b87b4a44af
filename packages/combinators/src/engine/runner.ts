// All that the layer which builds grammars knows of running them. `darn build` puts another module with the same exports in
// this one's place, and so a built parser has the combinators without the analysis, the engines or the reporter.

import { DiagnosticError, type ErrorTree, report, type Source } from "@darn/errors";
import type { Node } from "../graph/node.js";
import { engineFor } from "./engine.js";
import { jobOf, type ParseOptions } from "./options.js";
import type { Parsed } from "./result.js";

export { matcherOf } from "../analysis/matching/matcher.js";

/** Matches `node` against the `whole` input, or against a prefix of it. */
export const parse = (node: Node, whole: boolean, input: string | Source, options?: ParseOptions): Parsed =>
  engineFor(node, whole).parse(jobOf(input, options));

export const parseAsync = async (node: Node, input: string | Source, options?: ParseOptions): Promise<Parsed> =>
  parse(node, true, input, options);

/** What `parseOrThrow` throws. */
export const errorOf = (errors: ErrorTree, source: string | Source): Error =>
  new DiagnosticError(report(errors), { source });
