/** A piece of a message. Each format decides what the name in `style` looks like. */
export interface Run {
  readonly text: string;
  /** `"code"`, `"emphasis"`, `"label-N"` for the colour of the diagnostic's label at index N, or a theme's own name. */
  readonly style?: string;
}

/** A message: a string, or strings and styled runs in order. */
export type Text = string | readonly (string | Run)[];

/**
 * The characters of a message, without its styles.
 *
 * @example plainText(["found ", { text: "`x`", style: "code" }]) // "found `x`"
 */
export function plainText(text: Text): string {
  return typeof text === "string" ? text : text.map((run) => (typeof run === "string" ? run : run.text)).join("");
}
