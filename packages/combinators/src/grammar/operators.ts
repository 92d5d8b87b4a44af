import type { Span } from "@darn/errors";
import { GrammarError } from "../graph/grammar-error.js";
import type { Node } from "../graph/node.js";
import { firstLength, longestFirst, splitOperator, startsLazily } from "./operator-order.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { chainedOperators, type Fixity, flatten, type Operator, type Piece, reduce } from "./precedence.js";
import { choice, lazy, repeat, seq } from "./structure.js";

/** One row of an operator table. */
export interface OperatorRule<T> {
  readonly fixity: Fixity;
  readonly parser: ParserLike;
  readonly build: (...parts: never[]) => T;
}

type Infix<T> = <P extends ParserLike>(
  operator: P,
  build: (left: T, operator: Infer<P>, right: T, span: Span) => T,
) => OperatorRule<T>;

/** The kinds of operator. Each `span` covers the operator and its operands, with any parentheses round them. */
export interface OperatorKinds<T> {
  prefix<P extends ParserLike>(operator: P, build: (operator: Infer<P>, operand: T, span: Span) => T): OperatorRule<T>;
  /** Also for calls, indexing and member access: the operator can be any parser. */
  postfix<P extends ParserLike>(operator: P, build: (operand: T, operator: Infer<P>, span: Span) => T): OperatorRule<T>;
  /** `a - b - c` is `(a - b) - c`. */
  readonly left: Infix<T>;
  /** `a ^ b ^ c` is `a ^ (b ^ c)`. */
  readonly right: Infix<T>;
  /** `a < b < c` is an error. */
  readonly nonAssociative: Infix<T>;
}

const rule =
  (fixity: Fixity) =>
  <T>(parser: ParserLike, build: (...parts: never[]) => T): OperatorRule<T> => ({ fixity, parser, build });

const KINDS = {
  prefix: /* @__PURE__ */ rule("prefix"),
  postfix: /* @__PURE__ */ rule("postfix"),
  left: /* @__PURE__ */ rule("left"),
  right: /* @__PURE__ */ rule("right"),
  nonAssociative: /* @__PURE__ */ rule("nonAssociative"),
};

/**
 * Expressions over `operand`. The table lists levels from the tightest to the loosest; a level is one rule or a list.
 * Longer operators are tried first, whatever their level and kind. Chains of any length use no stack. Label the operand, as
 * that is what an error after an operator names.
 *
 * @example
 * operators(number, ({ prefix, left }) => [
 *   prefix("-", (_, x) => -x),
 *   [left("*", (a, _, b) => a * b), left("/", (a, _, b) => a / b)],
 *   left("+", (a, _, b) => a + b),
 * ])
 */
export function operators<T>(
  operand: Parser<T>,
  table: (kinds: OperatorKinds<T>) => readonly (OperatorRule<T> | readonly OperatorRule<T>[])[],
): Parser<T> {
  const levels = table(KINDS as OperatorKinds<T>).map((level) => [level].flat() as OperatorRule<T>[]);
  const rules = levels.flatMap((rows, level) => {
    DARN_CHECK: if (new Set(rows.map(({ fixity }) => fixity).filter(isInfix)).size > 1) {
      throw new GrammarError(
        `Level ${level + 1} of the operator table mixes associativities. Give each a level of its own.`,
      );
    }
    return rows.map(({ fixity, parser, build }) => ({
      node: nodeOf(parser),
      operator: { fixity, level, build } as Operator,
    }));
  });
  const isLazy = rules.some(({ node }) => startsLazily(node));
  return isLazy ? lazy(() => expressionOf(operand, rules, true)) : expressionOf(operand, rules, false);
}

interface Row {
  readonly node: Node;
  readonly operator: Operator;
}

const isInfix = (fixity: Fixity): boolean => fixity !== "prefix" && fixity !== "postfix";
const isPostfix = ({ operator }: Row): boolean => operator.fixity === "postfix";

function expressionOf<T>(operand: Parser<T>, rules: readonly Row[], readsLazy: boolean): Parser<T> {
  const rows = rules
    .flatMap(({ node, operator }) => splitOperator(node, readsLazy).map((item) => ({ node: item, operator })))
    .sort((a, b) => Number(isPostfix(b)) - Number(isPostfix(a)) || firstLength(b.node) - firstLength(a.node));
  const among = (test: (fixity: Fixity) => boolean): Row[] =>
    longestFirst(
      rows.filter(({ operator }) => test(operator.fixity)),
      readsLazy,
    );
  const prefixes = among((fixity) => fixity === "prefix");
  const atom = pieceOf(nodeOf(operand), undefined);
  const term = prefixes.length > 0 ? [repeat(anyOf(prefixes).hide()), atom] : [atom];
  const flat = withFollowers(term, runsOf(among((fixity) => fixity !== "prefix")));
  const checked = rules.some(({ operator }) => operator.fixity === "nonAssociative")
    ? parserOf<unknown[]>({
        kind: "validate",
        item: nodeOf(flat),
        isSyntax: true,
        check: (parts, { source }, input) => chainedOperators(flatten(parts, []), source, input),
      })
    : flat;
  return parserOf({
    kind: "map",
    item: nodeOf(checked),
    apply: (parts, { source }) => reduce(flatten(parts, []), source),
    purpose: { kind: "expression", reduce, check: chainedOperators },
  });
}

function pieceOf(item: Node, operator: Operator | undefined): Parser<Piece> {
  const apply = (value: unknown, span: Span): Piece => ({ operator, value, span });
  return parserOf({ kind: "map", item, apply, purpose: { kind: "piece", operator } });
}

/** Cuts operators where postfix ones give way to infix ones, or back. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.[0] && isPostfix(run[0]) === isPostfix(row)) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** A term, and all the operators and terms after it. */
function withFollowers(term: readonly ParserLike[], runs: readonly Row[][]): Parser<unknown[]> {
  const steps = runs.map((run) => ({ isPostfix: run.every(isPostfix), parser: anyOf(run).label("operator") }));
  if (steps.some((step, index) => step.isPostfix && index > 0)) {
    // As with `!` and `!=`. The infix one has its turn first, and gives way if no term follows it.
    return seq(
      ...term,
      repeat(choice(...steps.map((step) => (step.isPostfix ? step.parser : seq(step.parser, ...term))))),
    );
  }
  const whole = [...term, ...steps.flatMap((step) => (step.isPostfix ? repeat(step.parser) : []))];
  return seq(...whole, ...steps.flatMap((step) => (step.isPostfix ? [] : repeat(seq(step.parser, ...whole)))));
}

function anyOf(rows: readonly Row[]): Parser<Piece> {
  return choice(...rows.map(({ node, operator }) => pieceOf(node, operator)));
}
