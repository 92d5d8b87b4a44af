import {
  blockComment,
  choice,
  delimited,
  float,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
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

const KEYWORDS = "break continue else false fn if import let print return true while".split(" ");

/** Makes a node of the tree from the named parts of a `record`. */
function node<const Kind extends string, Parts extends object>(
  kind: Kind,
  parts: Parser<Parts>,
): Parser<{ kind: Kind; span: Span } & Parts> {
  return parts.map((fields, span) => ({ kind, ...fields, span }));
}

const missing = (span: Span): Missing => ({ kind: "missing", span });

const listOf = <T>(open: string, item: Parser<T>, close: string): Parser<T[]> =>
  delimited(open, separated(item, ",", { trailing: true }), close);

// Tokens

const trivia = choice(/\s+/, lineComment("//"), blockComment("/*", "*/"), hashComment);

const word = identifier({ reserved: KEYWORDS })
  .label("name")
  .map((text, span): Name => ({ text: text.normalize(), span }));

const name = word.placeholder((span): Name => ({ text: "", span }));

const string = node("string", record({ value: quoted() }));

// Types

const type: Parser<TypeSyntax> = lazy(() =>
  choice(node("named", record({ name: word })), node("arrayOf", record({ item: delimited("[", type, "]") })))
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
  node("float", record({ value: float({ strict: true }) })),
  node("int", record({ value: integer().label("number") })),
  string,
  node("bool", record({ value: choice(keyword("true").to(true), keyword("false").to(false)) })),
  node("array", record({ items: listOf("[", expression, "]").context("array") })),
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
    node("let", record(keyword("let"), { name, type: optional(preceded(":", type)) }, "=", { value: expression }, ";")),
    node("print", record(keyword("print"), { value: expression }, ";")),
    node("return", record(keyword("return"), { value: optional(expression) }, ";")),
    node("break", record(keyword("break"), ";")),
    node("continue", record(keyword("continue"), ";")),
    node("while", record(keyword("while"), { condition: expression, body: block })),
    conditional,
    block,
    assignmentOrExpression,
  ).label("statement"),
);

const block: Parser<Block> = node("block", record({ statements: delimited("{", repeat(statement), "}") }));

const branch = record({ condition: expression, body: block });

const conditional = seq(
  preceded(keyword("if"), branch),
  repeat(preceded(choice(seq(keyword("else"), keyword("if")), elif), branch)),
  optional(preceded(keyword("else"), block)),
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
  node("import", record(keyword("import"), { path: string.placeholder(missing) }, ";")),
  node("function", record(keyword("fn"), { name, parameters, result: optional(preceded("->", type)), body: block })),
  statement,
).label("statement");

/** The grammar of a `.mini` file, for Darn's tools: `tokenize`, `complete`, `compareRecovery`. */
export const grammar: Parser<Tree> = node("program", record({ items: repeat(item) })).skipping(trivia);
