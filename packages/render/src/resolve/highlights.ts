import type { Source, Span } from "@darn/errors";

/** A stretch of source and the name of its style, such as `"keyword"`. */
export interface Highlight {
  readonly span: Span;
  readonly style: string;
}

export type StyleAt = (offset: number) => string | undefined;

/** Calls `hook` at most once for each source. Where its spans overlap, the later one wins. */
export function highlighter(hook: ((source: Source) => Iterable<Highlight>) | undefined): (source: Source) => StyleAt {
  if (!hook) return () => () => undefined;
  const known = new Map<Source, StyleAt>();
  return (source) => {
    const styleAt = known.get(source) ?? index(hook(source), source.text.length);
    known.set(source, styleAt);
    return styleAt;
  };
}

function index(highlights: Iterable<Highlight>, length: number): StyleAt {
  const styles: (string | undefined)[] = [undefined];
  const indices = new Uint32Array(length);
  for (const { span, style } of highlights) {
    indices.fill(styles.push(style) - 1, Math.max(0, span.start), Math.max(0, span.end));
  }
  return (offset) => styles[indices[offset] ?? 0];
}
