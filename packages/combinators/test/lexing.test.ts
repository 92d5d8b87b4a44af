import {
  choice,
  complete,
  delimited,
  GrammarError,
  inspect,
  lazy,
  not,
  optional,
  regex,
  repeat,
  separated,
  seq,
  syntaxTree,
  terminated,
  tokenize,
} from "@darn/combinators";
import { applyFixes, report } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engineFor } from "../src/engine/engine.js";
import { interpret } from "../src/engine/interpret.js";
import { jobOf } from "../src/engine/options.js";
import { nodeOf } from "../src/grammar/parser.js";
import { failure, parse, parsed, shown } from "./support/outcomes.js";
import { grammarOf, recipes, textsOf } from "./support/random-grammar.js";

const fixed = (parser, text) => applyFixes(text, report(parse(parser, text).errors), { applicability: "maybe" }).text;

const comment = seq("/*", repeat(seq(not("*/"), /./s)), "*/");
const _ = repeat(choice(regex(/[ \n]/).label("whitespace"), comment));
const letter = regex(/[a-z]/);
const word = (text) => seq(text, not(letter));
const name = seq(not(word("let")), letter, repeat(letter))
  .matchedText()
  .label("name");
const number = seq(optional("-"), repeat(/\d/, { min: 1 }), optional(seq(".", repeat(/\d/))))
  .matchedText()
  .map(Number);
const string = seq('"', repeat(choice(/[^"\\\n]/, seq("\\", /./))), '"').matchedText();
const value = lazy(() => choice(number, string, name, list).label("value"));
const list = seq("[", _, optional(seq(value, repeat(seq(_, ",", _, value)))), _, "]");
const program = seq(_, repeat(seq(word("let"), _, name, _, "=", _, value, _, ";", _)));

describe("a grammar with its white space written out", () => {
  test("has trivia, tokens, keywords and lists", () => {
    expect(inspect(program)).toMatchObject({
      tokens: ["name", "string", "number"],
      keywords: ["let"],
      groups: [{ open: "[", close: "]" }],
      separators: [","],
      fences: [
        { open: '"', close: '"' },
        { open: "/*", close: "*/" },
      ],
      trivia: ["/[\\n ]+/", "comment"],
    });
  });

  test.each([
    ["let a = [1, 2 3];", "missing `,` between items", "let a = [1, 2, 3];"],
    ["let a /* b */ 1;\nlet b = 2;", "missing `=`", "let a = /* b */ 1;\nlet b = 2;"],
    ["let a = 1;\nlte b = 2;", "«lte»", "let a = 1;\nlet b = 2;"],
    ["let a = [1, 2;\nlet b = 2;", "unclosed `[`", "let a = [1, 2];\nlet b = 2;"],
    ['let a = "b c;\nlet b = 2;', "unclosed string", 'let a = "b c";\nlet b = 2;'],
  ])("mends %j", (text, message, mended) => {
    expect(shown(parse(program, text).errors, text)).toEqual([expect.stringContaining(message)]);
    expect(fixed(program, text)).toBe(mended);
  });

  test("leaves white space out of what was expected", () => {
    expect(failure(program, "let a = [1 = 2];")).toBe("let a = [1 «=» 2]; expected `,` or `]`, found `=`");
  });

  test("still yields its white space, in values and in spans, away from a mistake", () => {
    const item = seq(_, name, _).map((parts, span) => [parts, span]);
    const { value } = parse(delimited("(", separated(item, ","), ")"), "( a , b");
    expect(value).toEqual(parsed(delimited("(", separated(item, ","), ")"), "( a , b)"));
  });

  test("completes, colours and makes a tree of whole tokens", () => {
    expect(complete(program, "let a = 1 ", 10).map(({ text }) => text)).toEqual([";"]);
    const text = 'let ab = /* c */ [-1.5, "d e"];';
    expect(tokenize(program, text).map((token) => `${token.kind} ${token.text}`)).toEqual([
      ...["keyword let", "pattern ab", "punctuation =", "trivia /* c */", "punctuation [", "pattern -1.5"],
      ...["punctuation ,", 'pattern "d e"', "punctuation ]", "punctuation ;"],
    ]);
    const leaves = (node) => (node.children ? node.children.flatMap(leaves) : (node.style ?? []));
    expect(leaves(syntaxTree(program, text)).join(" ")).toBe(
      "keyword name operator comment punctuation number punctuation string punctuation punctuation",
    );
  });

  test("has comments that are a part of one pattern", () => {
    const lexeme = (parser) => terminated(parser, /(?:\s|#.*|\(\*[\s\S]*?\*\))*/);
    const pair = seq(lexeme("("), separated(lexeme(number), lexeme(",")), lexeme(")"));
    expect(tokenize(pair, "(1 # a\n(* b *))").map(({ text }) => text)).toEqual(["(", "1", "# a", "(* b *)", ")"]);
    expect(fixed(pair, "(1, 2 3)")).toBe("(1, 2, 3)");
  });

  test("keeps line breaks as tokens where most gaps stop at them", () => {
    const blanks = regex(/[ \t]*/);
    const lines = repeat(seq(blanks, name, blanks, "=", blanks, number, blanks, "\n"));
    expect(inspect(lines).trivia).toEqual(["/[\\t ]+/"]);
    expect(failure(lines, "a = 1 b = 2\n")).toBe("a = 1 «b» = 2\n expected end of line, found `b`");
  });

  test("takes out white space that may not stand, and puts in what must", () => {
    const call = seq(name, "(", _, name, _, ")", /[ \n]+/, string, _);
    expect(['f (a) "b"', 'f( a )"b"'].map((text) => fixed(call, text))).toEqual(['f(a) "b"', 'f( a ) "b"']);
  });

  test("a token that was lost goes back between the spaces that it left", () => {
    expect(fixed(program, "let a = 1;\nlet b  2;")).toBe("let a = 1;\nlet b = 2;");
  });
});

test("a lexed grammar accepts and yields what the written one does", () => {
  const counts = { valid: 0, invalid: 0 };
  const holds = (a, b, seed) => {
    const recipe = ["gaps", a, b];
    let engine: ReturnType<typeof engineFor>;
    try {
      engine = engineFor(nodeOf(grammarOf(recipe, false)), seed % 3 > 0);
      if (!engine.program.isLexed) return;
      for (const text of textsOf(recipe, false, seed)) {
        const run = (program) => {
          const { result, end } = interpret(program, jobOf(text, { recovery: "none" }));
          return result.status === "ok" ? { result, end } : "failed";
        };
        const expected = run(engine.written);
        expect(run(engine.program), JSON.stringify(text)).toEqual(expected);
        counts[expected === "failed" ? "invalid" : "valid"]++;
      }
    } catch (thrown) {
      if (!(thrown instanceof GrammarError)) throw thrown;
    }
  };
  const numRuns = 500 * Number(process.env.FUZZ_SCALE ?? 1);
  fc.assert(fc.property(recipes, recipes, fc.nat(), holds), { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns });
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(300);
});
