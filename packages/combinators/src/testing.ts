export {
  type BrokenInput,
  type CompareOptions,
  type Comparison,
  compareRecovery,
} from "./testing/compare.js";
export { assertErrors, marked } from "./testing/marks.js";
export type { Score } from "./testing/score.js";
