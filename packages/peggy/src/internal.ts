// What the `darn` command uses. It is no entry point, and promises nothing to users.

export { type ReadFile, readFiles } from "./read/files.js";
export type { PeggyModule } from "./read/syntax.js";
export { outlineOf, parserFor } from "./run/parser.js";
export { evaluate } from "./write/evaluate.js";
export { moduleOf } from "./write/module.js";
