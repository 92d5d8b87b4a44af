export { reanalyse } from "./extension/analysing.js";
export { applyFix, fixAll } from "./extension/fixes.js";
export { languageSupport } from "./extension/support.js";
