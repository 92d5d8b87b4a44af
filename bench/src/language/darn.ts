import {
  choice,
  delimited,
  float,
  identifier,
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
  terminated,
} from "@darn/combinators";
import { type Block, type Expression, KEYWORDS, LEVELS, nodes, type Statement } from "./syntax.js";

const name = identifier({ reserved: KEYWORDS });

const expression: Parser<Expression> = lazy(() =>
  operators(operand, ({ prefix, postfix, left }) => [
    [
      postfix(delimited("(", separated(expression, ","), ")"), nodes.call),
      postfix(delimited("[", expression, "]"), nodes.index),
    ],
    prefix(choice("-", "!"), nodes.unary),
    ...LEVELS.map((level) => left(choice(...level), nodes.binary)),
  ]),
);

const operand = choice(
  float().map(nodes.number),
  quoted().map(nodes.string),
  name.map(nodes.name),
  delimited("(", expression, ")"),
).label("expression");

const block: Parser<Block> = delimited("{", repeat(lazy(() => statement)), "}").context("block");

const statement: Parser<Statement> = choice(
  record(keyword("let"), { name }, "=", { value: expression }, ";").map(({ name, value }) => nodes.let(name, value)),
  record(keyword("if"), { test: expression, body: block, otherwise: optional(preceded(keyword("else"), block)) }).map(
    ({ test, body, otherwise }) => nodes.if(test, body, otherwise),
  ),
  record(keyword("while"), { test: expression, body: block }).map(({ test, body }) => nodes.while(test, body)),
  terminated(expression, ";"),
).label("statement");

export const program = repeat(statement).skipping(choice(/\s+/, lineComment("//")));

export const parse = (text: string): unknown => program.parseOrThrow(text);
