import type { ErrorNode, Expectation, Finding, Span, ViolationNode } from "@darn/errors";
import { sharedKey } from "./shared-key.js";

/** Stands in for a sticky RegExp that could take more than linear time, or for a token that is built from characters. */
export interface CountedMatcher extends Pick<RegExp, "flags" | "lastIndex" | "test"> {
  /** What the last match cost, in steps of the machine. */
  steps: number;
}

/** What runs a pattern. A RegExp of a grammar's author becomes one only through `matcherOf`. */
export type Matcher = (RegExp & { readonly steps?: undefined }) | CountedMatcher;

/** The untyped, immutable graph that combinators build and both engines run. */
export type Node =
  | TextNode
  | RegexNode
  | { readonly kind: "end" }
  | CustomNode
  | SeqNode
  | { readonly kind: "choice"; readonly items: readonly Node[] }
  | RepeatNode
  | { readonly kind: "lazy"; readonly get: () => Node; readonly written: () => unknown }
  | Wrapper<"optional", { readonly fallback: unknown }>
  | Wrapper<"lookahead", { readonly negated: boolean }>
  /** With a `matcher`, it is matched in one step, as a pattern is. */
  | Wrapper<"token", { readonly matcher?: Matcher }>
  /** In a lexed grammar, an item and the gap before or after it. "both" yields the two values in the order of the text. */
  | Wrapper<"spaced", { readonly gap: Node; readonly leads: boolean; readonly yields: "item" | "gap" | "both" }>
  | Wrapper<"commit">
  | Wrapper<"skipping", { readonly trivia: Node; readonly brackets?: Brackets }>
  | Wrapper<"memo">
  | Wrapper<
      "map",
      {
        readonly apply: (value: unknown, span: Span, folding?: Folding) => unknown;
        readonly purpose?: Purpose;
        /** `apply` gets a `Folding`. Only the machine can run such a node. */
        readonly folds?: true;
      }
    >
  | Wrapper<"constant", { readonly value: unknown }>
  | Wrapper<"matchedText">
  | Wrapper<
      "filter",
      {
        readonly test: Callback<unknown>;
        readonly explanation: Finding | undefined;
        readonly refusesKeywords?: true;
        /** For the name in the closer of a `tagged`: a further test, which reads the state. */
        readonly closesTag?: (name: unknown, state: State) => boolean;
      }
    >
  | Wrapper<"validate", { readonly check: Check; readonly isSyntax?: true }>
  | Wrapper<"update", { readonly next: (state: State, value: unknown) => State }>
  | Wrapper<
      "chain",
      {
        readonly next: (value: unknown) => Node;
        readonly written: (value: unknown) => unknown;
        /** What it goes on with is the library's own, and has no recursion and no hazardous pattern. */
        readonly isPlain?: true;
      }
    >
  /** With an `origin`, the author did not write it for messages: it is the name of a rule, or a guess at a token's. */
  | Wrapper<"label", { readonly name: string | undefined; readonly origin?: "rule" | "guess" }>
  | Wrapper<"context", { readonly name: string }>
  | Wrapper<"explain", { readonly explain: Explainer }>
  | Wrapper<"recover", { readonly strategy: Strategy }>
  | Wrapper<"placeholder", { readonly make: (span: Span) => unknown }>
  | Wrapper<"mistake", { readonly describe: (value: unknown, span: Span, text: string) => Finding }>;

type Wrapper<Kind extends string, Fields = unknown> = Wrapping<Kind> & Fields;

// An interface, because TypeScript 5 calls `Node` circular if an alias holds it here.
interface Wrapping<Kind extends string> {
  readonly kind: Kind;
  readonly item: Node;
  readonly left?: LeftPart;
}

/**
 * What a node stands for in `seed tail*`, the rewritten form of a left-recursive rule. A list has the names of the rules
 * that end with this tail, the innermost first. Only `syntaxTree` reads it.
 */
export type LeftPart = "seed" | "rounds" | "whole" | readonly string[];

/** What a `map` of the library's own does, so that compiled code can do it with nothing built in between. */
export type Purpose =
  /** It joins the strings of a list. */
  | { readonly kind: "join" }
  /** It puts the fields of `tag` before those of a record, and the span after them. A fingerprint reads only values, so `keys` has the tag's. */
  | { readonly kind: "node"; readonly tag: Readonly<Record<string, unknown>>; readonly keys: readonly string[] }
  /** It makes a piece of an expression: an operand if there is no `operator`. */
  | { readonly kind: "piece"; readonly operator: object | undefined }
  /** It builds an expression from its pieces. `check` is what the `validate` under it does, if there is one. */
  | {
      readonly kind: "expression";
      readonly reduce: (pieces: Pieces, source: string | undefined) => unknown;
      readonly check: (pieces: Pieces, source: string | undefined, input: string) => ErrorNode[] | undefined;
    };

/** Four cells for each piece of an expression: its operator or nothing, its value, its start and its end. */
export type Pieces = unknown[];

export type Callback<Result> = (value: unknown, span: Span) => Result;

/** What the machine offers a callback of the library's own, as it builds values. */
export interface Folding {
  /** The text that spans refer to. */
  readonly input: string;
  /** The value of something that recovery made up. */
  readonly hole: unknown;
  raise(errors: readonly ErrorNode[], start: number): void;
  /** The value of `node` for `text`, which stands at `span` unless recovery has put it there. */
  reread(node: Node, text: string, span: Span): unknown;
}

