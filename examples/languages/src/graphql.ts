import {
  choice,
  delimited,
  keyword,
  lazy,
  lineComment,
  optional,
  preceded,
  quoted,
  regex,
  repeat,
  seq,
} from "@darn/combinators";
import type { Rule } from "./rule.js";

const some = (open: string, item: Rule, close: string): Rule => delimited(open, repeat(item, { min: 1 }), close);
const name = regex(/[A-Za-z_]\w*/).label("name");
const variable = seq("$", name);

const value: Rule = lazy(() =>
  choice(
    variable,
    regex(/-?\d+(?:\.\d+)?/).label("number"),
    quoted(),
    name,
    delimited("[", repeat(value), "]"),
    delimited("{", repeat(seq(name, ":", value)), "}"),
  ).label("value"),
);

const type: Rule = lazy(() => seq(choice(name, delimited("[", type, "]")), optional("!")).label("type"));
const typed = seq(":", type, optional(preceded("=", value)));
const args = optional(some("(", seq(name, ":", value), ")").context("argument list"));
const directives = repeat(seq("@", name, args));

const selections: Rule = lazy(() => some("{", selection, "}"));
const selection = choice(
  seq("...", choice(seq(keyword("on"), name, directives, selections), seq(name, directives))),
  seq(name, optional(preceded(":", name)), args, directives, optional(selections)),
).label("field");

const field = seq(name, optional(some("(", seq(name, typed), ")")), typed, directives);

const definition = choice(
  selections,
  seq(
    choice(keyword("query"), keyword("mutation"), keyword("subscription")),
    optional(name),
    optional(some("(", seq(variable, typed), ")")),
    selections,
  ),
  seq(keyword("fragment"), name, keyword("on"), name, selections),
  seq(
    choice(keyword("type"), keyword("input"), keyword("interface")),
    name,
    optional(preceded(keyword("implements"), name)),
    some("{", field, "}"),
  ),
  seq(keyword("enum"), name, some("{", name, "}")),
).label("definition");

/** GraphQL's queries and most of its schemas. No word is reserved, and commas are trivia. */
export const graphql: Rule = repeat(definition).skipping(choice(/[\s,]+/, lineComment("#")));
