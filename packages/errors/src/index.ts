export { type ApplyFixesOptions, type ApplyFixesResult, applyFixes } from "./diagnostic/apply-fixes.js";
export { Catalogue, type CatalogueEntry, type DiagnosticDetails } from "./diagnostic/catalogue.js";
export { DiagnosticCollection, type DiagnosticCollectionOptions } from "./diagnostic/collection.js";
export type {
  Applicability,
  Diagnostic,
  Edit,
  Fix,
  Footer,
  Label,
  Origin,
  Severity,
  Snippet,
} from "./diagnostic/diagnostic.js";
export { DiagnosticError, type DiagnosticErrorOptions } from "./diagnostic/diagnostic-error.js";
export { didYouMean } from "./diagnostic/did-you-mean.js";
export { isError, primaryLabel } from "./diagnostic/inspect.js";
export { plainText, type Run, type Text } from "./diagnostic/text.js";
export { toDiagnostic } from "./diagnostic/to-diagnostic.js";
export { type ReportOptions, report } from "./report/report.js";
export type { Wording } from "./report/wording.js";
export type { Encoding } from "./source/encoding/codec.js";
export { type Place, type Position, Source, type SourceOptions } from "./source/source.js";
export { mergeSpans, type Span } from "./source/span.js";
export { dump } from "./tree/dump.js";
export type {
  AlternativesNode,
  ContextNode,
  CustomNode,
  ErrorNode,
  ErrorTree,
  Expectation,
  ExpectedNode,
  Finding,
  Found,
  IndentationLevel,
  RecoveryNode,
  RecoveryStep,
  Slip,
  ViolationNode,
} from "./tree/tree.js";
export { isIncomplete, walk } from "./tree/walk.js";
