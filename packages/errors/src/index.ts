export type { Applicability, Diagnostic, Edit, Fix, Label, Severity } from "./diagnostic/diagnostic.js";
export { plainText, type Run, type Text } from "./diagnostic/text.js";
export { type Position, Source, type SourceOptions } from "./source/source.js";
export type { Span } from "./source/span.js";
