export { fromPeggy, type PeggyOptions } from "./from-peggy.js";
