import { createRequire } from "node:module";
import * as darn from "@darn/combinators";
import { fromParjs, parjsErrors, parjsState, toParjs } from "@darn/combinators/parjs";
import { isIncomplete, report } from "@darn/errors";
import * as p from "parjs";
import { describe, expect, test } from "vitest";
import {
  accepts,
  contextNames,
  failure,
  parse,
  parsed,
  shown,
  sideLabels,
} from "../../combinators/test/support/outcomes.js";

// The module exports `then`, so a dynamic import of it never settles.
const c: typeof import("parjs/combinators") = createRequire(import.meta.url)("parjs/combinators");
const { choice, commit, delimited, integer, preceded, repeat, separated, seq, text } = darn;

const told = (parser, input, state?) => shown(parjsErrors(parser.parse(input, state)), input).join("\n");
const word = p.letter().pipe(c.many1(), c.stringify());
const pair = p.string("(").pipe(c.qthen(p.int()), c.thenq(","), c.then(p.int()), c.thenq(")"));
const port = p.int().pipe(c.must((n) => n < 65536 || { reason: "a port is below 65536" }));
const list = delimited("[", separated(integer(), ","), "]").context("list").skipping(/ +/);
const odd = integer().validate((n) => n % 2 === 1 && { severity: "warning", message: "odd" });

describe("parjsErrors", () => {
  test.each([
    [p.string("while"), "«whale» expected `while`, found `whale`"],
    [p.caseString("select"), "«x» expected `select`, found `x`"],
    [p.string("'"), "«x» expected `'`, found `x`"],
    [p.string(" OR ").pipe(c.or("b")), "«x» expected ` OR ` or `b`, found `x`"],
    [p.anyStringOf("a", "bc"), "«x» expected `a` or `bc`, found `x`"],
    [p.anyCharOf("+-"), "«x» expected `+` or `-`, found `x`"],
    [p.noCharOf("x"), "«x» expected another character, found `x`"],
    [p.regexp(/\d+/), "«x» expected text matching /\\d+/, found `x`"],
    [p.digit(), "«x» expected digit, found `x`"],
    [p.hex(), "«x» expected hex digit, found `x`"],
    [p.int({ base: 2 }), "«x» expected integer in base 2, found `x`"],
    [p.float(), "«x» expected number, found `x`"],
    [p.newline(), "«x» expected end of line, found `x`"],
    [p.int(), "1«.» expected end of input, found `.`"],
    [p.string("a"), "«3.14» expected `a`, found `3.14`"],
    [p.int(), '«"a b"» expected integer, found a string'],
    [p.int(), "«👩‍🚀» expected integer, found `👩‍🚀`"],
    [pair, "(1«;»2) expected `,`, found `;`"],
    [pair, "(1,«» expected integer, found end of input"],
    [pair.pipe(c.or(p.int(), "nil", "nil")), "«x» expected `(`, integer or `nil`, found `x`"],
    [p.string("ab").pipe(c.many1()), "«x» expected `ab`, found `x`"],
    [p.string("x").pipe(c.not()), "«x» unexpected `x`"],
    [p.int().expects("a count"), "«x» expected count, found `x`"],
    [p.int().expects("expecting a count"), "«x» expected count, found `x`"],
    [word.expects("a name").pipe(c.or(p.int())), "«?» expected name or integer, found `?`"],
    [p.int().pipe(c.or(pair)).expects("a value"), "«?» expected value, found `?`"],
    [p.string("=").pipe(c.then(p.int().pipe(c.or(pair)).expects("a value"))), "=«?» expected value, found `?`"],
    [pair.expects("a pair"), "(«?» expected integer, found `?`"],
    [p.string(":").pipe(c.then(port)), ":«70000» a port is below 65536"],
    [p.string("a").pipe(c.then(p.fail("not supported yet"))), "a«b» not supported yet"],
    [p.nope("use AND OR NOT").pipe(c.map(String)), "«x» use AND OR NOT"],
  ])("parjs's reason in Darn's words, case %#", (parser, expected) => {
    const [marked] = /^.*?«.*?»\S*/.exec(expected);
    expect(told(parser, marked.replace(/[«»]/g, ""))).toBe(expected);
  });

  test("places the end of the input after the last token", () => {
    const parser = p.string("a").pipe(c.then(p.whitespace(), "b"));
    expect(told(parser, "a \n")).toBe("a«» \n expected `b`, found end of input");
    expect(isIncomplete(parjsErrors(parser.parse("a ")))).toBe(true);
  });

  test("gives the stack as contexts, outermost first, in plain data", () => {
    const errors = parjsErrors(pair.expects("a pair").pipe(c.manySepBy(" ")).expects("a row").parse("(1,2) (3"));
    expect(contextNames(errors).slice(0, 3)).toEqual(["row", "pair", "then"]);
    expect(JSON.parse(JSON.stringify(errors))).toEqual(errors);
  });

  test("keeps the tree of a deep failure small", () => {
    const nested = c.later();
    nested.init(nested.pipe(c.between("(", ")"), c.or("x")));
    expect(contextNames(parjsErrors(nested.parse("(".repeat(100))))).toHaveLength(12);
  });

  test("gives nothing for a success, and refuses what is no result", () => {
    expect(parjsErrors(p.int().parse("1"))).toEqual([]);
    expect(() => parjsErrors(integer().parse("x") as never)).toThrow(/takes what a parjs parser/);
  });
});

