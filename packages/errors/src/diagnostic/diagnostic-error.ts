import { identifyClass } from "../source/identify-class.js";
import { Source } from "../source/source.js";
import type { Span } from "../source/span.js";
import type { Diagnostic, Origin } from "./diagnostic.js";
import { isError, primaryLabel } from "./inspect.js";
import { plainText } from "./text.js";

/** An error's message ends up in logs, so it lists no more diagnostics than this. */
const MAX_LISTED = 10;

/** What a `DiagnosticError` carries besides its diagnostics. */
export interface DiagnosticErrorOptions {
  readonly cause?: unknown;
  /** The text that the spans lie in. With it, the message has lines and columns. */
  readonly source?: string | Source;
}

/**
 * An `Error` that carries diagnostics. Its message lists the first ten, one a line, errors first.
 *
 * @example throw new DiagnosticError(diagnostics, { source }); // "a.json:3:9: missing `,` between items"
 */
export class DiagnosticError extends Error {
  /** @internal */
  static readonly classId: string = /* @__PURE__ */ identifyClass(this, "darn/DiagnosticError");

  override readonly name: string = "DiagnosticError";
  readonly diagnostics: readonly Diagnostic[];
  // Private, so that logging the error does not print the whole input.
  readonly #source: Source | undefined;

  constructor(diagnostics: Diagnostic | Iterable<Diagnostic>, options: DiagnosticErrorOptions = {}) {
    const list = Symbol.iterator in diagnostics ? [...diagnostics] : [diagnostics];
    const source = typeof options.source === "string" ? new Source(options.source) : options.source;
    super(summarise(list, source), options.cause === undefined ? undefined : { cause: options.cause });
    this.diagnostics = list;
    this.#source = source;
  }

  /** The source to render the diagnostics with, if one was given. */
  get source(): Source | undefined {
    return this.#source;
  }
}

function summarise(diagnostics: readonly Diagnostic[], source: Source | undefined): string {
  const errorsFirst = diagnostics.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const lines = errorsFirst.slice(0, MAX_LISTED).map((diagnostic) => summariseOne(diagnostic, source));
  if (diagnostics.length > MAX_LISTED) lines.push(`and ${diagnostics.length - MAX_LISTED} more`);
  return lines.join("\n") || "failed with no diagnostics";
}

function summariseOne(diagnostic: Diagnostic, source: Source | undefined): string {
  const span = primaryLabel(diagnostic)?.span;
  const [origin] = diagnostic.origins ?? [];
  const place = span ? locate(span, source) : origin && originText(origin);
  const severity = diagnostic.severityName ?? (diagnostic.severity === "error" ? undefined : diagnostic.severity);
  return [place, severity, plainText(diagnostic.message)].filter(Boolean).join(": ");
}

function originText({ source, line, column }: Origin): string {
  return [source, line, line && column].filter(Boolean).join(":");
}

function locate(span: Span, source: Source | undefined): string | undefined {
  if (!source || (span.source !== undefined && span.source !== source.name)) return span.source;
  const { line, column } = source.position(span.start);
  return source.name === undefined ? `${line}:${column}` : `${source.name}:${line}:${column}`;
}
