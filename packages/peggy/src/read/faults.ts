import { type Diagnostic, DiagnosticError, type Source, type Span } from "@darn/errors";

/** A place as Peggy gives it. */
export interface Range {
  readonly start: { readonly offset: number };
  readonly end: { readonly offset: number };
}

export const spanOf = ({ start, end }: Range): Span => ({ start: start.offset, end: end.offset });

export const spanIn = ({ name }: Source, { start, end }: Span): Span =>
  name === undefined ? { start, end } : { start, end, source: name };

/** A mistake in a grammar file, to be thrown. `code` is without its `grammar/`. */
export function fault(source: Source, span: Span, code: string, message: string, help?: string): DiagnosticError {
  const diagnostic: Diagnostic = {
    severity: "error",
    code: `grammar/${code}`,
    message,
    labels: [{ span: spanIn(source, span) }],
    ...(help !== undefined && { help: [help] }),
  };
  return new DiagnosticError([diagnostic], { source });
}
