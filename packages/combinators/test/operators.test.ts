import {
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  operators,
  type Parser,
  preceded,
  separated,
  seq,
} from "@darn/combinators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, parse, parsed, shown, sideLabels } from "./support/outcomes.js";

const infix = (left, operator, right) => `(${left} ${operator} ${right})`;
const before = (operator, operand) => `(${operator} ${operand})`;
const operand = choice(
  identifier({ reserved: ["not", "and"] }),
  delimited(
    "(",
    lazy(() => expression),
    ")",
  ),
);
const expression: Parser<string> = operators(operand.label("expression").placeholder("?"), (kinds) => [
  [
    kinds.postfix(
      delimited(
        "(",
        separated(
          lazy(() => expression),
          ",",
        ),
        ")",
      ),
      (callee, all) => `${callee}(${all})`,
    ),
    kinds.postfix(
      delimited(
        "[",
        lazy(() => expression),
        "]",
      ),
      (array, index) => `${array}[${index}]`,
    ),
    kinds.postfix(preceded(".", identifier()), (object, key) => `${object}.${key}`),
  ],
  kinds.right("**", infix),
  kinds.prefix("-", before),
  kinds.left(choice("*", "/"), infix),
  [kinds.left("+", infix), kinds.left("-", infix)],
  kinds.nonAssociative(choice("<", "<="), infix),
  kinds.prefix(keyword("not"), before),
  kinds.left(keyword("and"), infix),
  kinds.postfix("!", (value) => `(${value} !)`),
]);
const grammar = expression.skipping(" ");

test.each([
  ["a", "a"],
  ["a - b + c", "((a - b) + c)"],
  ["a + b * c", "(a + (b * c))"],
  ["(a + b) * c", "((a + b) * c)"],
  ["a ** b ** c", "(a ** (b ** c))"],
  ["-a ** b", "(- (a ** b))"],
  ["a ** -b * c", "((a ** (- b)) * c)"],
  ["a - - -b", "(a - (- (- b)))"],
  ["-f(a, b + c)[i].x", "(- f(a,(b + c))[i].x)"],
  ["a <= b", "(a <= b)"],
  ["not a < b and b < c", "((not (a < b)) and (b < c))"],
  ["(a < b) < c", "((a < b) < c)"],
  ["notable and android", "(notable and android)"],
  ["a + b !", "((a + b) !)"],
])("%s is %s", (input, tree) => {
  expect(parsed(grammar, input)).toBe(tree);
});

test("arithmetic agrees with a sum of products", () => {
  const calculator = operators(integer(), ({ left }) => [left("*", (a, _, b) => a * b), left("-", (a, _, b) => a - b)]);
  const terms = fc.array(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }), { minLength: 1 });
  fc.assert(
    fc.property(terms, (all) => {
      const products = all.map((factors) => factors.reduce((a, b) => a * b));
      const input = all.map((factors) => factors.join("*")).join("-");
      expect(parsed(calculator, input)).toBe(products.reduce((a, b) => a - b));
    }),
    { seed: 1 },
  );
});

test("spans cover the operands, with their parentheses and no trivia", () => {
  const input = " -(a) + b! ";
  const cut = (...parts) => [...parts.filter(Array.isArray).flat(), input.slice(parts.at(-1).start, parts.at(-1).end)];
  const atom = choice("b", delimited("(", "a", ")")).map((): string[] => []);
  const parser = operators(atom, ({ prefix, postfix, left }) => [postfix("!", cut), prefix("-", cut), left("+", cut)]);
  expect(parsed(parser.skipping(" "), input)).toEqual(["-(a)", "b!", "-(a) + b!"]);
});

test.each([
  ["prefix", `${"-".repeat(50_000)}0`],
  ["postfix", `0${"!".repeat(50_000)}`],
  ["infix", `0${"+0".repeat(50_000)}`],
])("a long %s chain uses no stack", (_, input) => {
  const counter = operators(integer(), ({ prefix, postfix, left }) => [
    postfix("!", (n) => n + 1),
    prefix("-", (_, n) => n + 1),
    left("+", (n) => n + 1),
  ]);
  expect(parsed(counter, input, { maxDepth: 2 })).toBe(50_000);
});

