export {
  type BrokenInput,
  type CompareOptions,
  type Comparison,
  compareRecovery,
  type Score,
} from "./testing/compare.js";
export { assertErrors, marked } from "./testing/marks.js";
