export { catalogue, explanations } from "./catalogue/catalogue.js";
export { type Checked, type CheckOptions, check } from "./check/check.js";
export type { ReadFile } from "./check/load.js";
export type { Program } from "./check/program.js";
export { type Outcome, type RunOptions, run } from "./run/run.js";
export { grammar } from "./syntax/grammar.js";
export { highlight } from "./syntax/highlight.js";
export { type Parsed, type ParseOptions, parse } from "./syntax/parse.js";
export type { Expression, Item, Statement, Tree } from "./syntax/tree.js";
