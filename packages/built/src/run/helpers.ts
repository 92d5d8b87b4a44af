// The functions that generated code may call by name. A bundle has only those that its code does.

export {
  continuesWord,
  countedMatcher,
  decimalAt,
  fromEntries,
  grownValue,
  growthOf,
  keep,
  matchPattern,
  matchText,
  pastStart,
  recall,
  runChecks,
  scan,
  scanInput,
  take,
  thenCheck,
  thenConstant,
  thenItems,
  thenMap,
  thenRounds,
  thenText,
  toFloat,
  toNumber,
  toStep,
  valueOfGrowth,
  withSpan,
} from "@darn/combinators/internal";
export { install } from "../linking/grammar.js";
export { matcherOf } from "../linking/settings.js";
export { sequelOf } from "./chain.js";
