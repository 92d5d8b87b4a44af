import {
  blockComment,
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  lineComment,
  operators,
  optional,
  preceded,
  quoted,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import { node, type Rule } from "./rule.js";

const RESERVED =
  "AND AS ASC BY CASE DELETE DESC DISTINCT ELSE END FROM GROUP HAVING IN INSERT INTO IS JOIN LEFT LIKE LIMIT NOT NULL ON OR ORDER SELECT SET THEN UPDATE VALUES WHEN WHERE".split(
    " ",
  );

const word = (text: string): Rule => keyword(text, { ignoreCase: true });
const list = (item: Rule): Rule => separated(item, ",", { min: 1 });
const name = identifier({ reserved: RESERVED, ignoreCase: true }).label("name");
const number = regex(/\d+(?:\.\d+)?/).label("number");

const expression: Rule = lazy(() => operation);
const query: Rule = lazy(() => select);

const operand: Rule = choice(
  number,
  quoted({ quote: "'", escapes: "doubled" }),
  word("NULL"),
  seq(
    word("CASE"),
    repeat(seq(word("WHEN"), expression, word("THEN"), expression), { min: 1 }),
    optional(seq(word("ELSE"), expression)),
    word("END"),
  ),
  seq(name, delimited("(", choice("*", separated(expression, ",")), ")").context("call")),
  seq(name, optional(preceded(".", name)).hide()),
  delimited("(", choice(query, list(expression)), ")"),
).label("expression");

const operation = operators(operand, ({ prefix, postfix, left }) => [
  prefix("-", node),
  left(choice("*", "/"), node),
  left(choice("+", "-", "||"), node),
  postfix(seq(word("IS"), optional(word("NOT")), word("NULL")), node),
  left(choice("=", "<>", "<=", ">=", "<", ">", word("LIKE"), word("IN")), node),
  prefix(word("NOT"), node),
  left(word("AND"), node),
  left(word("OR"), node),
]);

const alias = optional(preceded(word("AS"), name));
const where = optional(seq(word("WHERE"), expression));
const join = seq(optional(word("LEFT")), word("JOIN"), name, alias, word("ON"), expression);

const select = seq(
  word("SELECT"),
  optional(word("DISTINCT")),
  list(choice("*", seq(expression, alias))),
  optional(seq(word("FROM"), name, alias, repeat(join))),
  where,
  optional(seq(word("GROUP"), word("BY"), list(expression), optional(seq(word("HAVING"), expression)))),
  optional(seq(word("ORDER"), word("BY"), list(seq(expression, optional(choice(word("ASC"), word("DESC"))))))),
  optional(seq(word("LIMIT"), number)),
).context("query");

const statement = choice(
  select,
  seq(
    word("INSERT"),
    word("INTO"),
    name,
    delimited("(", list(name), ")"),
    word("VALUES"),
    list(delimited("(", list(expression), ")")),
  ),
  seq(word("UPDATE"), name, word("SET"), list(seq(name, "=", expression)), where),
  seq(word("DELETE"), word("FROM"), name, where),
).label("statement");

/** The queries and updates of SQL, with keywords in any case. */
export const sql: Rule = separated(statement, ";", { trailing: true }).skipping(
  choice(/\s+/, lineComment("--"), blockComment("/*", "*/")),
);
