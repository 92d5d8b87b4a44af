/** Faults that users of other parser libraries have met, each on one small input. Every parse runs on both engines. */
import { runInNewContext } from "node:vm";
import {
  block,
  blockComment,
  choice,
  complete,
  delimited,
  GrammarError,
  identifier,
  insertMissing,
  integer,
  lazy,
  lineComment,
  lookahead,
  operators,
  optional,
  type Parser,
  preceded,
  quoted,
  regex,
  repeat,
  separated,
  seq,
  skipUntil,
  state,
  terminated,
  text,
} from "@darn/combinators";
import { report } from "@darn/errors";
import { expect, test } from "vitest";
import { generatesCode, takenByCompiler } from "./support/compiled.js";
import { accepts, failure, parse, parsed, shown, sideLabels } from "./support/outcomes.js";

const name = identifier().label("name");
const number = integer().label("number");
const digit = regex(/\d/).label("digit");
const group = (open, close) =>
  delimited(
    open,
    separated(
      lazy(() => nested),
      ",",
    ),
    close,
  );
const nested: Parser<unknown> = choice(number, group("[", "]"), group("(", ")"));

test("a repetition does not hide the error in its last round", () => {
  expect(failure(repeat(seq(name, "=", number, ";")), "a=1;b=;")).toBe("a=1;b=«;» expected number, found `;`");
});

test("a choice reports its deepest alternative, or else all of them", () => {
  const list = delimited(
    "[",
    separated(
      lazy(() => value),
      ",",
    ),
    "]",
  ).label("list");
  const value: Parser<unknown> = choice(list, quoted(), number);
  expect(failure(value, "[1,?]")).toBe("[1,«?»] expected list, string or number, found `?`");
  expect(sideLabels(parse(value, "[1,?]", { recovery: "none" }).errors, "[1,?]")).toEqual(["«[»1,?] inside this `[`"]);
  expect(failure(value, "?")).toBe("«?» expected list, string or number, found `?`");
});

test("a label does not swallow an error further in", () => {
  const hex = regex(/[\da-f]/).label("a hex digit");
  expect(failure(seq("#", hex, hex, hex).label("colour"), "#12z")).toBe("#12«z» expected a hex digit, found `z`");
});

test("expectations do not leak from an optional or a lookahead", () => {
  expect(failure(seq(optional("-"), "x", digit), "xy")).toBe("x«y» expected digit, found `y`");
  expect(failure(seq(lookahead(seq("p", /./, optional("!"))), "p", "r"), "pq")).toBe("p«q» expected `r`, found `q`");
});

test("words that start alike are expected once each, and found whole", () => {
  expect(failure(choice("while", "when", seq("while", "!")), "whale")).toBe(
    "«whale» expected `while` or `when`, found `whale`",
  );
});

test("a validation error lies on exactly its text", () => {
  const byte = integer()
    .validate((n) => n >= 256 && "a byte is below 256")
    .skipping(" ");
  expect(shown(parse(byte, " 300 ").errors, " 300 ")).toEqual([" «300»  a byte is below 256"]);
});

test("an optional backtracks with no help", () => {
  expect(parsed(seq(optional(seq("a", "b")), "a", "c"), "ac")).toEqual([undefined, "a", "c"]);
});

test.each([
  ["[1, (2]", "[1, «(»2]"],
  ["/* note", "«/*» note"],
  ["1 /* note", "1 «/*» note"],
])("what is left open in %s is one error, with a label on the opener", (input, opener) => {
  const { errors } = parse(repeat(nested).skipping(choice(" ", blockComment("/*", "*/"))), input);
  expect(report(errors)).toHaveLength(1);
  expect(sideLabels(errors, input)).toContainEqual(expect.stringContaining(opener));
});

test.each(["", " \n ", "// only this", "/* and */ // this\n"])("%j holds no tokens", (input) => {
  expect(parsed(repeat(name).skipping(choice(/\s+/, lineComment("//"), blockComment("/*", "*/"))), input)).toEqual([]);
});

test("a repetition of what can be empty is refused", () => {
  expect(() => repeat(repeat("a")).parse("aa")).toThrow(GrammarError);
});

test.each(["let", "@@@"])("recovery ends on %s, with one error", (input) => {
  const statement = seq("let", name, "=", number, ";").recover(skipUntil(";", { consume: true }));
  expect(report(parse(repeat(statement).skipping(" "), input).errors)).toHaveLength(1);
});

test.each([
  ["[1,?,3]", [1, 3]],
  ["[1 2]", [1, 2]],
  ["[1,,,2]", [1, 2]],
])("%s has one error, and keeps every number", (input, value) => {
  const result = parse(delimited("[", separated(number, ","), "]").skipping(" "), input);
  expect(result).toMatchObject({ status: "recovered", value });
  expect(report(result.errors)).toHaveLength(1);
});

test("recovery in one alternative does not pre-empt another that matches", () => {
  const parser = choice(seq(name, text("=").recover(insertMissing()), "!"), seq(name, ":", number));
  expect(parsed(parser, "k:1")).toEqual(["k", ":", 1]);
});

test("deep nesting is one located error", () => {
  expect(report(parse(nested, "[".repeat(5e4)).errors)).toMatchObject([
    { code: "syntax/too-deep", labels: [{ span: { start: expect.closeTo(10_000, -1) } }] },
  ]);
});

