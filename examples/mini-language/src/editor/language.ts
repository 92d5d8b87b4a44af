import type { Language } from "@darn/editor";
import { MAX_NESTING } from "../limits.js";
import { grammar } from "../syntax/grammar.js";
import { statistics } from "../syntax/statistics.js";
import type { Tree } from "../syntax/tree.js";
import { definition, hover, linked } from "./meanings.js";
import { names } from "./names.js";

/**
 * The language as an editor needs it. Colours, folds and the outline come from the grammar alone.
 *
 * @example serve(language)
 */
export const language: Language<Tree> = {
  name: "mini",
  parser: grammar,
  options: { statistics, maxDepth: MAX_NESTING },
  checksSyntax: true,
  check: (document) => linked(document).checked.diagnostics,
  hover,
  definition,
  names,
};
