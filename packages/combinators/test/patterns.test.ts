/** Patterns that backtrack. Where one of these fails, it may well do so by never ending. */
import {
  choice,
  complete,
  delimited,
  identifier,
  inspect,
  integer,
  keywords,
  lazy,
  quoted,
  regex,
  repeat,
  separated,
  seq,
  token,
} from "@darn/combinators";
import { toTextMate } from "@darn/combinators/generate";
import { report } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { countedMatcher } from "../src/analysis/matching/counted.js";
import { matcherOf } from "../src/analysis/matching/matcher.js";
import { unrolled } from "../src/analysis/matching/unrolled.js";
import { parsePattern } from "../src/analysis/pattern.js";
import { engineFor } from "../src/engine/engine.js";
import { interpret } from "../src/engine/interpret.js";
import { jobOf } from "../src/engine/options.js";
import { nodeOf } from "../src/grammar/parser.js";
import { regexNode } from "../src/graph/build.js";
import { matchPattern } from "../src/graph/match.js";
import { Machine } from "../src/machine/machine.js";
import { backtrackingOf, regexpsOf, runLoops, textsUpTo } from "./support/random-pattern.js";

const runs = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
});
const counted = (regexp) => countedMatcher(parsePattern(regexp), regexp.flags);
const messagesOf = (parser, text, options = {}) =>
  report(parser.parse(text, options).errors).map(({ message }) => message);

function treatmentOf(written) {
  const { pattern } = regexNode(written);
  const matcher = matcherOf(pattern);
  return matcher === pattern ? "as it is" : matcher instanceof RegExp ? "rewritten" : "counted";
}

