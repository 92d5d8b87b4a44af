import type { Matcher } from "../graph/match.js";
import type { Node } from "../graph/node.js";
import type { CharSet } from "./char-set.js";
import { matcherOf } from "./matching/matcher.js";

/** What holds for every terminal in one part of a grammar. */
export interface Scope {
  /** The alternatives of the trivia to skip after each terminal. */
  readonly trivia: readonly Op[];
  /** Directly inside a `token`, or in trivia: terminals here are parts of a token. */
  readonly raw: boolean;
  /** Inside a `lookahead` or a `not`: nothing here is really consumed. */
  readonly peeking: boolean;
}

/** Whether an op can succeed without consuming input. `Maybe` is for what only a callback knows. */
export const Empty = { Never: 0, Maybe: 1, Can: 2 } as const;

/** The index of an opener that belongs to the sequence around, as `function` does to `parameters, body, "end"`. */
export const OUTSIDE = -1;

/** An opener and its closer, by their indexes among the children of the sequence `op`. */
export interface Group {
  readonly op: Op;
  /** The opener's first child and its last. */
  readonly open: number;
  readonly head: number;
  /** The same for the closer. */
  readonly close: number;
  readonly last: number;
  /** The text of each end, where it is one literal. For a closer that starts with a word, that word. */
  readonly opener: string | undefined;
  readonly closer: string | undefined;
  /** The spelling of a closer that is more than one literal. */
  readonly phrase: readonly string[] | undefined;
  /** How its parts start that stand at its own level, as `else` does. */
  readonly middles: readonly (readonly string[])[];
}

const NO_GROUPS: readonly Group[] = [];

interface OpFields {
  /** The index in the program's `ops`, or -1 for an op that a `.chain` made during a parse. */
  id: number;
  readonly scope: Scope;
  /** Somebody reads its value. An op that is not wanted builds none, and runs no `.map`. */
  readonly wanted: boolean;
  /** A repeat has its item, then its separator. A `spaced` has its item, then its gap. */
  children: Op[];
  empty: number;
  /** The characters at which it can do anything but fail at once or match nothing. */
  first: CharSet;
  /** By character class, 0 where it is sure to fail at once. Built on demand by `viability`. */
  viable: Uint8Array | undefined;
  /** The fewest terminals that it can match. */
  shortest: number;
  /** Scopes that open at its very start: their trivia is trimmed off the start of its span. */
  leadingScopes: readonly Scope[];
  /** A `.validate` may run inside it. */
  validates: boolean;
  /** Set on one rule of each cycle. Entering it counts towards `maxDepth`. */
  recursive: boolean;
  /** For a sequence, the groups among its children. Of two that overlap, the inner is first. */
  groups: readonly Group[];
  /** For a terminal or a token, the nearest label around it. */
  name: string | undefined;
  /** What runs the pattern of a regex, the `word` of a keyword, or a token that was found by lexing. */
  matcher: Matcher | undefined;
}

type OpFor<N extends Node> = N extends { kind: "lazy" | "memo" }
  ? never
  : { kind: N["kind"]; node: N } & (N extends { kind: "regex" } ? { matcher: Matcher } : unknown);

/**
 * A node, specialised to its scope and to whether its value is read. A `rule` stands for a `lazy`, a `.memo()`, or a
 * large node with several users: it is the unit of recursion and of memoisation.
 */
export type Op = OpFields & (OpFor<Node> | { kind: "rule"; node: Node });

export type OpOf<Kind extends Op["kind"]> = Extract<Op, { kind: Kind }>;

/** The RegExp that the author gave to a node. */
export const patternOf = (node: Node): RegExp | undefined =>
  node.kind === "regex" ? node.pattern : node.kind === "text" ? node.word : undefined;

export function createOp(node: Node, scope: Scope, wanted: boolean): Op {
  const pattern = patternOf(node);
  return {
    kind: node.kind === "lazy" || node.kind === "memo" ? "rule" : node.kind,
    node,
    id: -1,
    scope,
    wanted,
    children: [],
    empty: Empty.Never,
    first: 0n,
    viable: undefined,
    shortest: Infinity,
    leadingScopes: [],
    validates: false,
    recursive: false,
    groups: NO_GROUPS,
    name: undefined,
    matcher: "matcher" in node ? node.matcher : pattern && matcherOf(pattern),
  } as Op;
}

export const child = (op: Op, index = 0): Op => op.children[index] as Op;

export function isTerminal(op: Op): boolean {
  return op.kind === "text" || op.kind === "regex" || op.kind === "token" || op.kind === "custom" || op.kind === "end";
}

/** The name that a label or a context gives. */
export function givenName(op: Op): string | undefined {
  return op.kind === "label" || op.kind === "context" ? op.node.name : undefined;
}

const TRANSPARENT: ReadonlySet<Op["kind"]> = new Set([
  "rule",
  "commit",
  "map",
  "constant",
  "matchedText",
  "filter",
  "validate",
  "update",
  "label",
  "context",
  "explain",
  "recover",
  "placeholder",
  "spaced",
]);

/** Whether an op matches just what its first child matches, white space aside. */
export const isTransparent = (op: Op): boolean => TRANSPARENT.has(op.kind);

/** The op under any transparent wrappers. */
export function unwrap(op: Op): Op {
  let inner = op;
  while (isTransparent(inner)) inner = child(inner);
  return inner;
}

/** The outermost op of a kind among `op` and the transparent wrappers under it. */
export function findWrapper<Kind extends Op["kind"]>(op: Op, kind: Kind): OpOf<Kind> | undefined {
  let inner = op;
  while (inner.kind !== kind && isTransparent(inner)) inner = child(inner);
  return inner.kind === kind ? (inner as OpOf<Kind>) : undefined;
}

/** The text that an op matches, if it is one literal. */
export function literalOf(op: Op): string | undefined {
  const inner = unwrap(op);
  if (inner.kind === "token") return literalOf(child(inner));
  return inner.kind === "text" ? inner.node.text : undefined;
}

/** The op under any transparent wrappers, with choices flattened. */
export function alternativesOf(op: Op): Op[] {
  const inner = unwrap(op);
  return inner.kind === "choice" ? inner.children.flatMap(alternativesOf) : [inner];
}
