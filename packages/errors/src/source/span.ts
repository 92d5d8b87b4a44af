/** A half-open range of UTF-16 code units, so that `text.slice(start, end)` is its text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The name of the source that the span lies in. Without it, the first source is meant. */
  readonly source?: string;
}

/**
 * The smallest span that covers all the given ones. A span cannot cross sources, so those that name another source
 * than the first named one are left out.
 *
 * @example mergeSpans({ start: 4, end: 5 }, { start: 0, end: 1 }) // { start: 0, end: 5 }
 */
export function mergeSpans(first: Span, ...others: readonly Span[]): Span {
  let { start, end, source } = first;
  for (const span of others) {
    source ??= span.source;
    if (span.source !== undefined && span.source !== source) continue;
    start = Math.min(start, span.start);
    end = Math.max(end, span.end);
  }
  return spanIn(source, start, end);
}

/** A span that has a `source` key only where there is a name for it. */
export function spanIn(source: string | undefined, start: number, end: number): Span {
  return source === undefined ? { start, end } : { start, end, source };
}
