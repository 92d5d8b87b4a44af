import type { ErrorNode, Span } from "@darn/errors";
import { splitChoice } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Node } from "../graph/node.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { chainedOperators, type Fixity, type Operator, type Piece, reduce } from "./precedence.js";
import { choice, repeat, seq } from "./structure.js";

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
  prefix: rule("prefix"),
  postfix: rule("postfix"),
  left: rule("left"),
  right: rule("right"),
  nonAssociative: rule("nonAssociative"),
};

/**
 * Expressions over `operand`. The table lists levels from the tightest to the loosest; a level is one rule or a list.
 * Longer operators are tried first, whatever their level. Chains of any length use no stack. Label the operand, as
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
    if (new Set(rows.map(({ fixity }) => fixity).filter(isInfix)).size > 1) {
      throw new GrammarError(
        `Level ${level + 1} of the operator table mixes associativities. Give each a level of its own.`,
      );
    }
    return rows.map(({ fixity, parser, build }) => ({
      node: nodeOf(parser),
      operator: { fixity, level, build } as Operator,
    }));
  });
  const among = (test: (fixity: Fixity) => boolean): Parser<Piece> | undefined =>
    anyOf(rules.filter(({ operator }) => test(operator.fixity)));
  const prefix = among((fixity) => fixity === "prefix")?.hide();
  const postfix = among((fixity) => fixity === "postfix")?.label("operator");
  const infix = among(isInfix)?.label("operator");

  const atom = operand.map((value, span): Piece => ({ operator: undefined, value, span }));
  const term = [...(prefix ? [repeat(prefix)] : []), atom, ...(postfix ? [repeat(postfix)] : [])];
  const flat = seq(...term, ...(infix ? [repeat(seq(infix, ...term))] : []));
  const checked = rules.some(({ operator }) => operator.fixity === "nonAssociative")
    ? parserOf<unknown[]>({
        kind: "validate",
        item: nodeOf(flat),
        isSyntax: true,
        check: (parts, _, input): ErrorNode[] | undefined => chainedOperators(parts as unknown[], input),
      })
    : flat;
  return checked.map((parts) => reduce(parts) as T);
}

const isInfix = (fixity: Fixity): boolean => fixity !== "prefix" && fixity !== "postfix";

/** A choice of operators in which none hides a longer one that starts alike, as `<` would hide `<=`. */
function anyOf(rules: readonly { node: Node; operator: Operator }[]): Parser<Piece> | undefined {
  const single = rules.flatMap(({ node, operator }) => splitChoice(node).map((item) => ({ node: item, operator })));
  const pieces = single
    .sort((a, b) => firstLength(b.node) - firstLength(a.node))
    .map(({ node, operator }) => parserOf(node).map((value, span): Piece => ({ operator, value, span })));
  return pieces.length === 0 ? undefined : choice(...pieces);
}

/** The length of the literal that a node starts with. Anything else goes just before single characters. */
function firstLength(node: Node): number {
  if (node.kind === "text") return node.text.length;
  if (node.kind === "seq" || node.kind === "choice") {
    const starts = node.kind === "seq" ? node.items.slice(0, 1) : node.items;
    return Math.max(0, ...starts.map(firstLength));
  }
  return "item" in node ? firstLength(node.item) : 1.5;
}
