import type { Language } from "@darn/editor";
import { recheck } from "../check/check.js";
import { SettledFunctions } from "../check/settled.js";
import { MAX_NESTING } from "../limits.js";
import { grammar } from "../syntax/grammar.js";
import { statistics } from "../syntax/statistics.js";
import type { Tree } from "../syntax/tree.js";
import { definition, hover } from "./meanings.js";
import { names } from "./names.js";

/** Those of the file that was checked last, which as a rule is the one being typed in. */
const settled = /* @__PURE__ */ new SettledFunctions();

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
  check: ({ source, read }) => recheck(source, { readFile: read }, settled),
  hover,
  definition,
  names,
};
