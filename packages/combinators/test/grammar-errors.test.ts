import {
  blockComment,
  choice,
  end,
  GrammarError,
  integer,
  keywords,
  lazy,
  lookahead,
  node,
  not,
  operators,
  optional,
  type Parser,
  quoted,
  record,
  regex,
  repeat,
  separated,
  seq,
  text,
  token,
} from "@darn/combinators";
import { expect, test } from "vitest";
import { parsed } from "./support/outcomes.js";

const wrong = undefined as never;
const first = (a) => a;

function expectRefusal(attempt, message) {
  expect(attempt).toThrow(GrammarError);
  expect(attempt).toThrow(message);
}

test.each([
  ["a rule used before its definition", () => seq("a", wrong), /got undefined.*lazy\(/],
  ["a combinator that was not called", () => seq(integer as never), /a function\. Call it/],
  ["an array of alternatives", () => choice(["a", "b"] as never), /an array.*separate arguments/],
  ["text of a number", () => text(1 as never), /must be a string/],
  ["regex of a string", () => regex("a" as never), /takes a RegExp/],
  ["lazy of a parser", () => lazy(text("a") as never), /lazy\(\) takes a function/],
  ["map of a value", () => text("a").map(wrong), /\.map\(\) takes a function/],
  ["an empty label", () => text("a").label(""), /\.hide\(\)/],
  ["an empty context", () => text("a").context(""), /\.context\(\) takes a name/],
  ["recover of a string", () => text("a").recover(";" as never), /skipUntil/],
  ["bounds in the wrong order", () => repeat("a", { min: 2, max: 1 }), /from 2 to 1/],
  ["a negative bound", () => separated("a", ",", { min: -1 }), /whole numbers/],
  ["a fractional bound", () => repeat("a", { max: 1.5 }), /whole numbers/],
  ["a name used twice", () => record({ a: "x" }, { a: "y" }), /two parts named "a"/],
  ["names that JavaScript reorders", () => record({ b: "x", 1: "y" }), /reorders/],
  ["an empty quote", () => quoted({ quote: "" }), /cannot be empty/],
  ["a pattern between digits", () => integer({ separator: /_/ }), /must be a string/],
  ["a forbidden word", () => quoted({ forbidden: /[a]b[c]/ }), /one class/],
  ["a doubled pattern", () => quoted({ close: /"+/, escapes: "doubled" }), /must be text/],
  ["base 1", () => integer({ base: 1 }), /from 2 to 36/],
  ["a dot between digits", () => integer({ separator: "." }), /part of the number/],
  ["keywords in one string", () => keywords("if else" as never), /array of words/],
  ["a node with no tag", () => node({ name: text("a") } as never), /takes a tag first/],
  ["a part named as the tag", () => node("call", { kind: "a" }), /"kind" itself/],
  ["openers in one string", () => text("a").skipping(" ", { lineBreaksIn: "([" as never }), /list of openers/],
  ["a comment with no closer", () => blockComment("/*", ""), /not empty/],
  [
    "a level that mixes associativities",
    () => operators(integer(), ({ left, right }) => [[left("+", first), right("^", first)]]),
    /Level 1.*mixes/,
  ],
])("%s is refused as it is built", (_, build, message) => expectRefusal(build, message));

test.each([
  ["an optional", optional("a")],
  ["a pattern with a star", /a*/],
  ["a pattern with an empty alternative", /a|/],
  ["empty text", ""],
  ["a lookahead", lookahead("a")],
  ["a not", not("b")],
  ["the end", end],
  ["a sequence of optionals", seq(optional("a"), repeat("b"))],
  ["a lazy choice", lazy(() => choice("a", ""))],
])("repeating %s is refused, even if the input never gets there", (_, item) => {
  expectRefusal(() => choice("x", repeat(item)).parse("x"), /repeat\(\) would never end/);
});

test("the refusal of a repetition names its item", () => {
  expectRefusal(() => separated(optional("a").label("cell"), /,?/).parse(""), /separated\(\).*cell/);
});

test("a repetition that only the input shows to be empty is refused too", () => {
  expectRefusal(() => repeat(optional("a").chain(() => "")).parse("b"), /would never end/);
});

test.each([
  ["after an optional", (self) => choice(seq(optional("-"), self, "!"), "a"), /two alternatives/],
  ["in a lookahead", (self) => choice(seq(lookahead(self), "a"), "a"), /lookahead\(\)/],
  ["in a filter", (self) => choice(seq(self.filter(first), "a"), "a"), /\.filter\(\).*outside the cycle/],
  ["in a token", (self) => token(choice(seq(self, "a"), "a")), /token\(\).*outside the cycle/],
  ["as an operand", (self) => operators(choice(seq(self, "!"), "a"), ({ left }) => [left("+", first)]), /postfix\(\)/],
  ["with nothing else to begin with", (self) => seq(self.memo(), "a"), /Add one that begins/],
  ["with a tail that may be empty", (self) => choice(seq(self, optional("!")), "a"), /nothing more/],
  ["in its own trivia", (self) => text("a").skipping(self), /own trivia/],
  ["as the whole rule", (self) => self, /can never match/],
])("left recursion %s is refused at every parse, with a way out", (_, body, wayOut) => {
  const rule: Parser<unknown> = lazy(() => body(rule));
  expectRefusal(() => rule.parse("a"), /^Left recursion: lazy\(.*body\(rule\)\) → lazy/);
  expectRefusal(() => rule.parse("a"), wayOut);
});

test("recursion after a token is fine", () => {
  const rule: Parser<unknown> = lazy(() => optional(seq("a", rule)));
  expect(parsed(rule, "aa")).toEqual(["a", ["a", undefined]]);
});

test("a function that makes rules without end is refused", () => {
  const rule = () => seq("(", optional(lazy(rule)));
  expectRefusal(() => rule().parse("("), /store the parser in a constant/);
});

test("a callback that gives the wrong kind of thing is refused", () => {
  expectRefusal(() => lazy(() => wrong).parse(""), /Expected a parser/);
  expectRefusal(
    () =>
      text("a")
        .chain(() => wrong)
        .parse("a"),
    /Expected a parser/,
  );
  expectRefusal(
    () =>
      text("a")
        .validate(() => true as never)
        .parse("a"),
    /Give undefined for a value that is fine/,
  );
});