test("a chain of non-associative operators is one error of its own", () => {
  const input = "a < b + c <= d < e";
  const { status, errors } = parse(grammar, input);
  expect(status).toBe("recovered");
  expect(shown(errors, input)).toEqual(["a < b + c «<=» d < e `<=` cannot be chained"]);
  expect(sideLabels(errors, input)).toEqual(["a «<» b + c <= d < e it follows this operator"]);
});

test("errors name the operand and the operators as a whole", () => {
  expect(failure(grammar, "a + *")).toBe("a + «*» expected expression, found `*`");
  expect(failure(grammar, "(a ?")).toBe("(a «?» expected operator or `)`, found `?`");
});

test("recovery fills a missing operand with the placeholder", () => {
  const result = parse(grammar, "f(a + , b)");
  expect(result.errors).toHaveLength(1);
  expect(result.value).toMatch(/^f\((a|\(a \+ \?\)),b\)$|^f\(\(a \+ b\)\)$/);
});

describe("the longer operator wins", () => {
  const after = (value, operator) => `(${value} ${operator})`;
  const words = (...all) => seq(...all.map((word) => keyword(word))).map((parts) => parts.join("-"));
  const name = identifier({ reserved: ["is", "not", "in"] });
  const table = (rows) => operators(name, rows).skipping(" ");

  const bang = table(({ postfix, left, right }) => [postfix("!", after), left("!=", infix), right("=", infix)]);
  const query = table(({ postfix, left }) => [[postfix("?", after), postfix("???", after)], left("??", infix)]);
  const identity = table(({ postfix, prefix, left }) => [
    postfix(keyword("not"), after),
    [left(keyword("is"), infix), left(words("is", "not"), infix), left(words("not", "in"), infix)],
    prefix(keyword("not"), before),
  ]);
  const patterns = table(({ postfix, prefix, left }) => [
    postfix(/[!%]/, after),
    left(/[<>]=?/, infix),
    left(/<<|>>|[!=]=/, infix),
    [left(keyword("is"), infix), left(/is\s+not\b/, infix)],
    prefix(keyword("not"), before),
  ]);
  const wrapped = table(({ postfix, left }) => [
    postfix("!", after),
    left(choice("<", "<<=").label("comparison"), infix),
    left(
      lazy(() => later),
      infix,
    ),
  ]);
  const later = choice("<<", "!=");

  test.each([
    ["a != b", bang, "(a != b)"],
    ["a! = b", bang, "((a !) = b)"],
    ["a!!=b!", bang, "((a !) != (b !))"],
    ["a ?? b", query, "(a ?? b)"],
    ["a??", query, "((a ?) ?)"],
    ["a??? ?? b?", query, "((a ???) ?? (b ?))"],
    ["a is not b", identity, "(a is-not b)"],
    ["a is b not", identity, "(a is (b not))"],
    ["a not in b", identity, "(a not-in b)"],
    ["a << b", patterns, "(a << b)"],
    ["a != b%", patterns, "(a != (b %))"],
    ["a is not b", patterns, "(a is not b)"],
    ["a < b << c <<= d != e", wrapped, "(((a < b) << (c <<= d)) != e)"],
  ])("in %s", (input, parser, tree) => expect(parsed(parser, input)).toBe(tree));

  test.each([
    ["a context", (operator) => operator.context("test")],
    ["a check", (operator) => operator.validate(() => undefined)],
    ["a sequence of one", (operator) => seq(operator)],
  ])("also inside %s", (_, wrap) => {
    const operator = wrap(choice(keyword("is"), seq(keyword("is"), keyword("not"))));
    const test = operators(identifier({ reserved: ["is", "not"] }), ({ left, prefix }) => [
      left(operator, (a, _, b) => `${a} ${b}`),
      prefix(keyword("not"), (_, a) => `!${a}`),
    ]);
    expect(parsed(test.skipping(" "), "a is not b")).toBe("a b");
  });

  test("and a missing operand is still one error, after it", () => {
    expect(shown(parse(bang, "a != ").errors, "a != ")).toEqual([expect.stringMatching(/^a !=«»/)]);
  });
});
