import {
  blockComment,
  choice,
  delimited,
  identifier,
  keyword,
  keywords,
  lazy,
  operators,
  optional,
  type ParserLike,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import { node, type Rule } from "./rule.js";

// biome-ignore format: a word a line would fill a screen
const KEYWORDS = [
  "and", "as", "assert", "begin", "do", "done", "downto", "else", "end", "exception", "false", "for", "fun",
  "function", "if", "in", "land", "lor", "lsl", "lsr", "lxor", "asr", "let", "match", "mod", "mutable", "of", "open",
  "or", "rec", "then", "to", "true", "try", "type", "when", "while", "with", "class", "constraint", "external",
  "functor", "include", "inherit", "initializer", "lazy", "method", "module", "new", "object", "private", "sig",
  "struct", "val", "virtual",
] as const;
const NUMBER = /\d[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?\d+)?/;
const STRING = /"(?:[^"\\]|\\[\s\S])*"/;
const CHARACTER = /'(?:[^'\\]|\\(?:\d{3}|.))'/;

const k = keywords(KEYWORDS, { pattern: /[A-Za-z_][\w']*/ });
const list = (item: Rule, separator: ParserLike): Rule => separated(item, separator, { min: 1 });
const some = (item: Rule): Rule => repeat(item, { min: 1 });
const name = identifier({ reserved: k, pattern: /[a-z][\w']*|_[\w']+/ }).label("name");
const capital = identifier({ pattern: /[A-Z][\w']*/ }).label("constructor");
const path = seq(repeat(seq(capital, ".")), name);
const variant = list(capital, ".");
const literal = choice(
  regex(NUMBER).label("number"),
  regex(STRING).label("string"),
  regex(CHARACTER).label("character"),
  k.true,
  k.false,
);

const type: Rule = lazy(() => list(list(applied, "*"), "->")).label("type");
const typeVariable = seq("'", name);
const applied = seq(choice(typeVariable, keyword("_"), path, delimited("(", list(type, ","), ")")), repeat(path));
const annotation = optional(seq(":", type));

const pattern: Rule = lazy(() => patterns);
const simplePattern = choice(
  name,
  "_",
  literal,
  seq("-", regex(NUMBER).label("number")),
  variant,
  delimited("(", optional(seq(pattern, annotation)), ")"),
  delimited("[", separated(pattern, ";", { trailing: true }), "]"),
  delimited("{", separated(seq(path, optional(seq("=", pattern))), ";", { min: 1, trailing: true }), "}"),
).label("pattern");
const patterns = operators(
  choice(seq(variant, optional(simplePattern)), simplePattern).label("pattern"),
  ({ left, right, postfix }) => [right("::", node), left(",", node), left("|", node), postfix(seq(k.as, name), node)],
);

const expression: Rule = lazy(() => operation);
const sequence = separated(expression, ";", { min: 1, trailing: true });
const products = choice("*.", "/.", "*", "/", k.mod, k.land, k.lor, k.lxor);
const sums = choice("+.", "-.", "+", "-");
const comparisons = choice("<=", ">=", "<>", "==", "!=", "|>", "=", "<", ">");
const operatorName = choice("**", products, sums, "@", "^", comparisons, "&&", "||");
const atom: Rule = lazy(() =>
  seq(
    optional("!"),
    choice(
      literal,
      path,
      variant,
      delimited("(", optional(choice(seq(sequence, annotation), operatorName)), ")"),
      delimited("[|", separated(expression, ";", { trailing: true }), "|]"),
      delimited("[", separated(expression, ";", { trailing: true }), "]"),
      delimited("{", separated(seq(path, "=", expression), ";", { min: 1, trailing: true }), "}"),
      seq(k.begin, optional(sequence), k.end),
    ),
    repeat(seq(".", choice(name, delimited("(", sequence, ")"), delimited("[", sequence, "]")))),
  ).label("expression"),
);
const binding = choice(seq(name, repeat(simplePattern), annotation, "=", sequence), seq(pattern, "=", sequence));
const bindings = seq(k.let, optional(k.rec), list(binding, k.and));
const cases = seq(optional("|"), list(seq(pattern, optional(seq(k.when, expression)), "->", sequence), "|"));
const operand = choice(
  seq(bindings, k.in, sequence),
  seq(k.if, sequence, k.then, expression, optional(seq(k.else, expression))),
  seq(k.match, sequence, k.with, cases),
  seq(k.try, sequence, k.with, cases),
  seq(k.function, cases),
  seq(k.fun, some(simplePattern), "->", sequence),
  seq(k.while, sequence, k.do, sequence, k.done),
  seq(k.for, name, "=", sequence, choice(k.to, k.downto), sequence, k.do, sequence, k.done),
  seq(k.assert, atom),
  some(atom),
).label("expression");
const operation = operators(operand, ({ prefix, left, right }) => [
  prefix(choice("-.", "-", "+"), node),
  right(choice("**", k.lsl, k.lsr, k.asr), node),
  left(products, node),
  left(sums, node),
  right("::", node),
  right(choice("@", "^"), node),
  left(comparisons, node),
  right(choice("&&", "&"), node),
  right(choice("||", k.or), node),
  left(",", node),
  right(choice("<-", ":="), node),
]);

const declared = seq(capital, optional(seq(k.of, type)));
const fields = delimited(
  "{",
  separated(seq(optional(k.mutable), name, ":", type), ";", { min: 1, trailing: true }),
  "}",
);
const definition = seq(
  optional(choice(typeVariable, delimited("(", list(typeVariable, ","), ")"))),
  name,
  "=",
  choice(fields, type, seq(optional("|"), list(declared, "|"))),
);
const item = choice(bindings, seq(k.type, list(definition, k.and)), seq(k.exception, declared), seq(k.open, variant));

/** One phrase of OCaml's top level, without its `;;`. It is the core of the language: no modules, objects or labels. */
export const ocaml: Rule = choice(sequence, some(item)).skipping(
  choice(/\s+/, blockComment("(*", "*)", { nested: true })),
);
