// What Darn's other packages use beyond the public API. It is no entry point, and promises nothing to users.

export { triviaInside } from "./analysis/brackets.js";
export { ANY, ASCII, charsOf, classAt, NON_ASCII, only, toTable } from "./analysis/char-set.js";
export { shown } from "./analysis/check.js";
export { viability, viableAt } from "./analysis/first.js";
export { derivationOf } from "./analysis/left/derive.js";
export * from "./analysis/left/growth.js";
export type { WrittenTrivia } from "./analysis/link.js";
export { countedMatcher } from "./analysis/matching/counted.js";
export { matcherOf } from "./analysis/matching/matcher.js";
export {
  child,
  Empty,
  findWrapper,
  type Group,
  isTerminal,
  isTransparent,
  literalOf,
  type Op,
  type OpOf,
  patternOf,
  unwrap,
} from "./analysis/op.js";
export { type Pattern, parsePattern } from "./analysis/pattern.js";
export { Program } from "./analysis/program.js";
export { fromEntries, toFloat, toNumber } from "./compiler/callbacks.js";
export { canCopyCodeUnits, isWorthCopying, NO_CODE_UNITS, withCodeUnits } from "./compiler/code-units.js";
export { decimalAt } from "./compiler/decimal.js";
export { write } from "./compiler/generate.js";
export type { Linked } from "./compiler/host.js";
export { recall } from "./compiler/recall.js";
export { GIVE_UP, type Input, type Matcher, Registers, runMatcher, scan } from "./compiler/registers.js";
export { isStackOverflow, type Match, runGuarded } from "./compiler/run.js";
export { readingCopy } from "./compiler/unit.js";
export { MAX_CONTEXTS, triviaName } from "./diagnosis/describe.js";
export { type Fence, fencesOf } from "./diagnosis/fences.js";
export { Lexicon } from "./diagnosis/lexicon.js";
export { usesIn, vocabularyOf } from "./diagnosis/vocabulary.js";
export { engineFor } from "./engine/engine.js";
export { DEFAULT_MAX_DEPTH, type Job, jobOf, STRATEGIES } from "./engine/options.js";
export { concluded, failed, findingsInOrder, type Parsed } from "./engine/result.js";
export * as library from "./engine/runner.js";
export { nodeOf, parserOf } from "./grammar/parser.js";
export type { Fixity, Operator } from "./grammar/precedence.js";
export { stateAt } from "./grammar/state.js";
export { describe, pickNode, shaped, splitChoice, tagOf, textNode } from "./graph/build.js";
export { cached } from "./graph/cached.js";
export {
  continuesWord,
  isWord,
  type Matcher as PatternMatcher,
  matchPattern,
  matchText,
  PatternOverflow,
} from "./graph/match.js";
export type {
  Cursor,
  Explainer,
  Folding,
  Node,
  Outline,
  RepeatNode,
  ScanFailure,
  Scanned,
  SeqNode,
  State,
} from "./graph/node.js";
export { NO_STATE, RANGE_START } from "./graph/node.js";
export { NODE, ORIGIN } from "./graph/origins.js";
export { sharedKey } from "./graph/shared-key.js";
export { Findings } from "./machine/findings.js";
export { Machine } from "./machine/machine.js";
export { styleOf } from "./tools/token-style.js";