describe("fromParjs", () => {
  test("runs at the offset of the whole input, between trivia", () => {
    const spanned = fromParjs(p.position().pipe(c.then(p.int()))).map((value, span) => [value, span]);
    expect(parsed(preceded("=", spanned).skipping(/ +/), "=  42 ")).toEqual([[3, 42], { start: 3, end: 5 }]);
  });

  test("backtracks after a soft failure, also one that consumed input", () => {
    expect(parsed(choice(fromParjs(pair), "x"), "x")).toBe("x");
    expect(parsed(choice(fromParjs(port), /\d+/), "70000")).toBe("70000");
  });

  test("commits after a hard or a fatal failure", () => {
    expect(failure(choice(fromParjs(pair), "(x"), "(x")).toBe("(«x» expected integer, found `x`");
    expect(failure(darn.optional(fromParjs(p.fail({ kind: "Fatal", reason: "no" }))), "")).toBe("«» no");
  });

  test("joins the expected set, and takes labels and contexts", () => {
    const value = choice("nil", fromParjs(p.float()), fromParjs(word));
    expect(failure(value, "?")).toBe("«?» expected `nil`, number or letter, found `?`");
    const point = fromParjs(pair).label("point").context("point");
    expect(failure(point, "whale")).toBe("«whale» expected point, found `whale`");
    expect(sideLabels(parse(point, "(1;", { recovery: "none" }).errors, "(1;")).toEqual(["«(»1; in this point"]);
  });

  test("shows the message of a must on the value", () => {
    expect(failure(preceded(":", fromParjs(port)), ":70000")).toBe(":«70000» a port is below 65536");
  });

  test.each([
    ["[1 2, 3]", [1, 2, 3]],
    ["[1, ?, 3]", [1, 3]],
    ["[1, -, 3]", [1, 3]],
    ["[1, 2", [1, 2]],
  ])("recovers in %s", (input, value) => {
    const result = parse(delimited("[", separated(fromParjs(p.int()), ","), "]").skipping(/ +/), input);
    expect(result).toMatchObject({ status: "recovered", value });
    expect(result.errors).toHaveLength(1);
  });

  test("refuses what is no parjs parser, and a repetition that would not end", () => {
    expect(() => fromParjs(p.int as never)).toThrow(darn.GrammarError);
    expect(() => fromParjs(integer() as never)).toThrow(darn.GrammarError);
    expect(() => repeat(fromParjs(p.whitespace())).parse("x")).toThrow(darn.GrammarError);
  });
});

