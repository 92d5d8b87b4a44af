export { parjsErrors } from "./errors.js";
export { fromParjs } from "./from-parjs.js";
export { toParjs } from "./to-parjs.js";
export { parjsState } from "./user-state.js";
