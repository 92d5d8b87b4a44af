import {
  blockComment,
  choice,
  commit,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
  lookahead,
  not,
  optional,
  type Parser,
  preceded,
  quoted,
  regex,
  repeat,
  separated,
  seq,
  state,
  text,
  token,
} from "@darn/combinators";
import { dump, report } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accepts, contextNames, failure, parse, parsed, shown, sideLabels } from "./support/outcomes.js";

const number = integer().label("number");
const name = identifier().label("name");
const spanOf = (parser) => parser.map((_, { start, end }) => [start, end]);
const errorsOf = (parser, input) => parse(parser, input, { recovery: "none" }).errors;

describe("choice is ordered, and backtracks until a commit", () => {
  test("the first alternative that matches wins, and is not given up", () => {
    expect(parsed(choice(text("a").to(1), text("a").to(2)), "a")).toBe(1);
    expect(accepts(choice("a", "ab"), "ab")).toBe(false);
    expect(accepts(seq(repeat("a"), "a"), "aa")).toBe(false);
  });

  const backtracking = [
    ["choice", (p) => choice(p, "")],
    ["optional", (p) => optional(p)],
    ["repeat", (p) => repeat(p)],
    ["separated", (p) => separated(p, ",")],
    ["a choice around a token", (p) => choice(token(p), "")],
    ["a choice around a group", (p) => choice(delimited("", p, ""), "")],
    ["a choice around a memo", (p) => choice(p.memo(), "")],
  ];

  test.each(backtracking)("%s gives back what a failed part consumed", (_, wrap) => {
    expect(accepts(seq(wrap(seq("a", "b")), "a", "c"), "ac")).toBe(true);
  });

  test.each(backtracking)("%s gives up after a commit", (_, wrap) => {
    expect(failure(seq(wrap(seq("a", commit("b"))), "a", "c"), "ac")).toBe("a«c» expected `b`, found `c`");
  });

  test("a list gives back a separator with no item after it", () => {
    expect(parsed(seq(separated("a", ","), ",", "b"), "a,a,b")).toEqual([["a", "a"], ",", "b"]);
  });

  test("a commit binds only its own parser, and only once it is reached", () => {
    expect(accepts(choice(seq(commit("a"), "b"), "ac"), "ac")).toBe(true);
    expect(accepts(choice(seq("a", commit("b")), "c"), "c")).toBe(true);
    expect(accepts(commit(choice(seq("a", "b"), "ac")), "ac")).toBe(true);
  });

  test("lookahead and not contain a commit", () => {
    expect(accepts(choice(lookahead(commit("b")), "a"), "a")).toBe(true);
    expect(accepts(seq(not(commit("b")), "a"), "a")).toBe(true);
  });
});

