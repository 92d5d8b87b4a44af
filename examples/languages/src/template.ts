import {
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  operators,
  optional,
  type ParserLike,
  preceded,
  regex,
  repeat,
  separated,
  seq,
  tagged,
} from "@darn/combinators";
import { node, type Rule } from "./rule.js";

const RESERVED = "and block elif else endblock endfor endif for if in include not or set".split(" ");

const name = identifier({ reserved: RESERVED }).label("name");
const string = regex(/"[^"\n]*"|'[^'\n]*'/).label("string");
const expression: Rule = lazy(() => operation);
const args = delimited("(", separated(expression, ","), ")").context("call");

const operand: Rule = choice(
  name,
  string,
  regex(/\d+(?:\.\d+)?/).label("number"),
  delimited("[", separated(expression, ","), "]"),
  delimited("(", expression, ")"),
).label("expression");

const operation = operators(operand, ({ prefix, postfix, left }) => [
  [postfix(preceded(".", name), node), postfix(args, node), postfix(delimited("[", expression, "]"), node)],
  postfix(preceded("|", seq(name, optional(args))), node),
  left(choice("*", "/"), node),
  left(choice("+", "-", "~"), node),
  left(choice("==", "!=", "<=", ">=", "<", ">", keyword("in")), node),
  prefix(keyword("not"), node),
  left(choice(keyword("and"), keyword("or")), node),
]);

const tag = (word: string, ...parts: ParserLike[]): Rule =>
  delimited("{%", seq(keyword(word), ...parts).skipping(/\s+/), "%}");

const output = delimited("{{", expression.skipping(/\s+/), "}}");
const comment = regex(/\{#[\s\S]*?#\}|<!--[\s\S]*?-->/).label("comment");
const text = regex(/(?:[^<{]|\{(?![{%#]))+/).label("text");
const content: Rule = lazy(() => repeat(choice(text, output, comment, statement, element)));

const statement = choice(
  seq(
    tag("if", expression),
    content,
    repeat(seq(tag("elif", expression), content)),
    optional(seq(tag("else"), content)),
    tag("endif"),
  ),
  seq(tag("for", separated(name, ",", { min: 1 }), keyword("in"), expression), content, tag("endfor")),
  seq(tag("block", name), content, tag("endblock")),
  tag("set", name, "=", expression),
  tag("include", string),
);

const word = regex(/[a-zA-Z][\w-]*/);
const attributes = repeat(seq(word.label("attribute"), optional(seq("=", string)))).skipping(/\s+/);
const element = tagged(word.label("tag name"), (opening, closing) =>
  seq("<", opening, attributes, choice("/>", seq(">", content, "</", closing, ">"))),
);

/** XHTML with tags in the manner of Jinja: white space is text, and closers are of several tokens. */
export const template: Rule = content;
