import { ANY, type CharSet, charsOf, classAt, only, toTable } from "./char-set.js";
import { child, Empty, type Op, type Scope } from "./op.js";
import { type Pattern, parsePattern } from "./pattern.js";

/** How a match can start. */
export interface Start {
  readonly empty: number;
  readonly first: CharSet;
}

/** Works out what each op can start with, and the other facts that flow up from children, as a least fixed point. */
export function inferFacts(ops: readonly Op[]): void {
  const inner = ops.filter((op) => op.children.length > 0 || op.kind === "choice" || op.kind === "seq").reverse();
  for (const op of ops) if (op.children.length === 0 && op.kind !== "choice") settleTerminal(op);
  for (let changed = true; changed; ) {
    changed = false;
    for (const op of inner) changed = update(op) || changed;
  }
}

/** The characters at which `op` is worth trying. At any other it is sure to fail at once, with no other effect. */
export const viableAt = (op: Op): CharSet => (op.empty === Empty.Never ? op.first : ANY);

/** `viableAt` as a table to index by character class. */
export function viability(op: Op): Uint8Array {
  op.viable ??= toTable(viableAt(op));
  return op.viable;
}

/** The children that can be entered with nothing consumed, given that `empty` of at least `least` may be passed. */
export function leadingChildren(op: Op, least: number): readonly Op[] {
  if (op.kind !== "seq" && op.kind !== "repeat" && op.kind !== "spaced") return op.children;
  const children = inTextOrder(op);
  const solid = children.findIndex((item) => item.empty < least);
  return solid < 0 ? children : children.slice(0, solid + 1);
}

const inTextOrder = (op: Op): readonly Op[] =>
  op.kind === "spaced" && op.node.leads ? op.children.toReversed() : op.children;

function settleTerminal(op: Op): void {
  const { empty, first } = terminalStart(op);
  op.empty = empty;
  op.first = first;
  op.shortest = empty === Empty.Can || (op.kind === "custom" && op.node.gap) ? 0 : 1;
}

function terminalStart(op: Op): Start {
  if (op.kind === "regex") return patternStart(parsePattern(op.node.pattern), op.node.pattern.flags);
  if (op.kind === "custom") return op.node.gap ?? { empty: op.node.zeroWidth ? Empty.Can : Empty.Maybe, first: ANY };
  if (op.kind !== "text" || op.node.text === "") return { empty: Empty.Can, first: 0n };
  const { text, caseless } = op.node;
  if (caseless) return patternStart(parsePattern(caseless), caseless.flags);
  return { empty: Empty.Never, first: only(classAt(text, 0)) };
}

function patternStart(pattern: Pattern, flags: string): Start {
  switch (pattern.kind) {
    case "char":
      return { empty: Empty.Never, first: charsOf(pattern, flags) };
    case "assertion":
      return { empty: Empty.Can, first: 0n };
    case "unknown":
      return { empty: Empty.Maybe, first: ANY };
    case "alternatives":
      return either(pattern.items.map((item) => patternStart(item, flags)));
    case "repeat": {
      const start = patternStart(pattern.item, flags);
      return pattern.min === 0 ? { empty: Empty.Can, first: start.first } : start;
    }
    case "sequence": {
      const start = inOrder(pattern.items, (item) => patternStart(item, flags));
      // As in /(?=\w)\w*/: a lookahead can rule out the empty match.
      const guarded = pattern.items.some((item) => item.kind === "assertion") && start.first !== 0n;
      return guarded ? { empty: Math.min(start.empty, Empty.Maybe), first: start.first } : start;
    }
  }
}

function either(starts: readonly Start[]): Start {
  return {
    empty: starts.reduce<number>((most, start) => Math.max(most, start.empty), Empty.Never),
    first: starts.reduce((set, start) => set | start.first, 0n),
  };
}

export function inOrder<Item>(items: readonly Item[], startOf: (item: Item) => Start): Start {
  let empty: number = Empty.Can;
  let first = 0n;
  for (const item of items) {
    if (empty === Empty.Never) break;
    const start = startOf(item);
    first |= start.first;
    empty = Math.min(empty, start.empty);
  }
  return { empty, first };
}

function update(op: Op): boolean {
  const { empty, first } = startOf(op);
  const shortest = shortestOf(op);
  const validates = op.kind === "validate" || op.kind === "chain" || op.children.some((item) => item.validates);
  const leadingScopes = leadingScopesOf(op);
  const same =
    empty === op.empty &&
    first === op.first &&
    shortest === op.shortest &&
    validates === op.validates &&
    leadingScopes.length === op.leadingScopes.length;
  op.empty = empty;
  op.first = first;
  op.shortest = shortest;
  op.validates = validates;
  op.leadingScopes = leadingScopes;
  return !same;
}

function startOf(op: Op): Start {
  if (op.kind === "seq" || op.kind === "spaced") return inOrder(inTextOrder(op), (item) => item);
  if (op.kind === "choice") return either(op.children);
  const { empty, first } = child(op);
  switch (op.kind) {
    case "repeat": {
      const round = inOrder(op.children, (item) => item);
      if (op.node.min === 0) return { empty: Empty.Can, first: round.first };
      return op.node.min > 1 ? round : { empty, first: round.first };
    }
    case "optional":
      return { empty: Empty.Can, first };
    case "lookahead":
      // After not(end), a line whose only way to be empty is at the end of the input cannot be empty.
      return { empty: op.node.negated && child(op).kind === "end" ? Empty.Maybe : Empty.Can, first: 0n };
    case "commit":
      return { empty, first: ANY };
    case "skipping":
      return { empty, first: first | either(child(op).scope.trivia).first };
    case "filter":
      return { empty: Math.min(empty, Empty.Maybe), first };
    case "chain":
      return { empty: Math.min(empty, Empty.Maybe), first: empty === Empty.Never ? first : ANY };
    case "mistake":
      return { empty: Empty.Never, first: empty === Empty.Never ? first : ANY };
    default:
      return { empty, first };
  }
}

function shortestOf(op: Op): number {
  switch (op.kind) {
    case "seq":
      return op.children.reduce((sum, item) => sum + item.shortest, 0);
    case "choice":
      return op.children.reduce((least, item) => Math.min(least, item.shortest), Infinity);
    case "repeat": {
      const { min } = op.node;
      return min && min * child(op).shortest + (min > 1 ? (min - 1) * (op.children[1]?.shortest ?? 0) : 0);
    }
    case "optional":
    case "lookahead":
      return 0;
    case "token":
      return Math.min(1, child(op).shortest);
    case "mistake":
      return Infinity;
    default:
      return child(op).shortest;
  }
}

function leadingScopesOf(op: Op): readonly Scope[] {
  if (op.kind === "lookahead" || op.kind === "mistake") return op.leadingScopes;
  const below = leadingChildren(op, Empty.Maybe).flatMap((item) => item.leadingScopes);
  if (op.kind === "skipping") below.unshift(child(op).scope);
  return below.length > 0 ? [...new Set(below)] : op.leadingScopes;
}
