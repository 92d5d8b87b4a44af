// What Darn's other packages use beyond the public API. It is no entry point, and promises nothing to users.

export { BriefError } from "./report/brief.js";
