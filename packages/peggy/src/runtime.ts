// What the module that the `darn` command writes for a grammar file imports. It needs neither Peggy nor acorn.

export { filesIn, parseFor, parserFor } from "./run/parser.js";
export { PeggyError } from "./run/syntax-error.js";
