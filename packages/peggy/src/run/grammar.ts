// A Peggy grammar as plain data, with its names resolved and its code taken out. A built parser carries it as JSON.

/** A terminal has the form in which Peggy's errors list it. */
export type Terminal =
  | { readonly type: "literal"; readonly text: string; readonly ignoreCase: boolean }
  | CharacterClass
  | { readonly type: "any" };

export interface CharacterClass {
  readonly type: "class";
  /** Characters, ranges, and properties such as `\p{L}`. */
  readonly parts: readonly (string | readonly string[])[];
  readonly inverted: boolean;
  readonly ignoreCase: boolean;
  readonly unicode: boolean;
}

export type Expected = Terminal | { readonly type: "end" } | { readonly type: "other"; readonly description: string };

/** An action, a predicate or a bound of a range. Each label of a file has a number of its own. */
export interface Code {
  readonly index: number;
  /** The labels that it mentions, which are its parameters. */
  readonly labels: readonly number[];
}

/** `null` is no bound. */
export type Bound = number | null | { readonly label: number } | Code;

export interface Sequence {
  readonly type: "sequence";
  readonly items: readonly Expression[];
  /** For each item, its label, or -1. */
  readonly labels: readonly number[];
  /** The indexes of the items with `@`. */
  readonly picks: readonly number[];
  readonly action?: Code;
}

export interface Repeat {
  readonly type: "repeat";
  readonly item: Expression;
  readonly delimiter?: Expression;
  /** Without it, `max` is the exact count. */
  readonly min?: Bound;
  readonly max: Bound;
}

export type Expression =
  /** By its index in the file's `expected`. */
  | { readonly type: "terminal"; readonly index: number; readonly isEmpty?: true }
  /** With a `file`, it is imported from that one. */
  | { readonly type: "rule"; readonly index: number; readonly file?: number }
  | Sequence
  | Repeat
  | { readonly type: "choice"; readonly items: readonly Expression[] }
  | { readonly type: "text" | "optional"; readonly item: Expression }
  | { readonly type: "lookahead"; readonly item: Expression; readonly negated: boolean }
  | { readonly type: "predicate"; readonly code: Code; readonly negated: boolean };

export interface Rule {
  readonly name: string;
  /** The index of its display name in the file's `expected`. */
  readonly displayName?: number;
  readonly body: Expression;
}

export interface GrammarFile {
  readonly rules: readonly Rule[];
  readonly expected: readonly Expected[];
  /**
   * Its code may run again and in another order, as in recovery, and the same texts match. So what predicates read only
   * grows, and no code moves the position or replaces the input.
   */
  readonly isFaithful: boolean;
  /** The actions that change what a predicate reads. They cannot wait until the parse has ended. */
  readonly eager: readonly number[];
}

export function partsOf(expression: Expression): readonly Expression[] {
  if ("items" in expression) return expression.items;
  if (expression.type === "repeat" && expression.delimiter) return [expression.item, expression.delimiter];
  return "item" in expression ? [expression.item] : [];
}

/** The code that an expression itself runs, and not its parts. */
export function codeOf(expression: Expression): readonly Code[] {
  if (expression.type === "predicate") return [expression.code];
  if (expression.type === "sequence") return expression.action ? [expression.action] : [];
  const bounds = expression.type === "repeat" ? [expression.min, expression.max] : [];
  return bounds.filter((bound): bound is Code => typeof bound === "object" && bound !== null && "index" in bound);
}

/** The labels that an expression itself reads. */
export function labelsReadBy(expression: Expression): readonly number[] {
  const bounds = expression.type === "repeat" ? [expression.min, expression.max] : [];
  const named = bounds.flatMap((bound) => (typeof bound === "object" && bound && "label" in bound ? bound.label : []));
  return [...named, ...codeOf(expression).flatMap(({ labels }) => labels)];
}

/** The labels that an expression and all inside it read. */
export const labelsReadIn = (expression: Expression): number[] => [
  ...labelsReadBy(expression),
  ...partsOf(expression).flatMap(labelsReadIn),
];

/** A sticky pattern for one character of a class. */
export function patternOf({ parts, inverted, ignoreCase, unicode }: CharacterClass): RegExp {
  const escaped = (char: string): string => {
    const code = char.codePointAt(0) as number;
    if (/^\\[pP]/.test(char) || /\w/.test(char)) return char;
    if (code > 31 && code < 127) return /[\\\]^-]/.test(char) ? `\\${char}` : char;
    return code > 0xffff ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
  };
  const inside = parts.map((part) => [part].flat().map(escaped).join("-")).join("");
  return new RegExp(`[${inverted ? "^" : ""}${inside}]`, `${ignoreCase ? "i" : ""}${unicode ? "u" : ""}y`);
}
