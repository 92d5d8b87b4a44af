import {
  blockComment,
  choice,
  delimited,
  float,
  identifier,
  integer,
  keywords,
  lazy,
  lineComment,
  node,
  operators,
  optional,
  type Parser,
  preceded,
  quoted,
  record,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import type { Span } from "@darn/errors";
import {
  andAsWord,
  assignmentAsComparison,
  compoundAssignment,
  elif,
  hashComment,
  increment,
  notAsWord,
  orAsWord,
} from "./mistakes.js";
import type { BinaryOperator, Block, Expression, Item, Missing, Name, Statement, Tree, TypeSyntax } from "./tree.js";

const k = keywords([
  "break",
  "continue",
  "else",
  "false",
  "fn",
  "if",
  "import",
  "let",
  "print",
  "return",
  "true",
  "while",
]);

const missing = (span: Span): Missing => ({ kind: "missing", span });

const listOf = <T>(open: string, item: Parser<T>, close: string): Parser<T[]> =>
  delimited(open, separated(item, ",", { trailing: true }), close);

// Tokens

const trivia = choice(/\s+/, lineComment("//"), blockComment("/*", "*/"), hashComment);

const word = identifier({ reserved: k })
  .label("name")
  .map((text, span): Name => ({ text: text.normalize(), span }));

const name = word.placeholder((span): Name => ({ text: "", span }));

const string = node("string", { value: quoted() });

// Types

const type: Parser<TypeSyntax> = lazy(() =>
  choice(node("named", { name: word }), node("arrayOf", { item: delimited("[", type, "]") }))
    .label("type")
    .placeholder(missing),
);

// Expressions

const expression: Parser<Expression> = lazy(() => operation);

const variableOrCall = seq(word, optional(listOf("(", expression, ")").context("call").hide())).map(
  ([name, given], span): Expression =>
    given ? { kind: "call", name, arguments: given, span } : { kind: "variable", name, span },
);

const operand: Parser<Expression> = choice(
  variableOrCall,
  node("float", { value: float({ strict: true }) }),
  node("int", { value: integer().label("number") }),
  string,
  node("bool", { value: choice(k.true.to(true), k.false.to(false)) }),
  node("array", { items: listOf("[", expression, "]").context("array") }),
  delimited("(", expression, ")"),
)
  .label("expression")
  .placeholder(missing);

function binary(left: Expression, operator: BinaryOperator, right: Expression, span: Span): Expression {
  return { kind: "binary", operator, left, right, span };
}

const operation = operators(operand, ({ postfix, prefix, left, nonAssociative }) => [
  postfix(delimited("[", expression, "]"), (target, index, span) => ({ kind: "index", target, index, span })),
  prefix(choice("-", "!", notAsWord), (operator, operand, span) => ({ kind: "unary", operator, operand, span })),
  left(choice("*", "/", "%"), binary),
  left(choice("+", "-"), binary),
  nonAssociative(choice("==", "!=", "<=", ">=", "<", ">", assignmentAsComparison), binary),
  left(choice("&&", andAsWord), binary),
  left(choice("||", orAsWord), binary),
]);

// Statements

const statement: Parser<Statement> = lazy(() =>
  choice(
    node("let", k.let, { name, type: optional(preceded(":", type)) }, "=", { value: expression }, ";"),
    node("print", k.print, { value: expression }, ";"),
    node("return", k.return, { value: optional(expression) }, ";"),
    node("break", k.break, ";"),
    node("continue", k.continue, ";"),
    node("while", k.while, { condition: expression, body: block }),
    conditional,
    block,
    assignmentOrExpression,
  ).label("statement"),
);

const block: Parser<Block> = node("block", { statements: delimited("{", repeat(statement), "}") });

const branch = record({ condition: expression, body: block });

const conditional = seq(
  preceded(k.if, branch),
  repeat(preceded(choice(seq(k.else, k.if), elif), branch)),
  optional(preceded(k.else, block)),
).map(([first, others, otherwise], span): Statement => ({ kind: "if", branches: [first, ...others], otherwise, span }));

const assignmentOrExpression = seq(
  expression,
  optional(choice(preceded(choice("=", compoundAssignment), expression), increment.to(undefined))),
  ";",
).map(
  ([target, value], span): Statement =>
    value ? { kind: "assign", target, value, span } : { kind: "expression", value: target, span },
);

// Files

const parameters = listOf("(", record({ name }, ":", { type }), ")").context("parameter list");

const item: Parser<Item> = choice(
  node("import", k.import, { path: string.placeholder(missing) }, ";"),
  node("function", k.fn, { name, parameters, result: optional(preceded("->", type)), body: block }),
  statement,
).label("statement");

/** The grammar of a `.mini` file, for Darn's tools: `tokenize`, `complete`, `compareRecovery`. */
export const grammar: Parser<Tree> = node("program", { items: repeat(item) }).skipping(trivia);

/** The names of rules in the README's syntax, where labels do not tell them apart. */
export const ruleNames: Readonly<Record<string, Parser<unknown>>> = { item, statement, if: conditional };
