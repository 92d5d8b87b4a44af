import { anyStringOf, type Parjser, regexp, string } from "parjs";
import { between, later, many, manySepBy, map, maybe, or, qthen, then, thenq } from "parjs/combinators";
import { type Expression, KEYWORDS, LEVELS, nodes, type Statement } from "./syntax.js";

const trivia = regexp(/(?:\s+|\/\/.*)*/);
const symbol = (text: string): Parjser<string> => string(text).pipe(thenq(trivia));
const anySymbol = (texts: readonly string[]): Parjser<string> => anyStringOf(...texts).pipe(thenq(trivia));
const lexeme = (pattern: RegExp): Parjser<string> =>
  regexp(pattern).pipe(
    map(([text = ""]) => text),
    thenq(trivia),
  );
const keyword = (word: string): Parjser<string> => lexeme(new RegExp(`${word}\\b`));

const name = lexeme(new RegExp(`(?!(?:${KEYWORDS.join("|")})\\b)[A-Za-z_]\\w*`));
const expression = later<Expression>();
const statement = later<Statement>();

const operand = lexeme(/\d+(?:\.\d+)?/).pipe(
  map((digits) => nodes.number(Number(digits))),
  or(
    lexeme(/"[^"\n]*"/).pipe(map((quoted) => nodes.string(quoted.slice(1, -1)))),
    name.pipe(map(nodes.name)),
    expression.pipe(between(symbol("("), symbol(")"))),
  ),
);

const args = expression.pipe(manySepBy(symbol(",")), between(symbol("("), symbol(")")));
const index = expression.pipe(between(symbol("["), symbol("]")));
const postfix = operand.pipe(
  then(args.pipe(or(index), many())),
  map(([head, tail]) =>
    tail.reduce<Expression>(
      (left, part) => (Array.isArray(part) ? nodes.call(left, part.slice()) : nodes.index(left, part)),
      head,
    ),
  ),
);
const unary = anySymbol(["-", "!"]).pipe(
  many(),
  then(postfix),
  map(([operators, last]) => operators.reduceRight((inner, operator) => nodes.unary(operator, inner), last)),
);

const level = (tighter: Parjser<Expression>, operators: readonly string[]): Parjser<Expression> =>
  tighter.pipe(
    then(anySymbol(operators).pipe(then(tighter), many())),
    map(([head, tail]) => tail.reduce((left, [operator, right]) => nodes.binary(left, operator, right), head)),
  );

expression.init(LEVELS.reduce(level, unary));

const block = statement.pipe(many(), between(symbol("{"), symbol("}")));

statement.init(
  keyword("let").pipe(
    qthen(name),
    then(expression.pipe(between(symbol("="), symbol(";")))),
    map(([variable, value]) => nodes.let(variable, value)),
    or(
      keyword("if").pipe(
        then(expression, block, keyword("else").pipe(qthen(block), maybe())),
        map(([, test, body, otherwise]) => nodes.if(test, body, otherwise)),
      ),
      keyword("while").pipe(
        then(expression, block),
        map(([, test, body]) => nodes.while(test, body)),
      ),
      expression.pipe(thenq(symbol(";"))),
    ),
  ),
);

const program = trivia.pipe(qthen(statement.pipe(many())));

export const parse = (text: string): unknown => program.parse(text).value;
