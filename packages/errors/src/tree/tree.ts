import type { Applicability, Diagnostic, Edit } from "../diagnostic/diagnostic.js";
import type { Text } from "../diagnostic/text.js";
import type { Span } from "../source/span.js";

/** What a parse found wrong: one node for each mistake, in source order. Plain data that survives `JSON.stringify`. */
export type ErrorTree = readonly ErrorNode[];

/** A branch, which has `children`, or a leaf. Later releases may add kinds, so give a `switch` a default. */
export type ErrorNode = ContextNode | AlternativesNode | RecoveryNode | ExpectedNode | CustomNode | ViolationNode;

/** A construct that the parser was inside: a `.context(name)`, a pair of delimiters, or both at once. */
export interface ContextNode {
  readonly kind: "context";
  readonly name?: string;
  /** The text of the opening delimiter. */
  readonly opener?: string;
  /** The token that it began with. */
  readonly span: Span;
  readonly children: readonly ErrorNode[];
}

/** Alternatives that got equally far, with no context in common. */
export interface AlternativesNode {
  readonly kind: "alternatives";
  readonly children: readonly ErrorNode[];
}

/** A failure, in `children`, and what was done to go on past it. */
export interface RecoveryNode {
  readonly kind: "recovery";
  readonly steps: readonly RecoveryStep[];
  /** How sure it is that the steps' edits are what the author meant. */
  readonly applicability: Applicability;
  /** For a repair: its share, from 0 to 1, among all that the author may have meant. */
  readonly confidence?: number;
  /** The steps are only a guess at what went wrong, so a message should keep to the failure. */
  readonly doubtful?: boolean;
  /** The slip is clear, but its fix is a guess, as when a bracket is unclosed and its closer has several places. */
  readonly guessed?: boolean;
  /** Other repairs that are plausible, the likeliest first. The parse did not follow them. */
  readonly alternatives?: readonly Pick<RecoveryNode, "steps" | "applicability" | "confidence">[];
  readonly children: readonly ErrorNode[];
}

/** The parser could not go on. At the end of the input, `span` is empty and follows the last token. */
export interface ExpectedNode {
  readonly kind: "expected";
  readonly span: Span;
  readonly expected: readonly Expectation[];
  readonly found: Found;
  /** The end of the token before, which is where a missing token belongs. */
  readonly previousEnd: number;
  /** The failure lies inside a token, and what was found is a single character. */
  readonly inToken?: boolean;
  /** What was found matched, and a `.filter` then refused it. */
  readonly refused?: boolean;
  /** What the grammar's `.explain` or `.filter` says about this failure. */
  readonly explanation?: Finding;
}

/** A diagnostic in the words of the grammar's author, from `.validate` or `mistake`. */
export interface CustomNode {
  readonly kind: "custom";
  readonly span: Span;
  readonly finding: Finding;
}

/** A broken limit, or a broken rule of one of the ready-made combinators. */
export type ViolationNode = { readonly kind: "violation"; readonly span: Span } & (
  | { readonly rule: "too-deep"; readonly limit: number }
  | { readonly rule: "token-too-long" }
  /** A parser that was built ahead of time met one of its own limits. The text may well be valid. */
  | { readonly rule: "undecided"; readonly limit: "nesting" | "backtracking" }
  | { readonly rule: "too-many-mistakes" }
  | { readonly rule: "chained-operator"; readonly operator: string; readonly previous: Span }
  | {
      readonly rule: "bad-indentation";
      readonly indentation: string;
      readonly deeper: boolean;
      readonly levels: readonly IndentationLevel[];
    }
  | { readonly rule: "number-out-of-range"; readonly limit: number }
  | { readonly rule: "invalid-code-point" }
  /** The span is its first marker. A marker that is left over from a conflict has no `sides`. */
  | { readonly rule: "merge-conflict"; readonly sides: readonly Span[] }
);

/** An open block: the white space before each of its lines, and where its first line's text starts. */
export interface IndentationLevel {
  readonly indentation: string;
  readonly span: Span;
}

/** Something that would have let the parser go on. A pattern stands only where a regular expression has no label. */
export type Expectation =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "label"; readonly label: string }
  | { readonly kind: "pattern"; readonly pattern: string }
  | { readonly kind: "end" };

/** What stood there instead. The text of a long token is cut short; its span is not. */
export type Found =
  | { readonly kind: "token"; readonly text: string; readonly label?: string; readonly keyword?: boolean }
  | { readonly kind: "end" };

/**
 * What a grammar's author says about a place. It is a `Diagnostic` with everything optional: the severity is
 * `"error"` and the label is the parser's span, unless they are given.
 */
export interface Finding extends Partial<Diagnostic> {
  /** The message under the parser's span. */
  readonly label?: Text;
  /** Text that should stand in place of the span. It becomes a fix. */
  readonly replacement?: string;
  /** How sure `replacement` is. Default `"maybe"`. */
  readonly applicability?: Applicability;
}

/** The kind of mistake that a step of recovery takes the input to have. It is also the diagnostic's code. */
export type Slip =
  | "missing-separator"
  | "missing-opener"
  | "missing-closer"
  | "missing-token"
  | "missing-value"
  /** The token that was found may be the fault, and the one that was inserted is only a guess. */
  | "unexpected-token"
  | "extra-token"
  | "doubled-token"
  | "trailing-separator"
  | "unmatched-closer"
  | "wrong-closer"
  | "wrong-token"
  | "misspelt-keyword"
  | "unclosed-token"
  | "wrong-quotes"
  | "damaged-token"
  | "malformed-token"
  | "bad-indentation"
  | "foreign-comment"
  | "code-fence"
  | "ellipsis"
  | "prose"
  | "known-mistake"
  | "skipped";

/** One thing that a recovery strategy did. */
export interface RecoveryStep {
  /** `"repair"`, `"skip"`, `"mistake"`, or the name of the strategy given to `.recover`. */
  readonly strategy: string;
  readonly slip: Slip;
  /** The text that was removed, replaced or skipped; for an insertion, the empty span where it belongs. */
  readonly span: Span;
  readonly removed?: Found;
  readonly inserted?: Expectation;
  /** The other half of a pair: the opener of a missing closer, or the opening quote of an unclosed token. */
  readonly partner?: { readonly span: Span; readonly text: string };
  /** The place was read from the indentation, and may be far from the failure. */
  readonly byIndentation?: boolean;
  /** The label of the token that the step lies in. */
  readonly within?: string;
  /** The text next to the step, by which the title of a fix says where it is. */
  readonly beside?: { readonly side: "after" | "before"; readonly text: string };
  /** The change to the text, where there is one to offer. */
  readonly edit?: Edit;
}
