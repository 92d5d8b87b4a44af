/**
 * The language that every toolkit parses to this tree:
 *
 *     statement  = "let" name "=" expression ";" | "if" expression block ("else" block)?
 *                | "while" expression block | expression ";"
 *     expression = operands joined by the operators of `LEVELS`, with prefix - and !, calls and indexing
 *     operand    = number | string | name | "(" expression ")"
 *
 * Comments run from `//` to the end of the line.
 */
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Expression[] }
  | { readonly kind: "index"; readonly list: Expression; readonly index: Expression };

export type Statement =
  | { readonly kind: "let"; readonly name: string; readonly value: Expression }
  | { readonly kind: "if"; readonly test: Expression; readonly body: Block; readonly otherwise: Block }
  | { readonly kind: "while"; readonly test: Expression; readonly body: Block }
  | Expression;

export type Block = readonly Statement[];

/** From the tightest to the loosest. All group to the left. */
export const LEVELS = [["*", "/", "%"], ["+", "-"], ["<=", ">=", "<", ">"], ["==", "!="], ["&&"], ["||"]];

export const KEYWORDS = ["let", "if", "else", "while"];

export const nodes = {
  number: (value: number): Expression => ({ kind: "number", value }),
  string: (value: string): Expression => ({ kind: "string", value }),
  name: (name: string): Expression => ({ kind: "name", name }),
  unary: (operator: string, operand: Expression): Expression => ({ kind: "unary", operator, operand }),
  binary: (left: Expression, operator: string, right: Expression): Expression => ({
    kind: "binary",
    operator,
    left,
    right,
  }),
  call: (callee: Expression, args: readonly Expression[]): Expression => ({ kind: "call", callee, args }),
  index: (list: Expression, index: Expression): Expression => ({ kind: "index", list, index }),
  let: (name: string, value: Expression): Statement => ({ kind: "let", name, value }),
  if: (test: Expression, body: Block, otherwise: Block = []): Statement => ({ kind: "if", test, body, otherwise }),
  while: (test: Expression, body: Block): Statement => ({ kind: "while", test, body }),
};
