/** What the page and the worker say to each other. Every span lies within the text that it is about. */
import type { Diagram } from "@darn/combinators/generate";
import type { Hover, Analysis as Markup, Suggestion } from "@darn/editor";
import type { Span } from "@darn/errors";

export const MODES = ["json", "mini", "grammar"] as const;
export type Mode = (typeof MODES)[number];

export const FILE_NAMES = { json: "data.json", mini: "main.mini", grammar: "input.txt" } as const;

export type Status = "ok" | "recovered" | "failed";

export interface Input {
  readonly mode: Mode;
  readonly text: string;
  /** The person's own grammar, in JavaScript. Only the mode `grammar` reads it. */
  readonly grammar: string;
  /** The width of rendered diagnostics. */
  readonly columns: number;
}

export type Job =
  | { readonly kind: "analyse"; readonly input: Input }
  | { readonly kind: "compare"; readonly input: Input }
  | { readonly kind: "mend"; readonly input: Input }
  | { readonly kind: "complete"; readonly input: Input; readonly offset: number }
  | { readonly kind: "hover"; readonly input: Input; readonly offset: number }
  | { readonly kind: "draw"; readonly input: Input }
  | { readonly kind: "emit"; readonly input: Input }
  | { readonly kind: "run"; readonly input: Input };

export interface Answers {
  readonly analyse: Analysis;
  readonly compare: Comparison;
  readonly mend: Mending;
  readonly complete: readonly Suggestion[];
  readonly hover: Hover | undefined;
  readonly draw: Drawing;
  /** Nothing, if the program has errors. */
  readonly emit: ShownValue | undefined;
  readonly run: Ending;
}

export type Result<T> =
  { readonly kind: "answer"; readonly answer: T } | { readonly kind: "fault"; readonly fault: Fault };

export interface Printed {
  readonly kind: "printed";
  readonly text: string;
  /** The output has reached its limit, and no more of it follows. */
  readonly isCut: boolean;
}

export type Reply = Printed | Result<Answers[Job["kind"]]>;

/** Something was thrown, as a rule by the person's own grammar. */
export interface Fault {
  readonly message: string;
  readonly html: string;
  /** Where in the grammar, if that is known. */
  readonly span: Span | undefined;
}

export interface Analysis extends Markup {
  readonly status: Status;
  readonly errorCount: number;
  readonly warningCount: number;
  readonly diagnosticCount: number;
  /** The first of the problems, as HTML from `render`. */
  readonly pictures: readonly string[];
  /** Whether any fix is safe or likely. */
  readonly canMend: boolean;
  readonly tree: { readonly rows: readonly TreeRow[]; readonly isCut: boolean };
  readonly value: ShownValue | undefined;
}

/** What Fix all makes of a text. */
export interface Mending {
  readonly text: string;
  readonly changeCount: number;
  readonly guessCount: number;
  /** The first of them, with the guesses in front. */
  readonly changes: readonly Change[];
}

export interface Change {
  /** In the mended text. */
  readonly line: number;
  /** That of the mistake. */
  readonly message: string;
  readonly isGuess: boolean;
  /** The text round the change, with the styles `removed` and `inserted`. */
  readonly pieces: readonly Piece[];
}

/** A grammar as documents. */
export interface Drawing {
  readonly diagrams: readonly Diagram[];
  readonly ruleCount: number;
  readonly ebnf: ShownValue;
}

export interface TreeRow {
  readonly kind: string;
  /** With source text in backticks. */
  readonly summary: string;
  readonly depth: number;
  readonly spans: readonly Span[];
}

export interface Piece {
  readonly text: string;
  readonly style?: string;
}

export interface ShownValue {
  readonly pieces: readonly Piece[];
  readonly isCut: boolean;
}

export interface Comparison {
  /** The lines on which any strategy met an error. */
  readonly lines: readonly number[];
  readonly attempts: readonly Attempt[];
  readonly isCut: boolean;
}

/** How one recovery strategy did. */
export interface Attempt {
  readonly name: string;
  readonly purpose: string;
  readonly status: Status;
  readonly errorCount: number;
  /** The share of the text that went into its value, from 0 to 1. It is 0 if there is no value. */
  readonly kept: number;
  /** Whether no other that gives a value keeps more, or as much with fewer errors. */
  readonly isBest: boolean;
  readonly steps: number;
  /** What it did on each of the comparison's lines. */
  readonly actions: readonly (readonly Action[])[];
  /** Of a long value, the parts where it differs from those of the others. */
  readonly value: string | undefined;
  /** The name of an earlier attempt whose value is drawn the same. */
  readonly sameAs: string | undefined;
  /** Whether the value was too large to compare in full. */
  readonly isValueCut: boolean;
}

export interface Action {
  readonly kind: "mended" | "skipped" | "stopped" | "unreached";
  readonly summary: string;
  readonly span?: Span;
}

export interface Ending {
  readonly status: "ok" | "failed" | "refused";
  readonly pictures: readonly string[];
}
