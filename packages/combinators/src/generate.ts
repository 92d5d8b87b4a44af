export { toEbnf } from "./generate/ebnf.js";
export { type Diagram, toRailroad } from "./generate/railroad.js";
export type { RuleOptions } from "./generate/rules/rules.js";
export { type TextMateResult, toTextMate } from "./generate/textmate/textmate.js";
