import {
  aligned,
  block,
  blockComment,
  charIn,
  choice,
  commit,
  delimited,
  end,
  fallback,
  float,
  type Infer,
  identifier,
  integer,
  keyword,
  keywords,
  lazy,
  lineComment,
  lines,
  lookahead,
  mistake,
  node,
  not,
  operators,
  optional,
  type Parser,
  preceded,
  quoted,
  record,
  regex,
  repeat,
  separated,
  seq,
  skipUntil,
  state,
  terminated,
  text,
  token,
} from "@darn/combinators";
import { fromParjs, toParjs } from "@darn/combinators/parjs";
import type { Span } from "@darn/errors";
import { int, type Parjser } from "parjs";
import { expectTypeOf, test } from "vitest";

/** `toEqualTypeOf` tells `any` from every other type, so each check of a value's type also rules it out. */
declare function valueIn<T>(parser: Parser<T>): { value: T };

const number = integer();

test("terminals", () => {
  expectTypeOf(valueIn(seq(text("a"), keyword("if"), "b", regex(/c/), /d/, end))).toEqualTypeOf<{
    value: ["a", "if", "b", string, string, undefined];
  }>();
  expectTypeOf(
    valueIn(seq(identifier(), float(), quoted(), lineComment("#"), blockComment("(", ")"), charIn("ab"))),
  ).toEqualTypeOf<{ value: [string, number, string, string, string, string] }>();
});

test("sequences and choices of any length", () => {
  const long = seq("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", number);
  expectTypeOf<Infer<typeof long>[17]>().toEqualTypeOf<number>();
  expectTypeOf(valueIn(choice("a", number, seq("b")))).toEqualTypeOf<{ value: "a" | number | ["b"] }>();
  expectTypeOf(valueIn(record("let", { name: /\w+/ }, "=", { size: number, unit: optional("px") }))).toEqualTypeOf<{
    value: { name: string; size: number; unit: "px" | undefined };
  }>();
});

test("wrappers keep the type", () => {
  const all = seq(
    preceded("a", number),
    terminated(number, "a"),
    delimited("(", number, ")"),
    lookahead(number),
    token(number),
    commit(number),
    lazy(() => number),
    aligned(number),
    mistake(number, "no"),
    number
      .label("a")
      .context("b")
      .hide()
      .explain("c")
      .memo()
      .skipping(" ")
      .validate(() => undefined),
  );
  expectTypeOf<Infer<typeof all>[number]>().toEqualTypeOf<number>();
  expectTypeOf(valueIn(seq(repeat(number), separated("a", ","), block(number), not("a")))).toEqualTypeOf<{
    value: [number[], "a"[], number[], undefined];
  }>();
});

test("results", () => {
  expectTypeOf(valueIn(optional(number, null))).toEqualTypeOf<{ value: number | null }>();
  expectTypeOf(valueIn(number.map((n, span) => ({ n, span })))).toEqualTypeOf<{ value: { n: number; span: Span } }>();
  expectTypeOf(valueIn(number.to("one"))).toEqualTypeOf<{ value: "one" }>();
  expectTypeOf(valueIn(number.matchedText())).toEqualTypeOf<{ value: string }>();
  expectTypeOf(valueIn(number.chain(() => repeat("x")))).toEqualTypeOf<{ value: "x"[] }>();
  expectTypeOf(valueIn(choice("a", number).filter((item) => typeof item === "number"))).toEqualTypeOf<{
    value: number;
  }>();
});

test("recovery widens the type only by what it can yield", () => {
  expectTypeOf(valueIn(number.recover(skipUntil(";")))).toEqualTypeOf<{ value: number }>();
  expectTypeOf(valueIn(number.recover(fallback(/\w+/)))).toEqualTypeOf<{ value: number | string }>();
  expectTypeOf(valueIn(number.placeholder(null))).toEqualTypeOf<{ value: number | null }>();
  expectTypeOf(valueIn(number.placeholder((span) => span))).toEqualTypeOf<{ value: number | Span }>();
});

test("the status narrows the value", () => {
  const result = number.parse("");
  expectTypeOf(result.value).toEqualTypeOf<number | undefined>();
  if (result.status !== "failed") expectTypeOf(result.value).toEqualTypeOf<number>();
  const prefix = number.parsePrefix("");
  if (prefix.status === "ok") expectTypeOf([prefix.value, prefix.end]).toEqualTypeOf<number[]>();
  expectTypeOf(number.parseOrThrow("")).toEqualTypeOf<number>();
});

test("operators and state type their callbacks", () => {
  operators(number, ({ left, postfix }) => [
    left(choice("+", "-"), (...parts) => {
      expectTypeOf(parts).toEqualTypeOf<[number, "+" | "-", number, Span]>();
      return 0;
    }),
    // @ts-expect-error an operator yields the type of its operand
    postfix("!", () => "text"),
  ]);
  const count = state(0);
  expectTypeOf(
    valueIn(
      seq(
        count.update("x", (n) => n + 1),
        count.value,
      ),
    ),
  ).toEqualTypeOf<{ value: ["x", number] }>();
  // @ts-expect-error the variable holds numbers
  count.update("x", (_, x) => x);
  // @ts-expect-error the variable holds numbers
  count.startingAt("0");
});

test("the bridge to parjs", () => {
  expectTypeOf(valueIn(fromParjs(int()))).toEqualTypeOf<{ value: number }>();
  expectTypeOf(toParjs(repeat(number)).parse("").value).toEqualTypeOf<number[]>();
  expectTypeOf(toParjs(number)).toExtend<Parjser<number>>();
});

test("wrong uses do not compile", () => {
  expectTypeOf(number).toExtend<Parser<number | string>>();
  expectTypeOf(number).not.toExtend<Parser<string>>();
  expectTypeOf(number).not.toHaveProperty("then");
  // @ts-expect-error a number is no parser
  seq(1);
  // @ts-expect-error the value is a number
  number.map((value: string) => value);
  // @ts-expect-error `true` is no verdict: it could mean either
  number.validate(() => true);
  // @ts-expect-error no such strategy
  number.parse("", { recovery: "guess" });
});

test("keywords and tree nodes keep their literal types", () => {
  const k = keywords(["let", "in"]);
  const tree = choice(node("let", k.let, { name: identifier({ reserved: k }) }), node({ type: "In" }, { word: k.in }));
  expectTypeOf(valueIn(lines(tree))).toEqualTypeOf<{
    value: ({ kind: "let"; name: string; span: Span } | { type: "In"; word: "in"; span: Span })[];
  }>();
  // @ts-expect-error: it was not declared.
  k.if;
});
