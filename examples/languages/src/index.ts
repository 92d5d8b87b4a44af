export { type Language, languages } from "./languages.js";
export { type Mistake, type Mistakes, mistakesIn, readMistakes } from "./mistakes.js";
export { samplesOf } from "./samples.js";
