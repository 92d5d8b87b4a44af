import {
  blockComment,
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  lineComment,
  not,
  operators,
  optional,
  preceded,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import { node, type Rule } from "./rule.js";

const TYPES = "void char short int long float double signed unsigned const static extern register volatile".split(" ");
const RESERVED = [
  ...TYPES,
  ..."break case continue default do else for goto if return sizeof struct switch while".split(" "),
];
const NUMBER = /(?:0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[uUlLfF]*/;
const STRING = /"(?:[^"\\\n]|\\[\s\S])*"/;
const CHARACTER = /'(?:[^'\\\n]|\\.)+'/;

const name = identifier({ reserved: RESERVED }).label("name");

const members: Rule = delimited("{", repeat(lazy(() => declaration)), "}");
const specifier = choice(
  ...TYPES.map((word) => keyword(word)),
  seq(keyword("struct"), choice(seq(name, optional(members)), members)),
);
const type = repeat(specifier, { min: 1 }).label("type");
const typeName = delimited("(", seq(type, repeat("*")), ")");

const expression: Rule = lazy(() => separated(assignment, ",", { min: 1 }).label("expression"));
const assignment: Rule = lazy(() => seq(conditional, optional(seq(assign, assignment)).hide()).label("expression"));
const assign = choice("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
const operand: Rule = choice(
  name,
  regex(NUMBER).label("number"),
  repeat(regex(STRING).label("string"), { min: 1 }),
  regex(CHARACTER).label("character"),
  seq(keyword("sizeof"), typeName),
  delimited("(", expression, ")"),
).label("expression");
const operation = operators(operand, ({ prefix, postfix, left }) => [
  [
    postfix(delimited("(", separated(assignment, ","), ")").context("call").hide(), node),
    postfix(delimited("[", expression, "]").hide(), node),
    postfix(seq(choice(".", "->"), name).hide(), node),
    postfix(choice("++", "--"), node),
  ],
  prefix(choice("++", "--", "-", "+", "!", "~", "*", "&", typeName, seq(keyword("sizeof"), not(typeName))), node),
  left(choice("*", "/", "%"), node),
  left(choice("+", "-"), node),
  left(choice("<<", ">>"), node),
  left(choice("<=", ">=", "<", ">"), node),
  left(choice("==", "!="), node),
  left(choice("&", "^", "|"), node),
  left("&&", node),
  left("||", node),
]).label("expression");
const conditional: Rule = seq(
  operation,
  optional(
    seq(
      "?",
      expression,
      ":",
      lazy(() => conditional),
    ),
  ).hide(),
);

const dimensions = repeat(delimited("[", optional(assignment), "]"));
const parameter = seq(type, repeat("*"), optional(name), dimensions).label("parameter");
const parameters = delimited("(", separated(parameter, ","), ")").context("parameter list");
const initialiser: Rule = lazy(() =>
  choice(delimited("{", separated(initialiser, ",", { trailing: true }), "}"), assignment),
);
const declarator = seq(repeat("*"), name, choice(parameters, seq(dimensions, optional(preceded("=", initialiser)))));
const declaration = seq(type, separated(declarator, ","), ";").context("declaration");

const condition = delimited("(", expression, ")");
const statement: Rule = lazy(() =>
  choice(
    body,
    seq(keyword("if"), condition, statement, optional(preceded(keyword("else"), statement))),
    seq(keyword("while"), condition, statement),
    seq(keyword("do"), statement, keyword("while"), condition, ";"),
    seq(
      keyword("for"),
      delimited(
        "(",
        seq(choice(declaration, seq(optional(expression), ";")), optional(expression), ";", optional(expression)),
        ")",
      ),
      statement,
    ),
    seq(keyword("switch"), condition, statement),
    seq(choice(seq(keyword("case"), conditional), keyword("default"), name), ":", statement),
    seq(keyword("return"), optional(expression), ";"),
    seq(choice(keyword("break"), keyword("continue"), seq(keyword("goto"), name)), ";"),
    seq(optional(expression), ";"),
  ).label("statement"),
);
const body = delimited("{", repeat(choice(declaration, statement).label("statement")), "}");
const definition = seq(type, repeat("*"), name, parameters, body).context("function");
const trivia = choice(/\s+/, lineComment("//"), blockComment("/*", "*/"), /#.*/);
/** C as beginners write it: there are no typedef names, and directives are trivia. */
export const c: Rule = repeat(choice(definition, declaration, ";").label("declaration")).skipping(trivia);
