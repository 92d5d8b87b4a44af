import {
  aligned,
  block,
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  lineComment,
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
  "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield".split(
    " ",
  );
const NUMBER = /0[xXoObB][\da-fA-F_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?[jJ]?/;
const STRING =
  /[rRbBuUfF]{0,2}(?:"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*')/;

const name = identifier({ reserved: RESERVED }).label("name");
const comment = lineComment("#");
const list = (item: Rule, min = 0): Rule => separated(item, ",", { trailing: true, min });
const tuple = (item: Rule): Rule => seq(item, optional(preceded(",", list(item))).hide());

const expression: Rule = lazy(() => choice(lambda, seq(name, ":=", expression), conditional).label("expression"));
const starred = choice(
  seq(
    "*",
    lazy(() => arithmetic),
  ),
  expression,
).label("expression");
const targets = tuple(
  choice(
    seq("*", name),
    lazy(() => arithmetic),
  ).label("target"),
);
const test: Rule = lazy(() => logic);
const loops = repeat(
  seq(optional(keyword("async")), keyword("for"), targets, keyword("in"), test, repeat(preceded(keyword("if"), test))),
  { min: 1 },
);
const items = (item: Rule): Rule => seq(item, optional(choice(loops, preceded(",", list(item)))));
const entry = choice(
  seq(
    "**",
    lazy(() => arithmetic),
  ),
  seq(expression, ":", expression),
);
const yields = seq(keyword("yield"), optional(choice(seq(keyword("from"), expression), tuple(starred))));
const atom: Rule = choice(
  repeat(regex(STRING).label("string"), { min: 1 }),
  name,
  regex(NUMBER).label("number"),
  keyword("None"),
  keyword("True"),
  keyword("False"),
  "...",
  delimited("(", optional(choice(yields, items(starred))), ")"),
  delimited("[", optional(items(starred)), "]").context("list"),
  delimited("{", optional(choice(items(entry), items(starred))), "}").context("dictionary"),
)
  .label("expression")
  .memo();
const argument = choice(seq(name, "=", expression), seq("**", expression), starred).label("argument");
const slice = choice(
  seq(optional(expression), ":", optional(expression), optional(preceded(":", optional(expression)))),
  starred,
);
const arithmetic: Rule = operators(atom, ({ prefix, postfix, left, right }) => [
  [
    postfix(
      delimited("(", optional(items(argument)), ")")
        .context("call")
        .hide(),
      node,
    ),
    postfix(delimited("[", list(slice, 1), "]").hide(), node),
    postfix(preceded(".", name).hide(), node),
  ],
  prefix(choice("-", "+", "~", keyword("await")), node),
  right("**", node),
  left(choice("*", "//", "/", "%", "@"), node),
  left(choice("+", "-"), node),
  left(choice("<<", ">>"), node),
  left(choice("&", "^", "|"), node),
]).label("expression");
const logic: Rule = operators(arithmetic, ({ prefix, left }) => [
  left(
    choice(
      "==",
      "!=",
      "<=",
      ">=",
      "<",
      ">",
      keyword("in"),
      seq(keyword("not"), keyword("in")),
      seq(keyword("is"), optional(keyword("not"))),
    ),
    node,
  ),
  prefix(keyword("not"), node),
  left(keyword("and"), node),
  left(keyword("or"), node),
]).label("expression");
const conditional = seq(logic, optional(seq(keyword("if"), logic, keyword("else"), expression)).hide());
const parameter = (...annotation: Rule[]): Rule =>
  choice("/", seq(optional(choice("**", "*")), name, ...annotation, optional(preceded("=", expression))), "*").label(
    "parameter",
  );
const lambda = seq(keyword("lambda"), list(parameter()), ":", expression);

const values = choice(yields, tuple(starred)).label("expression");
const dotted = separated(name, ".", { min: 1 });
const as = optional(preceded(keyword("as"), name));
const assign = choice("=", "+=", "-=", "*=", "//=", "/=", "%=", "**=", "&=", "|=", "^=", "<<=", ">>=", "@=").label(
  "assignment",
);
const simple = choice(
  keyword("pass"),
  keyword("break"),
  keyword("continue"),
  seq(keyword("return"), optional(values)),
  seq(keyword("raise"), optional(seq(expression, optional(preceded(keyword("from"), expression))))),
  seq(choice(keyword("del"), keyword("assert")), values),
  seq(choice(keyword("global"), keyword("nonlocal")), separated(name, ",", { min: 1 })),
  seq(keyword("import"), separated(seq(dotted, as), ",", { min: 1 })).context("import"),
  seq(
    keyword("from"),
    choice(seq(repeat(".", { min: 1 }), optional(dotted)), dotted),
    keyword("import"),
    choice("*", delimited("(", list(seq(name, as), 1), ")"), separated(seq(name, as), ",", { min: 1 })),
  ).context("import"),
  seq(values, optional(preceded(":", expression)).hide(), repeat(seq(assign, values))),
).label("statement");
const line = separated(simple, ";", { min: 1, trailing: true });
const body = preceded(":", choice(block(lazy(() => statement)), line.hide()));
const otherwise = optional(aligned(preceded(keyword("else"), body)));
const parameters = delimited("(", list(parameter(optional(preceded(":", expression)))), ")").context("parameter list");
const async = optional(keyword("async")).hide();
const definition: Rule = choice(
  seq(async, keyword("def"), name, parameters, optional(preceded("->", expression)), body).context("function"),
  seq(keyword("class"), name, optional(delimited("(", list(argument), ")")), body).context("class"),
  seq("@", expression, aligned(lazy(() => definition))),
);
const handler = aligned(seq(keyword("except"), optional(seq(expression, as)), body));
const last = aligned(preceded(keyword("finally"), body));
const statement: Rule = choice(
  seq(keyword("if"), expression, body, repeat(aligned(seq(keyword("elif"), expression, body))), otherwise).context(
    "`if` statement",
  ),
  seq(keyword("while"), expression, body, otherwise).context("`while` loop"),
  seq(async, keyword("for"), targets, keyword("in"), values, body, otherwise).context("`for` loop"),
  seq(keyword("try"), body, choice(seq(repeat(handler, { min: 1 }), otherwise, optional(last)), last)).context(
    "`try` statement",
  ),
  seq(
    async,
    keyword("with"),
    separated(seq(expression, optional(preceded(keyword("as"), arithmetic))), ",", { min: 1 }),
    body,
  ).context("`with` statement"),
  definition,
  line,
).label("statement");
/** Python 3 without `match`. */
export const python: Rule = block(statement, { min: 0 }).skipping(choice(/[ \t\f]+/, /\\\r?\n/, comment), {
  lineBreaksIn: ["(", "[", "{"],
});