describe.each([
  [
    "as it is",
    [
      /"(?:[^"\\]|\\.)*"/,
      /"(?:[^"\\\r\n]|\\(?:["\\/bfnrt]|u[\da-f]{4}))*"/iu,
      /\b\d+\.?\d*(?:e[+-]?\d+)?/,
      /\/\*[\s\S]*?\*\//,
      /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//,
      /(["'])(?:(?!\1)[^\\]|\\.)*\1/,
      /\[(=*)\[[\s\S]*?\]\1\]/,
      /(?:\p{L}|\p{N}|_)+/u,
      /\p{L}+(?:\s+\p{L}+)*\s*:/u,
      /#(?<=^[ \t]*#).*/m,
      /(?:(?!""")[^\\]){1,200000}/,
      /(a+)+/,
    ],
  ],
  ["rewritten", [/"(?:[^"\\]+|\\.)*"/, /'(\\.|[^'\\]+)*'/, /<(?:\S+)*>/, /(?:\s*)*;/]],
  [
    "counted",
    [
      /(a+)+b/,
      /(?:\w|\d)*!/,
      /"(?:\\.|[^"])*"/,
      /(?:\w+\s?)*$/,
      /\d*\d*\d*x/,
      /.*=.*;/,
      /(?:a?){30}b/,
      /(?:k|\u212a)*!/iu,
      /(?:[α-ω]|\p{Script=Greek})*!/u,
      /(?:\s|\u3000)*!/,
      /(?=(a+)+b)/,
      /a|(?<=b(?:a|a)*)c/,
      /(?:a(?<=^a*))*/,
      /(?:(?!.*x).)*/,
      /a{1,100}(?:(?:a|a)*b|)/,
      /(?:\b.*|(?:a|a)*b)/,
      /(["'])(?:\\.|(?!\1).)*\1/,
      /(?:[\q{aa|a}])*b/v,
    ],
  ],
])("a pattern is run %s:", (treatment, patterns) => {
  test.each(patterns)("%s", (pattern) => expect(treatmentOf(pattern)).toBe(treatment));
});

function expectAlike(matcher, regexp, texts) {
  for (const text of texts) {
    const ends = (pattern) =>
      Array.from({ length: text.length + 1 }, (_, offset) => matchPattern(pattern, text, offset));
    expect(ends(matcher), JSON.stringify(text)).toEqual(ends(regexp));
  }
}

describe("a match ends where the RegExp's does", () => {
  const texts = fc.array(textsUpTo(7), { minLength: 6, maxLength: 6 });

  test("if it is counted", () => {
    fc.assert(
      fc.property(regexpsOf(2), texts, (regexp, all) => expectAlike(counted(regexp), regexp, all)),
      runs(2000),
    );
  });

  test("if it is rewritten", () => {
    const agrees = (regexp, all) => expectAlike(unrolled(parsePattern(regexp), regexp), regexp, all);
    fc.assert(fc.property(fc.oneof(regexpsOf(2), runLoops), texts, agrees), runs(1500));
  });

  test.each([
    [/(?:(a)|b)*\1c/y, ["abc", "abac", "baac"]],
    [/(?=(a+))\1b|(?<=\2(a+))c/y, ["aab", "aaaac", "bac"]],
    [/(a|aa)(?:a|a)*b\1c/y, ["aaaaaaaaaabaac"]],
    [/(k+)-\1/iuy, ["kK-\u212ak", "k-s"]],
    [/(.)\1/uy, ["\ud83d😀", "😀😀"]],
    [/\p{RGI_Emoji}\u200d/vy, ["👩‍💻", "👩"]],
  ])("for %s", (regexp, all) => expectAlike(counted(regexp), regexp, all));

  test.runIf(Number.parseInt(process.versions.node, 10) >= 23)("where a group changes the flags", () => {
    const source = ["(a)", "(?i:b(?-i:c)\\1)", "(?s:.)"].join("");
    const regexp = new RegExp(source, "y");
    expectAlike(counted(regexp), regexp, ["aBcA\n", "aBCa\n", "Abca\n"]);
  });
});

test("a pattern that is run natively backtracks linearly", () => {
  const piece = fc.string({ unit: fc.constantFrom(..."aaab \né"), maxLength: 2 });
  let harmless = 0;
  const isLinear = (regexp, texts) => {
    const matcher = matcherOf(regexp);
    if (!(matcher instanceof RegExp)) return;
    harmless++;
    for (const [start, middle, end] of texts) {
      const work = (count) => backtrackingOf(matcher, start + middle.repeat(count) + end);
      expect(work(120)).toBeLessThan(6 * work(30) + 100);
    }
  };
  const plain = regexpsOf(2).filter(({ source }) => !/\\[\dkqp]|\(\?</.test(source));
  fc.assert(fc.property(plain, fc.array(fc.tuple(piece, piece, piece), { minLength: 6 }), isLinear), runs(600));
  expect(harmless).toBeGreaterThan(300);
});

describe("ten times the text takes about ten times the steps", () => {
  const stepsFor = (parser, text) => interpret(engineFor(nodeOf(parser), true).program, jobOf(text)).steps;

  test.each([
    ["an exponential pattern", choice(/(a+)+b/, /a+/)],
    ["a polynomial one", choice(/a*a*a*a*b/, /a+/)],
    ["a lookahead", choice(/(?:(?!a*a*b)a)*b/, /a+/)],
    ["trivia", regex(/a+/).skipping(/(a+)+b/)],
    ["a part of a token", choice(token(seq("a", /(a+)+b/)), /a+/)],
    ["the word of a keyword", seq(keywords(["a"], { pattern: /(a+)+b|a/ }).a, /a*/)],
  ])("with %s", (_, parser) => {
    const ratio = stepsFor(parser, "a".repeat(5000)) / stepsFor(parser, "a".repeat(500));
    expect(ratio).toBeGreaterThan(7);
    expect(ratio).toBeLessThan(13);
  });
});

describe("Darn's own tries are quick", () => {
  const listOf = (string) => {
    const value = lazy(() =>
      choice(regex(string).label("string"), integer(), delimited("[", separated(value, ","), "]")),
    );
    return value.skipping(/\s+/);
  };
  const numbers = (count) => Array.from({ length: count }, (_, index) => index + 3).join(", ");
  const UNBOUNDED = /(["'])([^"]+)*\2?\1/;

  test.each([/"(?:[^"\\]+|\\.)*"/, /"(?:[^"\\]+|\\.)+"/, UNBOUNDED])("at a closing quote, with %s", (string) => {
    expect(messagesOf(listOf(string), `["a" "b", ${numbers(13)}]`)).toEqual(["missing `,` between items"]);
  });

  test("inside a broken token", () => {
    expect(messagesOf(listOf(/"(?:[^"\\]+|\\.)*"/), `["a", "${"b".repeat(40)}\\\n c", 3]`)).toHaveLength(1);
  });

  test("and one that runs out of room does not end the parse", () => {
    expect(messagesOf(listOf(UNBOUNDED), `["a" "b", ${numbers(300)}]`)).toEqual(["missing `,` between items"]);
  });

  test.each([
    [
      "a trial",
      (machine, op) => machine.run(machine.startAt(op, 0, machine.state), { maxSteps: 10 }).outcome,
      "failed",
    ],
    [
      "a run on another text",
      (machine, op) => machine.on(`${machine.input}?`, (on) => on.run(on.startAt(op, 0, on.state)).outcome),
      "failed",
    ],
    ["a match out of turn", (machine, op) => machine.matchEnd(op, 0), -1],
    ["a probe", (machine, op) => machine.probe(op, machine.input), -1],
  ])("nor does %s, which is charged for it", (_, attempt, result) => {
    const { program } = engineFor(nodeOf(UNBOUNDED), false);
    const machine = new Machine(program, `"${numbers(300)}`, jobOf(""));
    expect(attempt(machine, program.root)).toBe(result);
    expect(machine.steps).toBeGreaterThan(50_000);
  });

  test("but the parse's own try does", () => {
    const { errors } = listOf(UNBOUNDED).parse(`["a", "b, ${numbers(300)}]`);
    expect(errors).toEqual([{ kind: "violation", rule: "token-too-long", span: { start: 6, end: 7 } }]);
  });

  test.each([/<(?:\S+)*>abcdefghijklmnopqrstuvwxyzabcdefghij!/, /<(?:\S+)+>abcdefghijklmnopqrstuvwxyzabcdefghij!/])(
    "on invented text, with %s",
    (pattern) => {
      const parser = repeat(regex(pattern).label("tag"));
      expect(messagesOf(parser, "<", { recovery: "none" })).toEqual(["expected tag or end of input, found `<`"]);
      expect(messagesOf(parser, "<")).toHaveLength(1);
      expect(inspect(parser).tokens).toEqual(["tag"]);
      expect(complete(parser, "<", 0)).not.toEqual([]);
      expect(toTextMate(parser, { name: "tags" }).grammar.scopeName).toBe("source.tags");
    },
  );
});

test.each([
  ["an identifier", identifier({ pattern: /(a+)+b|a+/ }), "", "a".repeat(60)],
  ["the prefix of an integer", integer({ prefix: /(a+)+b|a+/ }), "7", 7],
  ["the prefix of a string", quoted({ prefix: /(a+)+b|a+/ }), '"x"', "x"],
  ["the quote of a string", quoted({ quote: /(a+)+b|a+/, close: "'" }), "x'", "x"],
  ["the closer of a string", seq(quoted({ quote: "a", close: /(a+)+b|'/ })).map(([text]) => text.length), "'", 59],
])("both engines are quick with a hazardous pattern for %s", (_, parser, end, value) => {
  for (const engine of ["auto", "machine"] as const)
    expect(parser.parse("a".repeat(60) + end, { engine }).value).toBe(value);
});

test("inspect warns of a hazardous pattern with a back-reference, wherever it stands, and of no other", () => {
  const slow = (parser) => inspect(parser).warnings.filter(({ code }) => code === "grammar/slow-pattern");
  const pattern = /(a+)+\1b/;
  expect(slow(seq(pattern, pattern))).toMatchObject([{ message: expect.stringContaining("/(a+)+\\1b/") }]);
  expect(slow(integer().skipping(pattern))).toHaveLength(1);
  expect(slow(keywords(["if"], { pattern }).if)).toHaveLength(1);
  expect(slow(seq(/(a+)+b/, /(["']).*?\1/))).toEqual([]);
});
