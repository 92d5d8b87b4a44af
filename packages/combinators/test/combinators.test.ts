import {
  choice,
  delimited,
  end,
  identifier,
  integer,
  keyword,
  lazy,
  lookahead,
  not,
  optional,
  type Parser,
  preceded,
  record,
  regex,
  repeat,
  separated,
  seq,
  state,
  terminated,
  text,
  token,
} from "@darn/combinators";
import { report } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { accepts, failure, parse, parsed, shown } from "./support/outcomes.js";

const number = integer().label("number");
const name = identifier().label("name");

describe("values", () => {
  test.each([
    ["text", text("a.b"), "a.b", "a.b"],
    ["text in any case", text("é.b", { ignoreCase: true }), "É.B", "é.b"],
    ["empty text", text(""), "", ""],
    ["keyword", seq(keyword("if"), "("), "if(", ["if", "("]],
    ["keyword in any case", keyword("select", { ignoreCase: true }), "SeLeCt", "select"],
    ["regex", regex(/(a)(b)+/), "abb", "abb"],
    ["end", seq("a", end), "a", ["a", undefined]],
    ["empty seq", seq(), "", []],
    ["long seq", seq(..."abcdefghijklmnopqrst"), "abcdefghijklmnopqrst", [..."abcdefghijklmnopqrst"]],
    ["record", record("(", { x: number }, ",", { y: number, unit: /\w+/ }), "(1,2px", { x: 1, y: 2, unit: "px" }],
    ["record with no names", record("a"), "a", {}],
    ["preceded", preceded("-", number), "-1", 1],
    ["terminated", terminated(number, ";"), "1;", 1],
    ["delimited", delimited("(", number, ")"), "(1)", 1],
    ["optional, present", optional(number, 7), "0", 0],
    ["optional, absent", optional(number), "", undefined],
    ["optional with a fallback", optional(number, 7), "", 7],
    ["optional of undefined", optional(text("a").to(undefined), 7), "a", undefined],
    ["lookahead", seq(lookahead(number), /\d+x/), "12x", [12, "12x"]],
    ["not", seq(not("b"), "a"), "a", [undefined, "a"]],
    ["token", token(seq("a", "b")), "ab", ["a", "b"]],
    ["map", number.map((n, span) => [n, span]), "12", [12, { start: 0, end: 2 }]],
    ["to", text("a").to(null), "a", null],
    ["matchedText", seq("a", "b").matchedText().skipping(" "), " a  b ", "a  b"],
    ["matchedText of nothing", seq("a", optional("b").matchedText()).skipping(" "), "a ", ["a", ""]],
    ["chain", number.chain((n) => repeat("x", { min: n, max: n })), "2xx", ["x", "x"]],
    ["chain under trivia", name.chain((tag) => seq("/", tag)).skipping(" "), "b / b ", ["/", "b"]],
    ["placeholder on valid input", number.placeholder(null), "1", 1],
  ])("%s", (_, parser, input, value) => {
    expect(parsed(parser, input)).toStrictEqual(value);
  });

  test("a record's names are own keys, whatever they are", () => {
    const value = parsed(record({ ["__proto__"]: "a" }, { 'x"}': "b" }, { 1: "c" }, { 0: "d" }), "abcd");
    expect(Object.entries(value).sort()).toEqual([
      ["0", "d"],
      ["1", "c"],
      ["__proto__", "a"],
      ['x"}', "b"],
    ]);
  });

  test("each parse makes new lists", () => {
    const list = repeat("a");
    expect(list.parse("").value).not.toBe(list.parse("").value);
  });

  test("methods leave their parser as it is, and no parser is a thenable", async () => {
    const a = text("a");
    a.label("other").to(1);
    expect(failure(await a, "b")).toBe("«b» expected `a`, found `b`");
  });
});

describe("failures", () => {
  test.each([
    [keyword("if"), "iffy", "«iffy» expected `if`, found `iffy`"],
    [keyword("if"), "if_", "«if_» expected `if`, found `if_`"],
    [keyword("if"), "ifé", "«ifé» expected `if`, found `ifé`"],
    [text("a.b", { ignoreCase: true }), "AxB", "«AxB» expected `a.b`, found `AxB`"],
    [text("a"), "a!", "a«!» expected end of input, found `!`"],
    [text("a"), "", "«» expected `a`, found end of input"],
    [choice(), "a", "«a» unexpected `a`"],
    [seq(lookahead("a"), name), "b", "«b» expected `a`, found `b`"],
    [seq(not(keyword("end")), name), "end", "«end» unexpected keyword `end`"],
    [seq(not("end"), name).label("step"), "end", "«end» expected step, found keyword `end`"],
    [seq(optional("-").hide(), number), "?", "«?» expected number, found `?`"],
    [number.chain((n) => repeat("x", { min: n })), "2x", "2x«» expected `x`, found end of input"],
  ])("case %#", (parser, input, expected) => {
    expect(failure(parser, input)).toBe(expected);
  });
});

