import type { BinaryOperator, UnaryOperator } from "../syntax/tree.js";
import type { Operation } from "./program.js";
import type { Shape } from "./types.js";

/** For each type that an operator takes, the operation that it stands for. */
type Overloads = Partial<Record<Shape, Operation>>;

const ordered = (operation: Operation): Overloads => ({ int: operation, float: operation, string: operation });
const anything = (operation: Operation): Overloads => ({ ...ordered(operation), bool: operation, array: operation });

export const UNARY: Readonly<Record<UnaryOperator, Overloads>> = {
  "-": { int: "negate", float: "negate" },
  "!": { bool: "not" },
};

/** Both operands have the same type. `&&` and `||` are no operations, as they may leave their right side out. */
export const BINARY: Readonly<Record<Exclude<BinaryOperator, "&&" | "||">, Overloads>> = {
  "+": { int: "intAdd", float: "floatAdd", string: "join" },
  "-": { int: "intSubtract", float: "floatSubtract" },
  "*": { int: "intMultiply", float: "floatMultiply" },
  "/": { int: "intDivide", float: "floatDivide" },
  "%": { int: "intRemainder", float: "floatRemainder" },
  "==": anything("equal"),
  "!=": anything("unequal"),
  "<": ordered("less"),
  "<=": ordered("atMost"),
  ">": ordered("greater"),
  ">=": ordered("atLeast"),
};

export const INDEX: Overloads = { array: "arrayItem", string: "character" };

export const isComparison = (operator: BinaryOperator): boolean => /[<=>]/.test(operator);
