export { parjsErrors } from "./parjs/errors.js";
export { fromParjs } from "./parjs/from-parjs.js";
export { toParjs } from "./parjs/to-parjs.js";
export { parjsState } from "./parjs/user-state.js";