describe("user state", () => {
  const noted = word.pipe(
    c.each((name, state) => {
      state.count++;
      state.seen.names.push(name);
      state.lengths.set(name, name.length);
    }),
  );
  const fresh = () => ({ count: 0, seen: { names: [] }, lengths: new Map() });

  test("backtracks at any depth, and leaves the initial value alone", () => {
    const name = fromParjs(noted);
    const parser = preceded(repeat(choice(seq(name, "!"), seq(name, "?"))), parjsState.value);
    const initial = fresh();
    expect(parsed(parser, "a?bc!", { state: [parjsState.startingAt(initial)] })).toEqual({
      count: 2,
      seen: { names: ["a", "bc"] },
      lengths: new Map([
        ["a", 1],
        ["bc", 2],
      ]),
    });
    expect(initial).toEqual(fresh());
  });

  test("counts each match once, however often recovery runs it", () => {
    const parser = preceded(separated(fromParjs(noted), ","), parjsState.value).skipping(/ +/);
    const result = parse(parser, "a, b c, d", { state: [parjsState.startingAt(fresh())] });
    expect(result.value.seen.names).toEqual(["a", "b", "c", "d"]);
  });

  test("is there when a token is matched only to word an error", () => {
    const parser = separated(darn.token(fromParjs(noted)), ",").skipping(/ +/);
    expect(parse(parser, "a b", { state: [parjsState.startingAt(fresh())] }).value).toEqual(["a", "b"]);
  });

  test("keeps cycles and sharing, and shares instances of classes", () => {
    const ring = { next: {}, when: new Date(0) };
    ring.next = ring;
    const check = p.state().pipe(c.map((s) => [s.a === s.b, s.a.next === s.a, s.a.when === ring.when]));
    const state = [parjsState.startingAt({ a: ring, b: ring })];
    expect(parsed(fromParjs(check), "", { state })).toEqual([true, true, true]);
  });

  test("goes from parjs to Darn and back", () => {
    const doubling = parjsState.update("*", (state) => ({ count: Number(state.count) * 2 }));
    const adding = p.string("+").pipe(c.each((_, state) => state.count++));
    const parser = adding.pipe(c.or(toParjs(doubling)), c.many(), c.qthen(p.state()));
    expect({ ...(parser.parse("+*+*", { count: 1, gone: true }).value as object) }).toEqual({ count: 10 });
  });

  test("fills the caller's collections, as parjs alone does", () => {
    const state = fresh();
    expect(toParjs(separated(fromParjs(noted), ",")).parse("a,b", state).isOk).toBe(true);
    expect([state.seen.names, state.lengths.size]).toEqual([["a", "b"], 2]);
  });

  test("is untouched by a Darn grammar that fails", () => {
    const state = fresh();
    toParjs(seq(fromParjs(noted), "!")).parse("a?", state);
    expect(state).toEqual(fresh());
  });

  test("Darn's own variables pass through parjs", () => {
    const count = darn.state(0);
    const ticks = fromParjs(toParjs(count.update("x", (n) => n + 1)).pipe(c.many()));
    expect(parsed(preceded(ticks, count.value), "xxx", { state: [count.startingAt(10)] })).toBe(13);
  });
});

