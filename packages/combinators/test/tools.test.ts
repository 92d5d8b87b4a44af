import {
  blockComment,
  choice,
  complete,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  learn,
  lineComment,
  operators,
  type Parser,
  quoted,
  repeat,
  separated,
  seq,
  tokenize,
  trace,
} from "@darn/combinators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const name = identifier({ reserved: ["let", "print", "true"] }).label("name");
const value: Parser<unknown> = lazy(() => choice(integer(), quoted(), keyword("true"), name, list));
const list = delimited("[", separated(value, ","), "]").context("list");
const statement = choice(seq(keyword("let"), name, "=", value, ";"), seq(keyword("print"), value, ";"));
const program = repeat(statement).skipping(choice(/\s+/, lineComment("#"), blockComment("/*", "*/")));

describe("complete", () => {
  const VALUES = ["<integer>", "<string>", "true", "<name>", "["];

  test.each([
    ["|", ["let", "print"]],
    ["pr|", ["print"]],
    ["let |", ["<name>"]],
    ["let x |", ["="]],
    ["let x = |", VALUES],
    ["print [1 |", [",", "]"]],
    ["print |??? the rest is not read", VALUES],
    ["let x 1; print [1 2]; let y |", ["="]],
    ["let x = 1\npri|", ["print"]],
    ["print [[1\nle|", ["let", "<name>"]],
    ["let print|", ["<name>"]],
    ["print 1; # pr|", []],
    ["print 1; /* pr|", []],
  ])("%s", (marked, offered) => {
    const all = complete(program, marked.replace("|", ""), marked.indexOf("|"));
    expect(all.map(({ kind, text }) => (kind === "label" ? `<${text}>` : text)).sort()).toEqual(offered.toSorted());
  });

  test("says what each completion replaces", () => {
    const all = complete(program, "print tr", 8);
    expect(all).toContainEqual({ kind: "text", text: "true", span: { start: 6, end: 8 } });
    expect(all).toContainEqual({ kind: "text", text: ";", span: { start: 8, end: 8 } });
  });

  const texts = (parser, text, options?) => complete(parser, text, text.length, options).map((item) => item.text);

  test("puts first what the text, or the samples, make likeliest", () => {
    const prints = "print 1;\n".repeat(5);
    expect(texts(program, prints)).toEqual(["print", "let"]);
    expect(texts(program, "print true;\nprint true;\nprint ")[0]).toBe("true");
    expect(texts(program, "", { statistics: learn(program, [prints]) })).toEqual(["print", "let"]);
  });

  test("leaves out what is hidden, also under a label and once it is begun", () => {
    const command = choice(keyword("delete"), keyword("debug").hide()).label("command");
    expect([texts(command, ""), texts(command, "de")]).toEqual([["delete"], ["delete"]]);
  });

  test("offers operators after a name only once the name has ended", () => {
    const sum = operators(name, ({ prefix, left }) => [prefix(keyword("not"), String), left(choice("+", "-"), String)]);
    const line = seq(sum, ";").skipping(/ +/);
    expect(["cou", "cou ", "no"].map((text) => texts(line, text).sort())).toEqual([
      [";", "name"],
      ["+", "-", ";"],
      [";", "name", "not"],
    ]);
  });

  test.each(["foo-", "foo-b"])("completes all of the name %s", (typed) => {
    const symbols = repeat(identifier({ pattern: /[a-z][a-z-]*/ })).skipping(" ");
    expect(complete(symbols, `a ${typed}`, 2 + typed.length)).toMatchObject([{ style: "name", span: { start: 2 } }]);
  });

  test("matches a keyword in any case, where the grammar does", () => {
    expect(complete(keyword("select", { ignoreCase: true }), "SEL", 3)).toMatchObject([{ text: "select" }]);
  });

  test("refuses an offset outside the input", () => {
    expect(() => complete(program, "a", 2)).toThrow(RangeError);
  });
});

describe("tokenize", () => {
  const tokens = (input, options?) =>
    tokenize(program, input, options).map(({ kind, label, text }) => `${kind}${label ? `/${label}` : ""} ${text}`);

  test("labels tokens as the grammar reads them", () => {
    expect(tokens('let letter = [1, "a b"]; # done')).toEqual([
      "keyword let",
      "pattern/name letter",
      "punctuation =",
      "punctuation [",
      "pattern/integer 1",
      "punctuation ,",
      'pattern/string "a b"',
      "punctuation ]",
      "punctuation ;",
      "trivia/comment # done",
    ]);
  });

  test("goes on past mistakes, and shows no token that recovery made up", () => {
    expect(tokens("print ? 1 print x")).toEqual([
      "keyword print",
      "invalid ?",
      "pattern/integer 1",
      "keyword print",
      "pattern/name x",
    ]);
  });

  test("keeps to a range", () => {
    expect(tokenize(program, "? print ?", { range: { start: 2, end: 7 } })).toEqual([
      { kind: "keyword", text: "print", span: { start: 2, end: 7 } },
    ]);
  });

  test("covers all but white space, in order, on any input", () => {
    const piece = fc.constantFrom(
      "let",
      "print",
      "x",
      "1",
      "=",
      ";",
      "[",
      "]",
      ",",
      '"',
      "#",
      "/*",
      "*/",
      " ",
      "\n",
      "😀",
    );
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 20 }), (input) => {
        const all = tokenize(program, input);
        expect(all.map(({ span }) => input.slice(span.start, span.end))).toEqual(all.map(({ text }) => text));
        expect(
          all
            .map(({ text }) => text)
            .join("")
            .replace(/\s/g, ""),
        ).toBe(input.replace(/\s/g, ""));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("trace", () => {
  const pair = seq(choice(integer(), name), ":", integer()).context("pair").skipping(" ");

  test("shows the named rules tried, with spans and outcomes", () => {
    expect(trace(pair, "a : 12").split("\n")).toEqual([
      '✓ pair 0..6 "a : 12"',
      "  ✗ integer 0",
      '  ✓ name 0..1 "a"',
      '    ✓ identifier 0..1 "a"',
      '  ✓ integer 4..6 "12"',
    ]);
  });

  test("does not recover, and ends with where the parse failed", () => {
    expect(trace(pair, "1 2").split("\n")).toEqual([
      "✗ pair 0",
      '  ✓ integer 0..1 "1"',
      "failed at 2: expected `:`, found `2`",
    ]);
  });

  test("stops at its limit", () => {
    expect(trace(pair, "a:1", { limit: 2 }).split("\n")).toEqual([
      "… pair 0",
      "  ✗ integer 0",
      "stopped after 2 rules",
    ]);
  });
});
