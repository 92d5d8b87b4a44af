export { type Language, languages } from "./languages.js";
export { type Mistake, type Mistakes, readMistakes } from "./mistakes.js";
export { samplesOf } from "./samples.js";