describe("lists", () => {
  test.each([
    ["repeat", repeat("a"), ["", "aaa"], ["b"]],
    ["repeat from 2 to 3", repeat("a", { min: 2, max: 3 }), ["aa", "aaa"], ["a", "aaaa"]],
    ["repeat at most 0", repeat("a", { max: 0 }), [""], ["a"]],
    ["a bounded repeat of what can be empty", repeat(optional("a"), { max: 2 }), ["", "aa"], ["aaa"]],
    ["separated", separated("a", ","), ["", "a", "a,a"], [",", "a,", ",a", "aa"]],
    ["separated from 2 to 3", separated("a", ",", { min: 2, max: 3 }), ["a,a", "a,a,a"], ["", "a", "a,a,a,a"]],
    ["trailing", separated("a", ",", { trailing: true }), ["", "a,", "a,a"], [",", "a,,"]],
    ["trailing at the limit", separated("a", ",", { max: 2, trailing: true }), ["a,a,"], ["a,a,a"]],
    ["trailing below the least", separated("a", ",", { min: 2, trailing: true }), ["a,a,"], ["a,"]],
  ])("%s", (_, parser, good, bad) => {
    expect([...good, ...bad].filter((input) => accepts(parser, input))).toEqual(good);
  });

  test("items can be empty where the separator cannot", () => {
    expect(parsed(separated(/\w*/, ","), ",a,")).toEqual(["", "a", ""]);
  });

  test("a long list needs no depth", () => {
    expect(parsed(separated(number, ","), `${"1,".repeat(50_000)}1`, { maxDepth: 1 })).toHaveLength(50_001);
  });
});

describe("filter", () => {
  const even = number.filter((n) => n % 2 === 0);

  test("lets another alternative try", () => {
    expect(parsed(repeat(choice(even, /\d/)).skipping(" "), "2 3")).toEqual([2, "3"]);
  });

  test("fails on the whole of its text", () => {
    const ordered = seq(number, "-", number).filter(([from, , to]) => from <= to, "the range is backwards");
    expect(failure(ordered, "5-3")).toBe("«5-3» the range is backwards");
    expect(failure(even.label("even number"), "13")).toBe("«13» expected even number, found `13`");
  });
});

describe("validate", () => {
  test.each([[undefined], [false], [[]]])("%j means that the value is fine", (verdict) => {
    expect(
      parsed(
        number.validate(() => verdict),
        "1",
      ),
    ).toBe(1);
  });

  test("reports every value, and parses on", () => {
    const result = parse(
      separated(
        number.validate((n) => n > 9 && `${n} is too big`),
        ",",
      ),
      "10,1,11",
    );
    expect(result).toMatchObject({ status: "recovered", value: [10, 1, 11] });
    expect(shown(result.errors, "10,1,11")).toEqual(["«10»,1,11 10 is too big", "10,1,«11» 11 is too big"]);
  });

  test("takes several findings, with all their fields", () => {
    const finding = { severity: "warning", code: "x/zero", message: "a leading zero", replacement: "7" } as const;
    const result = parse(
      number.validate(() => [finding, { severity: "note", message: "fine" }]),
      "07",
    );
    expect(result.status).toBe("ok");
    expect(report(result.errors)).toMatchObject([
      { severity: "warning", code: "x/zero", fixes: [{ edits: [{ span: { start: 0, end: 2 }, text: "7" }] }] },
      { severity: "note" },
    ]);
  });
});

describe("explain", () => {
  const diagnose = (parser, input) => report(parse(parser, input, { recovery: "none" }).errors)[0];

  test("the innermost explanation wins", () => {
    const parser = seq("(", number.explain("inner"), ")").explain("outer");
    expect(["(?", "(1?"].map((input) => failure(parser, input))).toEqual(["(«?» inner", "(1«?» outer"]);
  });

  test("a finding with no message adds to Darn's", () => {
    expect(diagnose(number.explain({ help: ["like 42"] }), "?")).toMatchObject({
      message: "expected number, found `?`",
      help: ["like 42"],
    });
  });

  test("a function sees the failure, and can decline", () => {
    const parser = seq("(", number).explain(({ span, found, atStart }) =>
      atStart ? undefined : `${found}@${span.start}`,
    );
    expect(diagnose(parser, "(abc").message).toBe("abc@1");
    expect(diagnose(parser, "(").message).toBe("@1");
    expect(diagnose(parser, "abc").message).toBe("expected `(`, found `abc`");
  });

  test("says nothing of a failure outside", () => {
    expect(diagnose(seq(number.explain("no"), ";"), "1?").message).toBe("expected `;`, found `?`");
  });
});

describe("state", () => {
  const names = state<readonly string[]>([]);
  const declare = names.update(preceded("+", name), (known, added) => [...known, added]);
  const use = seq(name, names.value).validate(([used, known]) => !known.includes(used) && `${used} is unknown`);
  const program = repeat(choice(declare, use)).skipping(" ");

  test("is read as it was at that place, and starts afresh in each parse", () => {
    expect(shown(parse(program, "a +a a").errors, "a +a a")).toEqual(["«a» +a a a is unknown"]);
    expect(parse(program, "a").status).toBe("recovered");
  });

  test("can start with another value, each variable apart", () => {
    const [a, b] = [state<number | undefined>(1), state(2)];
    expect(parsed(seq(a.value, b.value), "", { state: [a.startingAt(undefined)] })).toEqual([undefined, 2]);
  });

  test("a memo does not answer for another state", () => {
    const mode = state("none");
    const read = preceded("x", mode.value).memo();
    const attempt = (value, after) =>
      terminated(
        preceded(
          mode.update("", () => value),
          read,
        ),
        after,
      );
    expect(parsed(choice(attempt("first", "!"), attempt("second", "?")), "x?")).toBe("second");
  });

  test("a memo repeats its update", () => {
    const count = state(0);
    const x = count.update("x", (n) => n + 1).memo();
    expect(parsed(preceded(choice(seq(x, "!"), seq(x, "?")), count.value), "x?")).toBe(1);
  });
});

test.each(["map", "filter", "validate", "chain"])("an exception from a %s callback propagates unchanged", (method) => {
  for (const thrown of [new Error("mine"), new RangeError("mine")]) {
    const parser: Parser<unknown> = lazy(() =>
      number[method](() => {
        throw thrown;
      }),
    );
    for (const engine of ["auto", "machine"] as const) {
      expect(() => parser.parse("1", { engine })).toThrow(expect.toSatisfy((error) => error === thrown));
    }
  }
});
