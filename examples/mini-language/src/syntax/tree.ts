import type { Span } from "@darn/errors";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

/** Stands where the text has no expression, type or path, and recovery made one up. */
export type Missing = Node<"missing">;

/** A name in Unicode's composed form, NFC. `text` is empty if recovery made the name up. */
export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type TypeSyntax = Node<"named", { name: Name }> | Node<"arrayOf", { item: TypeSyntax }> | Missing;

export type UnaryOperator = "-" | "!";
export type BinaryOperator = "*" | "/" | "%" | "+" | "-" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||";

type StringLiteral = Node<"string", { value: string }>;

export type Expression =
  | Node<"int", { value: number }>
  | Node<"float", { value: number }>
  | Node<"bool", { value: boolean }>
  | StringLiteral
  | Node<"array", { items: readonly Expression[] }>
  | Node<"variable", { name: Name }>
  | Node<"call", { name: Name; arguments: readonly Expression[] }>
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"unary", { operator: UnaryOperator; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  | Missing;

export type Block = Node<"block", { statements: readonly Statement[] }>;

/** An `if` or an `else if`. A chain of them is a list, however long. */
interface Branch {
  readonly condition: Expression;
  readonly body: Block;
}

export type Statement =
  | Node<"let", { name: Name; type: TypeSyntax | undefined; value: Expression }>
  | Node<"assign", { target: Expression; value: Expression }>
  | Node<"expression", { value: Expression }>
  | Node<"print", { value: Expression }>
  | Node<"if", { branches: readonly Branch[]; otherwise: Block | undefined }>
  | Node<"while", { condition: Expression; body: Block }>
  | Node<"break">
  | Node<"continue">
  | Node<"return", { value: Expression | undefined }>
  | Block;

interface Parameter {
  readonly name: Name;
  readonly type: TypeSyntax;
}

export type FunctionSyntax = Node<
  "function",
  { name: Name; parameters: readonly Parameter[]; result: TypeSyntax | undefined; body: Block }
>;

export type Import = Node<"import", { path: StringLiteral | Missing }>;

export type Item = Import | FunctionSyntax | Statement;

/** The syntax tree of one file. */
export type Tree = Node<"program", { items: readonly Item[] }>;

export type Syntax<Kind extends (Expression | Item)["kind"]> = Extract<Expression | Item, { kind: Kind }>;