/** Gives nothing when the value is fine. `input` is the text that `span` refers to. */
export type Check = (value: unknown, span: Span, input: string) => readonly ErrorNode[] | undefined;

export type Explainer = (failure: { span: Span; found: string; atStart: boolean }) => Finding | undefined;

/** Trivia that depends on the innermost bracket. */
export interface Brackets {
  readonly openers: readonly string[];
  readonly inside: Node;
  /** The trivia outside all brackets, and in those that are not listed. */
  readonly outside: Node;
}

export interface TextNode {
  readonly kind: "text";
  readonly text: string;
  /** No identifier character may follow. */
  readonly keyword: boolean;
  /** A sticky pattern for the text in any case, where case is ignored. */
  readonly caseless: RegExp | undefined;
  /** For a keyword, a sticky pattern for a whole word, where the language has its own. */
  readonly word: RegExp | undefined;
  /** Stands for `word` in a lexed grammar. It goes past the text where that must not stand. */
  readonly matcher?: Matcher;
}

export interface RegexNode {
  readonly kind: "regex";
  /** Sticky. */
  readonly pattern: RegExp;
  /** Consumed like a terminal, but left out of spans like trivia. */
  readonly blank: boolean;
}

export interface SeqNode {
  readonly kind: "seq";
  readonly items: readonly Node[];
  /** The indexes of the items whose values are kept, ascending. */
  readonly kept: readonly number[];
  /** How the kept values are yielded: as a tuple, the only one alone, or under these names. */
  readonly shape: "tuple" | "single" | readonly string[];
  /** The first and last items are an opener and its closer. */
  readonly delimited: boolean;
  /** What the author wrote, where the library has spelt out a layout. Only the generators of documents read it. */
  readonly layout?: { readonly kind: "block" | "aligned" | "lines"; readonly item: Node; readonly min: number };
}

export interface RepeatNode {
  readonly kind: "repeat";
  readonly item: Node;
  readonly separator: Node | undefined;
  readonly min: number;
  readonly max: number;
  readonly trailing: boolean;
  readonly left?: LeftPart;
}

/** User state, by the identity of each variable. Never changed in place, so that it backtracks for free. */
export type State = ReadonlyMap<object | symbol, unknown>;

export const NO_STATE: State = new Map();

/** The state variable that holds where a parse of a range starts. */
export const RANGE_START: symbol = /* @__PURE__ */ sharedKey("range start");

/** The state variable that holds the innermost `OpenTag`. */
export const OPEN_TAG: symbol = /* @__PURE__ */ sharedKey("open tag");

/** A `tagged` that is being parsed. It has no name before its opener's, or if recovery made that up. */
export interface OpenTag {
  readonly name: string | undefined;
  readonly outer: OpenTag | undefined;
}

/** A terminal written as a function: reading state, checking indentation, running another library's parser. */
export interface CustomNode {
  readonly kind: "custom";
  /** It never consumes input. */
  readonly zeroWidth: boolean;
  /** It holds only at the start of a line. */
  readonly startsLine?: boolean;
  readonly scan: (cursor: Cursor) => Scanned | ScanFailure;
  /** In a lexed grammar, it is white space that the author wrote out. It yields its text. */
  readonly gap?: { readonly matcher: Matcher; readonly first: bigint; readonly empty: number };
  /** The same language as a graph, for errors and tools. `scan` alone decides what is valid, and what that yields. */
  readonly outline?: () => Outline;
}

export interface Outline {
  readonly node: Node;
  /** It accepts all that `scan` accepts. Otherwise it could blame valid text, so a parse does not use it. */
  readonly isFaithful: boolean;
}

export interface Cursor {
  readonly input: string;
  readonly offset: number;
  /** Where the last token ended. */
  readonly previousEnd: number;
  readonly state: State;
  /** What recovery has put in place of the indentation before `offset`. */
  readonly indentation?: string | undefined;
}

export interface Scanned {
  readonly ok: true;
  readonly end: number;
  readonly value: unknown;
  readonly state: State;
  /** What kept it from matching more. Only a run that explains a failure asks. */
  readonly further?: () => ScanFailure;
}

export interface ScanFailure {
  readonly ok: false;
  /** At or after the cursor. */
  readonly offset: number;
  readonly expected: readonly Expectation[];
  /** No alternative is tried, as after a `commit`. */
  readonly committed?: boolean;
  readonly explanation?: Finding;
  readonly violation?: ViolationNode;
}

/** A `.recover` strategy, over nodes. The typed form that users see is in grammar/strategies.ts. */
export interface Strategy {
  readonly name: string;
  readonly recover: (site: Site) => Resumption<unknown> | undefined;
}

export interface Site {
  readonly text: string;
  readonly start: number;
  readonly offset: number;
  match(node: Node, offset: number): { readonly value: unknown; readonly end: number } | undefined;
  matchesAt(offset: number): boolean;
  skippable(): Iterable<Span>;
  groupEnd(offset: number): number | undefined;
}

/** How the parse goes on after a `.recover` strategy. */
export type Resumption<T> =
  /** The parser counts as having matched up to `end`. Without a `value`, it yields its placeholder. */
  | { readonly action: "skip"; readonly end: number; readonly value?: T }
  /** The text before `offset` is dropped, and the parser runs again there. */
  | { readonly action: "retry"; readonly offset: number }
  /** The parser counts as having matched nothing. */
  | { readonly action: "insert" };
