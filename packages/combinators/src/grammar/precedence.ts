import type { ErrorNode, Span } from "@darn/errors";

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

/** The only piece of an expression that has no operators, which most have not. */
function lonePiece(parts: readonly unknown[]): Piece | undefined {
  let lone: Piece | undefined;
  for (const part of parts) {
    if (!Array.isArray(part)) lone = part as Piece;
    else if (part.length > 0) return undefined;
  }
  return lone;
}

function flatten(parts: readonly unknown[], pieces: Piece[]): Piece[] {
  for (const part of parts) {
    if (Array.isArray(part)) flatten(part, pieces);
    else pieces.push(part as Piece);
  }
  return pieces;
}

/** Builds the value of an expression by the shunting-yard method, with no recursion. */
export function reduce(parts: readonly unknown[]): unknown {
  const lone = lonePiece(parts);
  if (lone) return lone.value;
  const operands: Piece[] = [];
  const waiting: Piece[] = [];
  for (const piece of flatten(parts, [])) {
    const { operator } = piece;
    if (!operator) operands.push(piece);
    else {
      if (operator.fixity !== "prefix") {
        while (bindsFirst(waiting.at(-1)?.operator, operator)) apply(waiting.pop() as Piece, operands);
      }
      if (operator.fixity === "postfix") apply(piece, operands);
      else waiting.push(piece);
    }
  }
  while (waiting.length > 0) apply(waiting.pop() as Piece, operands);
  return operands[0]?.value;
}

function bindsFirst(earlier: Operator | undefined, later: Operator): boolean {
  if (!earlier) return false;
  return earlier.level === later.level
    ? later.fixity !== "right" && later.fixity !== "postfix"
    : earlier.level < later.level;
}

function apply(piece: Piece, operands: Piece[]): void {
  const { fixity, build } = piece.operator as Operator;
  const last = operands.pop() as Piece;
  const first = fixity === "prefix" ? piece : fixity === "postfix" ? last : (operands.pop() as Piece);
  const span = cover(first.span, fixity === "postfix" ? piece.span : last.span);
  let value: unknown;
  if (fixity === "prefix") value = build(piece.value, last.value, span);
  else if (fixity === "postfix") value = build(last.value, piece.value, span);
  else value = build(first.value, piece.value, last.value, span);
  operands.push({ operator: undefined, value, span });
}

function cover({ start, source }: Span, { end }: Span): Span {
  return source === undefined ? { start, end } : { start, end, source };
}

/** One error for each chain of non-associative operators, such as `a < b < c`. */
export function chainedOperators(parts: readonly unknown[], input: string): ErrorNode[] | undefined {
  const rest = parts.at(-1);
  if (!Array.isArray(rest) || rest.length < 2) return undefined;
  let errors: ErrorNode[] | undefined;
  const open: { piece: Piece; level: number; reported: boolean }[] = [];
  for (const piece of flatten(parts, [])) {
    const { operator, span } = piece;
    if (!operator) continue;
    const { fixity, level } = operator;
    while (fixity !== "prefix" && (open.at(-1)?.level ?? Infinity) < level) open.pop();
    const earlier = open.at(-1);
    if (fixity !== "nonAssociative" || earlier?.level !== level) {
      if (fixity === "nonAssociative" || fixity === "prefix")
        open.push({ piece, level, reported: fixity === "prefix" });
    } else if (!earlier.reported) {
      earlier.reported = true;
      errors ??= [];
      errors.push({
        kind: "violation",
        rule: "chained-operator",
        span,
        operator: input.slice(span.start, span.end),
        previous: earlier.piece.span,
      });
    }
  }
  return errors;
}