describe("toParjs", () => {
  test("works in a pipe, with spans in the whole input", () => {
    const spans = toParjs(list.map((_, span) => span)).pipe(c.manySepBy(";"), c.between("<", ">"));
    expect([...spans.parse("<[1];[2, 3]>").value]).toEqual([
      { start: 1, end: 4 },
      { start: 5, end: 11 },
    ]);
    expect(toParjs(text("a").to(undefined)).parse("a").isOk).toBe(true);
  });

  test.each([
    ["no token", list, "  x", "Soft", 0, "expecting `[`"],
    ["part of a token", darn.quoted(), '"ab', "Soft", 0, "expecting string"],
    ["a refused token", darn.identifier({ reserved: ["if"] }), "if", "Soft", 0, "expecting identifier"],
    ["a token", list, "[1 2]", "Hard", 3, "expected `,` or `]`, found `2`"],
    ["a commit", commit("a"), "b", "Hard", 0, "expected `a`, found `b`"],
    ["an invalid value", integer().validate(() => "too big"), "300", "Hard", 0, "too big"],
  ])("after %s", (_, parser, input, kind, position, reason) => {
    expect(toParjs(parser).parse(input)).toMatchObject({ trace: { kind, position, reason } });
  });

  test("backtracks within the grammar, and lets parjs go on after a soft failure only", () => {
    const parser = toParjs(choice(seq("a", "b"), seq("a", "c"))).pipe(c.or("x", "ad"));
    expect(["ac", "x", "ad"].map((input) => parser.parse(input).kind)).toEqual(["OK", "OK", "Hard"]);
  });

  test("parjsErrors gives the grammar's own errors", () => {
    const input = "[1 2]";
    const errors = parjsErrors(toParjs(list).pipe(c.many(), c.map(String)).parse(input));
    expect(errors).toEqual(list.parse(input, { recovery: "none" }).errors);
  });

  test.each([
    [toParjs(list).pipe(c.or("nil")), "?", "«?» expected `[` or `nil`, found `?`"],
    [toParjs(list).pipe(c.many()), "[1]?", "[1]«?» expected `[` or end of input, found `?`"],
    [toParjs(list).expects("a list"), "?", "«?» expected list, found `?`"],
    [toParjs(list).pipe(c.map(String)).expects("a list"), "?", "«?» expected list, found `?`"],
    [p.string("=").pipe(c.then(toParjs(list))), "=?", "=«?» expected `[`, found `?`"],
    [toParjs(repeat(seq("a", "=", integer()))), "a=1a=?", "a=1a=«?» expected integer, found `?`"],
    [toParjs(darn.quoted()).pipe(c.or(p.int())), '"ab', '"ab«» expected `"`, found end of input'],
  ])("errors that span both libraries, case %#", (parser, input, expected) => {
    expect(told(parser, input)).toBe(expected);
  });

  test("does not diagnose soft failures in a loop", () => {
    let explained = 0;
    const item = toParjs(text("a").explain(() => void explained++));
    expect(item.pipe(c.or("b"), c.many()).parse("b".repeat(1000)).value).toHaveLength(1000);
    expect(explained).toBeLessThanOrEqual(1);
  });

  test("collects warnings in the user state, each once", () => {
    const darnWarnings = [];
    const item = toParjs(odd);
    const parser = item.pipe(c.backtrack(), c.qthen(item), c.manySepBy(","));
    expect(parser.parse("1,2,3", { darnWarnings }).isOk).toBe(true);
    expect(shown(darnWarnings, "1,2,3")).toEqual(["«1»,2,3 odd", "1,2,«3» odd"]);
    expect(report(parjsErrors(parser.parse("1,2?"))).map(({ severity }) => severity)).toEqual(["warning", "error"]);
  });

  test("rules of both libraries can call each other", () => {
    const value = c.later();
    const array = delimited(
      "[",
      separated(
        darn.lazy(() => fromParjs(value)),
        ",",
      ),
      "]",
    );
    value.init(toParjs(array).pipe(c.or(toParjs(odd), "nil")));
    expect(value.parse("[[2],nil]").value).toEqual([[2], "nil"]);
    expect(shown(parse(array, "[[1]]").errors, "[[1]]")).toEqual(["[[«1»]] odd"]);
    expect(failure(array, "[[2;]]")).toBe("[[2«;»]] expected `,` or `]`, found `;`");
    expect(accepts(array, "[[[]]]")).toBe(true);
  });

  test("a failure under many crossings takes linear time", () => {
    let scans = 0;
    const value = c.later();
    const counted = p.result(0).pipe(
      c.each(() => expect(++scans).toBeLessThan(2000)),
      c.qthen(value),
    );
    value.init(toParjs(delimited("[", separated(fromParjs(counted), ","), "]")));
    expect(told(value, `${"[[],".repeat(40)}?`)).toMatch(/,«\?» expected `\[`, found `\?`$/);
  });
});