describe("trivia is declared once", () => {
  const trivia = choice(/\s+/, lineComment("#"), blockComment("/*", "*/"));
  const pair = seq(name, "=", number);

  test("any run of it may stand round every terminal", () => {
    const run = fc.array(fc.constantFrom(" ", "\n", "# c\n", "/* = */")).map((pieces) => pieces.join(""));
    const parser = pair.skipping(trivia);
    fc.assert(
      fc.property(run, run, run, run, (a, b, c, d) => {
        expect(parsed(parser, `${a}x${b}=${c}1${d}`)).toEqual(["x", "=", 1]);
      }),
      { seed: 1 },
    );
  });

  test("none is skipped inside a token, or without a declaration", () => {
    const tag = token(seq("#", name)).skipping(" ");
    expect([" #a ", "# a"].map((input) => accepts(tag, input))).toEqual([true, false]);
    expect(accepts(pair, "x = 1")).toBe(false);
  });

  test("scopes nest, as in string interpolation", () => {
    const sum: Parser<unknown> = lazy(() => separated(choice(number, template), "+").skipping(" "));
    const template = token(delimited("'", repeat(choice(/[^'{]+/, delimited("{", sum, "}"))), "'"));
    expect(parsed(sum, " 1 + ' a { 2 + ' b' } c' ")).toEqual([1, [" a ", [2, [" b"]], " c"]]);
  });

  test("an inner scope replaces the outer one", () => {
    const parser = seq("a", seq("b", "c").skipping("_"), "d").skipping(" ");
    expect(["a b_c d", "a b c d", "a b_c d_"].map((input) => accepts(parser, input))).toEqual([true, false, false]);
  });

  test("spans exclude it", () => {
    expect(parsed(spanOf(pair).skipping(trivia), " /* */ x = 1 # c")).toEqual([7, 12]);
    expect(parsed(spanOf(pair.skipping(trivia)), "  x = 1  ")).toEqual([2, 7]);
    expect(parsed(spanOf(seq(optional("-"), name, optional("!"))).skipping(trivia), "  x  ")).toEqual([2, 3]);
  });

  test("it is never expected", () => {
    expect(failure(pair.skipping(trivia), "x /* */ ?")).toBe("x /* */ «?» expected `=`, found `?`");
    expect(failure(pair.skipping(trivia), "x / 1")).toBe("x «/» 1 expected `=`, found `/`");
  });

  test("the end of the input is placed after the last token", () => {
    expect(failure(pair.skipping(trivia), "x = # c\n")).toBe("x =«» # c\n expected number, found end of input");
  });
});

describe("the furthest failure is the error", () => {
  const abc = seq("a", "+", "c");

  test.each([
    ["a later alternative", choice(abc, "z")],
    ["an earlier alternative", choice("z", abc)],
    ["an alternative that matched less", choice(abc, "a")],
    ["an optional", optional(abc)],
    ["a repetition", repeat(abc)],
    ["a list", separated(abc, ",")],
  ])("despite %s", (_, parser) => {
    expect(failure(parser, "a+?")).toBe("a+«?» expected `c`, found `?`");
  });

  test("ties unite in the grammar's order, with no duplicates", () => {
    const parser = seq(optional("z"), repeat("b"), choice("z", "a", "b"));
    expect(failure(parser, "?")).toBe("«?» expected `z`, `b` or `a`, found `?`");
    expect(errorsOf(parser, "?")[0]).toMatchObject({ expected: [{ text: "z" }, { text: "b" }, { text: "a" }] });
  });

  test("sets from different offsets never mix", () => {
    expect(failure(seq(optional("-"), "(", optional("+"), ")"), "(?")).toBe("(«?» expected `+` or `)`, found `?`");
  });

  test("what could have made a token longer is not expected after it", () => {
    expect(failure(seq(token(repeat("a", { min: 1 })), ";"), "aa?")).toBe("aa«?» expected `;`, found `?`");
  });
});

describe("a label names only what its parser expected at its own start", () => {
  const point = seq("(", number, ")").label("point");

  test("at the start, also after trivia, and the outermost wins", () => {
    expect(failure(point.skipping(" "), "  ?")).toBe("  «?» expected point, found `?`");
    expect(failure(point.skipping(" ").label("shape"), "  ?")).toBe("  «?» expected shape, found `?`");
  });

  test("a failure further in keeps its words and its place", () => {
    expect(failure(point, "(?")).toBe("(«?» expected number, found `?`");
    expect(failure(seq("(", number).hide(), "(?")).toBe("(«?» expected number, found `?`");
  });

  test("it leaves the expectations of its neighbours alone", () => {
    expect(failure(seq(optional("-"), choice(point, "nil")), "?")).toBe("«?» expected `-`, point or `nil`, found `?`");
  });

  test("it names a parser that matched nothing", () => {
    const signs = repeat(choice("+", "-")).label("sign");
    expect(failure(seq(signs, number), "?")).toBe("«?» expected sign or number, found `?`");
  });

  test("it erases no custom message", () => {
    expect(failure(number.filter((n) => n > 0, "not zero").label("count"), "0")).toBe("«0» not zero");
    expect(failure(number.explain("digits, please").label("count"), "?")).toBe("«?» digits, please");
    expect(failure(number.validate(() => "no").label("count"), "1")).toBe("«1» no");
  });

  test("a bare terminal names itself, and a pattern is the last resort", () => {
    expect(failure(choice("+", keyword("if"), /\d+/i), "?")).toBe(
      "«?» expected `+`, `if` or text matching /\\d+/i, found `?`",
    );
  });
});

describe("a context records its name and where it began", () => {
  const list: Parser<unknown> = delimited(
    "[",
    separated(
      choice(
        number,
        lazy(() => list),
      ),
      ",",
    ),
    "]",
  );
  const binding = seq(keyword("let"), name, "=", list).context("binding").skipping(" ");

  test("the innermost one gets a label", () => {
    expect(sideLabels(errorsOf(binding, " let x ?"), " let x ?")).toEqual([" «let» x ? in this binding"]);
  });

  test("delimited records its opener with no help", () => {
    const errors = errorsOf(binding, "let x = [[1 ?");
    expect(contextNames(errors)).toEqual(["binding", "[", "["]);
    expect(sideLabels(errors, "let x = [[1 ?")).toEqual(["let x = [«[»1 ? inside this `[`"]);
  });

  test("one that has ended, or has not begun, gets no label", () => {
    expect(sideLabels(errorsOf(binding, "let x = [] ?"), "let x = [] ?")).toEqual([]);
    expect(sideLabels(errorsOf(binding, "?"), "?")).toEqual([]);
  });

  test("alternatives that got equally far keep their own", () => {
    const parser = choice(seq(name, "(").context("call"), seq(name, "=").context("assignment"));
    expect(dump(errorsOf(parser, "f?")).split("\n")).toEqual([
      "alternatives",
      "  context call 0..1",
      '    expected "(" found "?" 1..2',
      "  context assignment 0..1",
      '    expected "=" found "?" 1..2',
    ]);
  });
});

describe("what was found is a whole token", () => {
  const parser = seq(";", choice("<=", "<", keyword("else"), quoted(), regex(/\d+\.\d+/).label("number")));

  test.each([
    ["«<=»1", "`<=`"],
    ["«1.25»;", "`1.25`"],
    ['«"a b"»;', "a string"],
    ["«else»;", "keyword `else`"],
    ["«elsewhere»;", "`elsewhere`"],
    ["«größe» x", "`größe`"],
    ["«👩‍🚀»!", "`👩‍🚀`"],
    ["«?»?", "`?`"],
  ])("%s", (marked, found) => {
    expect(failure(parser, marked.replace(/[«»]/g, ""))).toBe(`${marked} expected \`;\`, found ${found}`);
  });
});

describe("warnings, validation errors and state belong to the path taken", () => {
  const abandoning = [
    ["an alternative", (p) => choice(seq(p, "!"), "")],
    ["an optional", (p) => optional(seq(p, "!"))],
    ["a round of a repetition", (p) => repeat(seq(p, "!"))],
    ["a lookahead", (p) => lookahead(p)],
    ["a not", (p) => not(seq(p, "!"))],
    ["a refused filter", (p) => optional(p.filter(() => false))],
  ];
  const warned = text("x").validate(() => ({ severity: "warning", message: "hm" }));
  const count = state(0);

  test.each(abandoning)("they vanish with %s", (_, abandon) => {
    expect(parse(seq(abandon(warned), "x"), "x").errors).toEqual([]);
    expect(parse(seq(abandon(text("x").validate(() => "no")), "x"), "x")).toMatchObject({ status: "ok", errors: [] });
    expect(parsed(preceded(seq(abandon(count.update("x", (n) => n + 1)), "x"), count.value), "x")).toBe(0);
  });

  test("they come once from the path taken, also through a memo or an unread value", () => {
    for (const item of [warned, warned.memo(), warned.to(1), warned.matchedText(), token(warned)]) {
      const result = parse(choice(preceded(item, "!"), preceded(item, "?")), "x?");
      expect(result.status).toBe("ok");
      expect(shown(result.errors, "x?")).toEqual(["«x»? hm"]);
    }
  });

  test("a validation error does not make a choice go on", () => {
    const result = parse(
      choice(
        text("x")
          .validate(() => "no")
          .to(1),
        text("x").to(2),
      ),
      "x",
    );
    expect(result).toMatchObject({ status: "recovered", value: 1 });
    expect(report(result.errors)).toHaveLength(1);
  });
});
