export type { ParseOptions, Recovery } from "./engine/options.js";
export type { ParseResult } from "./engine/result.js";
export { aligned, block } from "./grammar/indentation.js";
export { blockComment, charIn, lineComment } from "./grammar/lexical.js";
export { lines } from "./grammar/lines.js";
export { float, integer } from "./grammar/numbers.js";
export { type OperatorKinds, type OperatorRule, operators } from "./grammar/operators.js";
export type { Infer, Parser, ParserLike, RecoverySite, RecoveryStrategy } from "./grammar/parser.js";
export { quoted } from "./grammar/quoted.js";
export { type StateVariable, state } from "./grammar/state.js";
export { fallback, insertMissing, skipAndRetry, skipGroup, skipUntil } from "./grammar/strategies.js";
export {
  choice,
  commit,
  delimited,
  lazy,
  lookahead,
  mistake,
  not,
  optional,
  preceded,
  record,
  repeat,
  separated,
  seq,
  terminated,
  token,
} from "./grammar/structure.js";
export { tagged } from "./grammar/tagged.js";
export { end, keyword, regex, text } from "./grammar/terminals.js";
export { node } from "./grammar/tree-node.js";
export { identifier, keywords } from "./grammar/words.js";
export { GrammarError } from "./graph/grammar-error.js";
export type { Statistics } from "./statistics/stored.js";
export type { SyntaxBranch, SyntaxLeaf, SyntaxNode } from "./syntax-tree/nodes.js";
export { syntaxTree } from "./syntax-tree/syntax-tree.js";
export { type Completion, complete } from "./tools/complete.js";
export type { Token } from "./tools/cutter.js";
export { type Inspection, inspect } from "./tools/inspect.js";
export { learn } from "./tools/learn.js";
export type { TokenStyle } from "./tools/token-style.js";
export { tokenize } from "./tools/tokenize.js";
export { trace } from "./tools/trace.js";
export { traceRepair } from "./tools/trace-repair.js";
