export { toEbnf } from "./ebnf.js";
export { type Diagram, toRailroad } from "./railroad.js";
export type { RuleOptions } from "./rules/rules.js";
export { type TextMateResult, toTextMate } from "./textmate/textmate.js";
