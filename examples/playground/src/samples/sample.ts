export interface Sample {
  readonly name: string;
  /** The heading that it is listed under. */
  readonly group: string;
  readonly text: string;
  readonly grammar?: string;
}
