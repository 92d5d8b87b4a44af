// What Darn's other packages use beyond the public API. It is no entry point, and promises nothing to users.

export { charsOf, classAt, only } from "./analysis/char-set.js";
export { shown } from "./analysis/check.js";
export { viability } from "./analysis/first.js";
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
  unwrap,
} from "./analysis/op.js";
export { type Pattern, parsePattern } from "./analysis/pattern.js";
export { MAX_CONTEXTS, triviaName } from "./diagnosis/describe.js";
export { type Fence, fencesOf } from "./diagnosis/fences.js";
export { Lexicon } from "./diagnosis/lexicon.js";
export { usesIn, vocabularyOf } from "./diagnosis/vocabulary.js";
export { engineFor } from "./engine/engine.js";
export { type Job, jobOf } from "./engine/options.js";
export { nodeOf, parserOf } from "./grammar/parser.js";
export type { Fixity, Operator } from "./grammar/precedence.js";
export { stateAt } from "./grammar/state.js";
export { describe, tagOf } from "./graph/build.js";
export { cached } from "./graph/cached.js";
export { continuesWord, isWord, matchPattern } from "./graph/match.js";
export type { Cursor, Node, RepeatNode, ScanFailure, Scanned, SeqNode, State } from "./graph/node.js";
export { sharedKey } from "./graph/shared-key.js";
export { Machine, NO_STATE } from "./machine/machine.js";
export { styleOf } from "./tools/token-style.js";