test("a long right-associative chain is a value from a table, and an error from recursion", () => {
  const input = `${"2^".repeat(5e4)}2`;
  expect(
    parsed(
      operators(number.to(0), ({ right }) => [right("^", (_a, _, b) => b + 1)]),
      input,
    ),
  ).toBe(5e4);
  const power: Parser<unknown> = lazy(() => terminated(number, optional(preceded("^", power))));
  expect(report(parse(power, input).errors)).toMatchObject([{ code: "syntax/too-deep" }]);
});

test("left recursion that has no rewriting is refused, with its whole cycle and the remedy", () => {
  const a: Parser<unknown> = lazy(() => choice(seq(optional("-"), b), number)).label("a");
  const b = seq(a, "!").label("b");
  expect(() => a.parse("1")).toThrow(GrammarError);
  expect(() => a.parse("1")).toThrow(/a → b → a.*two alternatives/);
});

test("memo makes a shared start linear, and changes no error", () => {
  let visits = 0;
  const grammar = (memo) => {
    const e: Parser<unknown> = lazy(() => choice(seq(t, "+", e), t));
    const plain = choice(
      delimited("(", e, ")"),
      digit.filter(() => ++visits > 0),
    );
    const t = memo ? plain.memo() : plain;
    return e;
  };
  const input = (depth, core) => "(".repeat(depth) + core + ")".repeat(depth);
  expect(parsed(grammar(true), input(30, "1"))).toBe("1");
  expect(parse(grammar(true), input(30, "1+?")).errors).toHaveLength(1);
  expect(visits).toBeLessThan(1000);
  for (const core of ["1+?", "1 1", "(1", ""]) {
    for (const recovery of ["none", undefined] as const) {
      expect(parse(grammar(true), input(6, core), { recovery })).toEqual(
        parse(grammar(false), input(6, core), { recovery }),
      );
    }
  }
});

test("a dedent that matches no level labels the levels", () => {
  const entry: Parser<unknown> = lazy(() => seq(name, optional(preceded(":", block(entry)))));
  const input = "a:\n    b\n  c";
  const { errors } = parse(block(entry).skipping(" "), input);
  expect(shown(errors, input)).toEqual(["a:\n    b\n«  »c this line's indentation matches no enclosing block"]);
  expect(sideLabels(errors, input)).toEqual([
    "«a»:\n    b\n  c this block is indented by 0",
    "a:\n    «b»\n  c this block is indented by 4",
  ]);
});

test("state backtracks", () => {
  const count = state(0);
  const x = count.update("x", (n) => n + 1);
  expect(parsed(preceded(choice(seq(x, "!"), seq(x, "?")), count.value), "x?")).toBe(1);
});

test("completion offers both a longer word and what follows the shorter", () => {
  const offered = complete(seq(choice("insert", "in"), "("), "in", 2).map(({ text }) => text);
  expect(offered.sort()).toEqual(["(", "insert"]);
});

test.each([
  [/abc/i, "AbC", "abd"],
  [/k/iu, "\u212a", "x"],
  [/./u, "😀", "😀😀"],
  [/\p{Lu}/u, "É", "é"],
  // biome-ignore lint/complexity/useRegexLiterals: the `v` flag is newer than the compile target
  [new RegExp("[\\p{L}--[a-z]]", "v"), "é", "e"],
  // biome-ignore lint/complexity/useRegexLiterals: as above
  [new RegExp("[\\q{ab|c}]", "v"), "ab", "a"],
  [/.b/s, "\nb", "b"],
  [/a/g, "a", "ba"],
  [/a|b/, "b", "xb"],
  [/(a|b)\1/, "bb", "ab"],
  [/(?<=:)a/, "a", "b"],
])("%s means what it means in JavaScript, anchored at the position", (pattern, good, bad) => {
  const parser = repeat(preceded(":", choice(pattern, "never")));
  expect(parsed(parser, `:${good}:${good}`)).toEqual([good, good]);
  expect(accepts(parser, `:${bad}`)).toBe(false);
  expect(pattern.lastIndex).toBe(0);
});

test("a placeholder does not silence a later check", () => {
  const id = identifier({ reserved: ["if"] }).validate(() => "a bad name");
  const result = parse(seq("(", integer().placeholder(0), preceded(")", id), ";"), "()x;");
  expect(shown(result.errors, "()x;")).toEqual([expect.stringContaining("integer"), "()«x»; a bad name"]);
});

test("a pattern that starts inside a surrogate pair does not move back", () => {
  expect(parsed(seq(/./, /\p{M}*/u, /.*/), "😀b")).toEqual(["\ud83d", "", "\ude00b"]);
  expect(parsed(repeat(seq(/./, /\p{M}*/u).matchedText()), "😀b").join("")).toBe("😀b");
});

test("a callback is never replaced for what its source says", () => {
  const { callback } = runInNewContext("({ callback: (e) => Object.fromEntries(e) })", {
    Object: { fromEntries: () => "mine" },
  });
  expect(parsed(repeat(seq("a", "b")).map(callback), "ab")).toBe("mine");
});

test("a chain or a check in the trivia is compiled", () => {
  const fenced = regex(/#+/).chain((fence) => seq(/[^#]*/, fence));
  const tab = regex(/\t/).validate(() => ({ severity: "warning", message: "a tab" }));
  const list = repeat(integer()).skipping(choice(" ", fenced, tab));
  expect(parsed(list, "1 ##a## 2")).toEqual([1, 2]);
  expect(takenByCompiler(list, "1 ##a## 2")).toBe(generatesCode);
  expect(shown(parse(list, "1\t2").errors, "1\t2")).toEqual(["1«\t»2 a tab"]);
});
