import {
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  operators,
  optional,
  preceded,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import { node, type Rule } from "./rule.js";

const RESERVED =
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  );

const name = identifier({ reserved: RESERVED }).label("name");
const number = regex(/0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/).label("number");
const string = regex(/"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\[(=*)\[[\s\S]*?\]\1\]/).label("string");
const comment = regex(/--\[(=*)\[[\s\S]*?\]\1\]|--(?!\[=*\[)[^\n]*/).label("comment");

const expression: Rule = lazy(() => operation);
const expressions = separated(expression, ",", { min: 1 });
const names = separated(name, ",", { min: 1 });
const block: Rule = lazy(() =>
  seq(repeat(statement), optional(seq(keyword("return"), optional(expressions), optional(";")))),
);

const field = choice(
  seq(delimited("[", expression, "]"), "=", expression),
  seq(name, "=", expression),
  expression,
).label("field");
const table = delimited("{", separated(field, choice(",", ";"), { trailing: true }), "}").context("table");
const parameters = delimited("(", separated(choice(name, "..."), ","), ")").context("parameter list");
const args = choice(delimited("(", separated(expression, ","), ")").context("call"), table, string);

const index = choice(seq(".", name), delimited("[", expression, "]")).map((key) => ({ key }));
const call = seq(optional(preceded(":", name)), args).map((given) => ({ given }));
const suffixed = seq(choice(name, delimited("(", expression, ")")), repeat(choice(index, call).hide())).memo();
const isCall = ([, suffixes]: [unknown, object[]]): boolean => "given" in (suffixes.at(-1) ?? {});

const operand: Rule = choice(
  keyword("nil"),
  keyword("true"),
  keyword("false"),
  number,
  string,
  "...",
  seq(keyword("function"), parameters, block, keyword("end")),
  table,
  suffixed,
).label("expression");

const operation = operators(operand, ({ prefix, left, right }) => [
  right("^", node),
  prefix(choice(keyword("not"), "#", "-", "~"), node),
  left(choice("*", "//", "/", "%"), node),
  left(choice("+", "-"), node),
  right("..", node),
  left(choice("<<", ">>", "&", "|"), node),
  left(choice("<=", ">=", "<", ">", "~=", "=="), node),
  left(keyword("and"), node),
  left(keyword("or"), node),
]).label("expression");

const functionName = seq(separated(name, ".", { min: 1 }), optional(preceded(":", name)));
const attributed = seq(name, optional(delimited("<", name, ">")).hide());

const statement = choice(
  ";",
  keyword("break"),
  seq(keyword("goto"), name),
  seq("::", name, "::"),
  seq(keyword("do"), block, keyword("end")),
  seq(keyword("while"), expression, keyword("do"), block, keyword("end")),
  seq(keyword("repeat"), block, keyword("until"), expression),
  seq(
    keyword("if"),
    expression,
    keyword("then"),
    block,
    repeat(seq(keyword("elseif"), expression, keyword("then"), block)),
    optional(seq(keyword("else"), block)),
    keyword("end"),
  ),
  seq(
    keyword("for"),
    choice(
      seq(name, "=", expression, ",", expression, optional(preceded(",", expression))),
      seq(names, keyword("in"), expressions),
    ),
    keyword("do"),
    block,
    keyword("end"),
  ),
  seq(keyword("function"), functionName, parameters, block, keyword("end")).context("function"),
  seq(keyword("local"), keyword("function"), name, parameters, block, keyword("end")).context("function"),
  seq(keyword("local"), separated(attributed, ",", { min: 1 }), optional(seq("=", expressions))),
  seq(separated(suffixed, ",", { min: 1 }), "=", expressions),
  suffixed.filter(isCall),
).label("statement");

/** Lua 5.4: blocks between keywords, with nothing between statements. */
export const lua: Rule = block.skipping(choice(/\s+/, comment));
