import {
  blockComment,
  choice,
  delimited,
  float,
  identifier,
  inspect,
  integer,
  keyword,
  lazy,
  lineComment,
  lookahead,
  mistake,
  not,
  optional,
  quoted,
  regex,
  repeat,
  separated,
  seq,
  token,
} from "@darn/combinators";
import { describe, expect, test } from "vitest";

const name = identifier({ reserved: ["while", "do", "end"] }).label("name");
const sums = lazy(() => choice(seq(sums, "+", sums), seq(sums, "-", sums), integer()));
const products = lazy(() => choice(seq(products, "*", products), seq(products, choice("+", "-"), products), integer()));
const warningsOf = (parser) => inspect(parser).warnings.map(({ code, message }) => `${code.slice(8)}: ${message}`);

test("tells what was inferred", () => {
  const value = lazy(() => choice(name, quoted(), regex(/\[(=*)\[[\s\S]*?\]\1\]/).label("long string"), list));
  const list = delimited("{", separated(value, ","), "}");
  const body = repeat(lazy(() => statement));
  const statement = choice(
    seq(keyword("while"), value, keyword("do"), body, keyword("end")),
    seq(name, "(", value, ")", ";"),
  );
  const { text, ...facts } = inspect(body.skipping(choice(/\s+/, blockComment("/*", "*/"))));
  expect(facts).toEqual({
    tokens: expect.toSatisfy((tokens) => tokens.toSorted().join() === "long string,name,string"),
    keywords: ["while", "do", "end"],
    punctuation: ["(", ")", ";", "{", "}", ","],
    groups: [
      { open: "while", close: "end" },
      { open: "(", close: ")" },
      { open: "{", close: "}" },
    ],
    separators: [","],
    fences: [
      { open: '"', close: '"' },
      { open: "[[", close: "]]" },
      { open: "/*", close: "*/" },
    ],
    trivia: ["/\\s+/", "comment"],
    warnings: [],
  });
  expect(text).toContain("while … end");
});

describe("warns of", () => {
  test.each([
    [choice("<", "<="), 'unreachable-alternative: "<=" can never match, since "<" comes before it'],
    [
      choice(identifier(), keyword("true")),
      'unreachable-alternative: "true" can never match, since identifier comes before it',
    ],
    [
      choice(integer(), float()),
      'unreachable-alternative: number can never match, since integer comes before it and takes "1" of "1.1"',
    ],
    [
      choice(name, seq(name, "(")).label("call"),
      'unreachable-alternative: in call, seq(name, "(") can never match, since name comes before it and takes "x" of "x("',
    ],
    [
      choice(seq("a", "b"), seq("a", "b", "c")),
      'unreachable-alternative: seq("a", "b", "c") can never match, since seq("a", "b") comes before it and takes "ab" of "abc"',
    ],
    [choice(repeat("a"), "b"), 'unreachable-alternative: "b" can never match, since repeat("a") comes before it'],
    [
      seq(name, "--").skipping(lineComment("--")),
      'eaten-literal: "--" can never match, since the trivia comment takes it first',
    ],
    [
      seq("MAKE", " ", name).skipping(/\s+/),
      'eaten-literal: " " can never match, since the trivia /\\s+/ takes it first',
    ],
    [
      seq("a", /\d+/).label("pair"),
      "unlabelled-pattern: in pair, /\\d+/ has no label, so errors will show the pattern",
    ],
    [
      choice(regex(/0|[1-9]\d*/).label("decimal"), regex(/0x[\da-f]+/).label("hex")),
      'hidden-alternative: decimal comes before hex, and takes "0" of "0x1"',
    ],
    [choice(float(), integer()), 'hidden-alternative: number comes before integer, and takes "1"'],
    [
      choice(
        seq(name, name, "=", integer(), ";").label("field"),
        seq(keyword("option"), name, "=", choice(integer(), quoted()), ";").label("option"),
      ).skipping(/\s+/),
      'hidden-alternative: field comes before option, and takes "option x = 1 ;"',
    ],
    [sums, "split-level: `+` binds tighter than `-`, since it comes first: `a - b + c` is `a - (b + c)`"],
  ])("slip %#", (parser, warning) => expect(warningsOf(parser)).toEqual([warning]));
});

test.each([
  choice("<=", "<"),
  choice(keyword("in"), keyword("int"), "ink"),
  choice(name, keyword("while")),
  choice(seq(name, "("), name),
  choice(
    name.filter((text) => text.length > 1),
    name,
  ),
  choice(seq("a", not("b")), "ab"),
  choice(lookahead("a"), "b"),
  choice(mistake("a", "no"), "ab"),
  choice(float({ strict: true }), integer()),
  seq("-", "/").skipping(choice(lineComment("--"), blockComment("/*", "*/"))),
  token(seq("a", " ", "b")).skipping(/\s+/),
  seq(optional("-"), /\d+/).label("number"),
  seq("a", /\s*/),
  choice(keyword("true"), identifier()),
  choice(seq(keyword("option"), name, "=", integer()), seq(identifier(), name, "=", integer())).skipping(/\s+/),
  products,
])("has no warning for sound grammar %#", (parser) => expect(warningsOf(parser)).toEqual([]));

test("throws for nothing that parses, though a callback may refuse the texts that it tries", () => {
  const strict = token(
    regex(/"[^"]*"/)
      .map((text) => JSON.parse(text))
      .filter((text) => text.length < 9),
  );
  const picky = regex(/\w+/).filter((word) => BigInt(word) > 0n);
  const parser = seq(
    strict,
    choice(picky, keyword("none")),
    choice(),
    "",
    integer().chain(() => "x"),
  );
  expect(inspect(parser).fences).toEqual([{ open: '"', close: '"' }]);
});

test("a rule that reaches itself through another name, and a grammar that doubles at each step, are analysed", () => {
  const alias = lazy(() => nest);
  const nest = lazy(() => repeat(seq("x", alias)));
  expect(nest.parse("xx").status).toBe("ok");
  let doubled = seq("a", "b");
  for (let step = 0; step < 40; step++) doubled = seq(doubled, doubled);
  expect(inspect(doubled).groups).toEqual([]);
});
