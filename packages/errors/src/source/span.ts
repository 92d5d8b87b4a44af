/** A half-open range of UTF-16 code units, so that `text.slice(start, end)` is its text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The name of the source that the span lies in. Without it, the first source is meant. */
  readonly source?: string;
}
