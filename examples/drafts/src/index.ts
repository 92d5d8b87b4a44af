export { follow, onEdit } from "./editing.js";
export { Store } from "./store.js";
