import type { ErrorNode, Span } from "@darn/errors";
import type { Pieces } from "../graph/node.js";

export type Fixity = "prefix" | "postfix" | "left" | "right" | "nonAssociative";

export interface Operator {
  readonly fixity: Fixity;
  /** 0 binds tightest. */
  readonly level: number;
  readonly build: (...parts: unknown[]) => unknown;
}

/** An operator or an operand, as parsed. An expression is a flat run of them, in nested arrays. */
export interface Piece {
  readonly operator: Operator | undefined;
  readonly value: unknown;
  readonly span: Span;
}

const VALUE = 1;
const START = 2;
const END = 3;
const CELLS = 4;

export function flatten(part: unknown, pieces: Pieces): Pieces {
  if (Array.isArray(part)) for (const inner of part) flatten(inner, pieces);
  else
    pieces.push((part as Piece).operator, (part as Piece).value, (part as Piece).span.start, (part as Piece).span.end);
  return pieces;
}

const operatorAt = (pieces: Pieces, at: number): Operator | undefined => pieces[at] as Operator | undefined;

function spanOf(start: unknown, end: unknown, source: string | undefined): Span {
  return (source === undefined ? { start, end } : { start, end, source }) as Span;
}

/**
 * Builds the value of an expression, with no recursion. The cells that have been read serve as its stack: there each
 * operator waits after its left operand, and `top` is the latest operand.
 */
export function reduce(pieces: Pieces, source: string | undefined): unknown {
  let top = -CELLS;
  for (let at = 0; at < pieces.length; at += CELLS) {
    const operator = operatorAt(pieces, at);
    if (operator && operator.fixity !== "prefix") {
      while (top > 0 && bindsFirst(operatorAt(pieces, top - CELLS), operator)) top = applyWaiting(pieces, top, source);
    }
    if (operator?.fixity === "postfix") {
      const span = spanOf(pieces[top + START], pieces[at + END], source);
      const { build } = operator;
      pieces[top + VALUE] = build(pieces[top + VALUE], pieces[at + VALUE], span);
      pieces[top + END] = pieces[at + END];
    } else {
      top += CELLS;
      if (top < at) for (let cell = 0; cell < CELLS; cell++) pieces[top + cell] = pieces[at + cell];
    }
  }
  while (top > 0) top = applyWaiting(pieces, top, source);
  return pieces[VALUE];
}

/** Applies the operator before the operand at `top`, and gives where the result is. */
function applyWaiting(pieces: Pieces, top: number, source: string | undefined): number {
  const at = top - CELLS;
  const { fixity, build } = operatorAt(pieces, at) as Operator;
  const first = fixity === "prefix" ? at : at - CELLS;
  const span = spanOf(pieces[first + START], pieces[top + END], source);
  pieces[first + VALUE] =
    fixity === "prefix"
      ? build(pieces[at + VALUE], pieces[top + VALUE], span)
      : build(pieces[first + VALUE], pieces[at + VALUE], pieces[top + VALUE], span);
  pieces[first] = undefined;
  pieces[first + END] = pieces[top + END];
  return first;
}

function bindsFirst(earlier: Operator | undefined, later: Operator): boolean {
  if (!earlier) return false;
  return earlier.level === later.level
    ? later.fixity !== "right" && later.fixity !== "postfix"
    : earlier.level < later.level;
}

/** One error for each chain of non-associative operators, such as `a < b < c`. */
export function chainedOperators(pieces: Pieces, source: string | undefined, input: string): ErrorNode[] | undefined {
  let count = 0;
  for (let at = 0; at < pieces.length; at += CELLS) if (operatorAt(pieces, at)?.fixity === "nonAssociative") count++;
  if (count < 2) return undefined;
  let errors: ErrorNode[] | undefined;
  const open: { span: Span; level: number; reported: boolean }[] = [];
  for (let at = 0; at < pieces.length; at += CELLS) {
    const operator = operatorAt(pieces, at);
    if (!operator) continue;
    const span = spanOf(pieces[at + START], pieces[at + END], source);
    const { fixity, level } = operator;
    while (fixity !== "prefix" && (open.at(-1)?.level ?? Infinity) < level) open.pop();
    const earlier = open.at(-1);
    if (fixity !== "nonAssociative" || earlier?.level !== level) {
      if (fixity === "nonAssociative" || fixity === "prefix") open.push({ span, level, reported: fixity === "prefix" });
    } else if (!earlier.reported) {
      earlier.reported = true;
      errors ??= [];
      errors.push({
        kind: "violation",
        rule: "chained-operator",
        span,
        operator: input.slice(span.start, span.end),
        previous: earlier.span,
      });
    }
  }
  return errors;
}
