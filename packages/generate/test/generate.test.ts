import * as darn from "@darn/combinators";
import { toEbnf, toRailroad, toTextMate } from "@darn/combinators/generate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grammarOf, recipes } from "../../combinators/test/support/random-grammar.js";

const { aligned, block, choice, delimited, end, GrammarError, integer, keyword, lazy, lines, mistake, node } = darn;
const { not, operators, optional, regex, repeat, separated, seq, text } = darn;

const word = regex(/\w+/).label("word");
const firstRule = (parser, options?) => toEbnf(parser, options).split(/\n(?! )/)[0];

test.each([
  [
    seq("a", optional(choice("b", "c")), repeat("d"), repeat(seq("e", "f"), { min: 1 })),
    '"a" ("b" | "c")? "d"* ("e" "f")+',
  ],
  [separated(word, ",", { trailing: true }), '(word ("," word)* ","?)?'],
  [repeat("a", { min: 2, max: 4 }), '"a"+ /* 2 to 4 times */'],
  [repeat(/a/), "(/a/)*"],
  [seq(not("a"), word, end), '!"a" word <end of input>'],
  [seq("it's", '"', `'"`, "\n\x1b"), `"it's" '"' "'" '"' #xA #x1B`],
  [keyword("if", { ignoreCase: true }), '"if"i'],
  [choice("a", mistake(text("b"), "not b"), "c"), '"a" | "c"'],
  [
    seq(word, ":", block(word), optional(aligned("z"))),
    'word ":" <indent> word (<new line> word)* <dedent> (<new line> "z")?',
  ],
  [block(word), "word (<new line> word)*"],
  [lines(word), "(word (<new line> word)*)?"],
  [word.chain(text).context("start"), "word <what depends on that>"],
])("the EBNF of a rule: %#", (parser, expected) => {
  expect(firstRule(parser)).toBe(`start ::= ${expected}`);
});

test("an operator table is one rule, and left recursion stays as it is written", () => {
  const path = lazy(() => choice(node("member", { of: path }, ".", { word }), word));
  const operand = choice(
    integer(),
    path,
    delimited(
      "(",
      lazy(() => sum),
      ")",
    ),
  ).label("term");
  const sum = operators(operand, ({ prefix, left, right }) => [
    right("^", Array),
    prefix("-", Array),
    left(choice("+", "-"), Array),
  ]);
  expect(toEbnf(sum.skipping(/ +/), { rules: { path } })).toMatchInlineSnapshot(`
    "term ::= operand
           | term "^" term /* groups to the right */ /* binds tightest */
           | "-" term
           | term ("+" | "-") term
    operand ::= integer | path | "(" term ")"
    path ::= member | word
    member ::= path "." word
    integer ::= /\\d+/
    word ::= /\\w+/
    trivia ::= / +/
    "
  `);
});

test("rules of one name are numbered, and a nameless one that holds itself gets a name", () => {
  const nest = lazy(() => delimited("(", optional(nest), ")"));
  expect(toEbnf(seq(regex(/a/).label("a letter"), regex(/b/).label("letter"), nest))).toMatchInlineSnapshot(`
    "start ::= letter letter_2 rule
    rule ::= "(" rule? ")"
    letter ::= /a/
    letter_2 ::= /b/
    "
  `);
});

test("parts that are shared many times over are not written out each time", () => {
  let doubled = seq("a", "b");
  for (let round = 0; round < 12; round++) doubled = seq(doubled, doubled);
  expect(toEbnf(doubled).length).toBeLessThan(500);
});

test("a faulty grammar is refused as by a parse", () => {
  for (const generate of [toEbnf, toRailroad]) expect(() => generate(repeat(optional("a")))).toThrow(GrammarError);
});

test("a diagram has a box for each part, as wide as its text, and text stays text", () => {
  const [{ name, svg }, ...others] = toRailroad(seq("</svg><script>&", "名前", "\0", word));
  expect([name, ...others.map((other) => other.name)]).toEqual(["start", "word"]);
  expect(new Set(svg.match(/<[a-z]+/g))).toEqual(
    new Set(["<svg", "<title", "<style", "<g", "<path", "<rect", "<text"]),
  );
  expect(svg).not.toMatch(/&(?!#\d+;)|\0/);
  expect(Array.from(svg.matchAll(/<rect[^>]* width="(\d+)"/g), ([, width]) => Number(width))).toEqual([
    140, 52, 60, 52,
  ]);
});

test("any grammar that parses can be written out", () => {
  let written = 0;
  const holds = (recipe, skipping) => {
    const parser = grammarOf(recipe, skipping);
    try {
      darn.inspect(parser);
    } catch (thrown) {
      if (thrown instanceof GrammarError) return;
      throw thrown;
    }
    const names = Array.from(toEbnf(parser).matchAll(/^(\S+) ::=/gm), ([, name]) => name);
    expect(toRailroad(parser).map(({ name }) => name)).toEqual([...new Set(names)]);
    const { patterns, repository } = toTextMate(parser, { name: "random" }).grammar;
    for (const [, name] of JSON.stringify([patterns, repository]).matchAll(/"include":"#([^"]+)"/g))
      expect(repository).toHaveProperty([name]);
    written++;
  };
  fc.assert(fc.property(recipes, fc.boolean(), holds), { seed: 1, numRuns: 200 });
  expect(written).toBeGreaterThan(100);
});
