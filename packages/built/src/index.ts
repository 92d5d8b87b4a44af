// What the `darn` command uses in its own process. The rest of this package is bundled into a probe or a built parser.

export { distinct, type Found, outermost, parsersIn } from "./probe/exports.js";
export { type Thrown, traceOrigins } from "./probe/origins.js";
export type { Clues, Examined, Need, Plan } from "./probe/plan.js";
export { HELPERS, stringLiteral } from "./write/literals.js";
