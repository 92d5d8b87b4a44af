import {
  blockComment,
  choice,
  delimited,
  end,
  integer,
  lazy,
  type Parser,
  quoted,
  separated,
  seq,
} from "@darn/combinators";
import { DiagnosticError, isIncomplete, report, Source } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, parse, parsed, shown } from "./support/outcomes.js";

const value: Parser<unknown> = lazy(() => choice(integer(), quoted(), delimited("[", separated(value, ","), "]")));
const list = value.skipping(choice(/\s+/, blockComment("/*", "*/")));

describe("parse", () => {
  test("has three statuses", () => {
    expect(parse(list, "[1]")).toStrictEqual({ status: "ok", value: [1], errors: [] });
    expect(parse(list, "[1 2]")).toMatchObject({ status: "recovered", value: [1, 2], errors: [{ kind: "recovery" }] });
    const failed = parse(list, "[1 2]", { recovery: "none" });
    expect([failed.status, failed.value, failed.errors.length]).toEqual(["failed", undefined, 1]);
  });

  test("never throws on any input, and has errors unless it is ok", () => {
    const input = fc.string({ unit: fc.constantFrom(...'[],1 "\\/*\n\ud800é'), maxLength: 20 });
    fc.assert(
      fc.property(input, (text) => {
        const { status, errors } = parse(list, text);
        expect(errors.length === 0).toBe(status === "ok");
        expect(status === "ok").toBe(list.parse(text, { recovery: "none" }).status === "ok");
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("puts the name of a source in spans", () => {
    const source = new Source("[1 2]", { name: "a.txt" });
    const spans = report(list.parse(source).errors).flatMap(({ labels }) => labels.map(({ span }) => span.source));
    expect(new Set(spans)).toEqual(new Set(["a.txt"]));
    const spanned = integer().map((_, span) => span);
    expect(spanned.parseOrThrow(new Source("1", { name: "b" }))).toEqual({ start: 0, end: 1, source: "b" });
  });

  test("can be called from one of its own callbacks", () => {
    const nested: Parser<unknown> = separated(
      choice(
        integer(),
        quoted().map((inner) => nested.parseOrThrow(inner)),
      ),
      ",",
    );
    expect(parsed(nested, '1,"2,3",4')).toEqual([1, [2, 3], 4]);
  });

  test.each([
    [() => list.parse(undefined as never), TypeError],
    [() => list.parse(new Uint8Array() as never), /Source\.fromBytes/],
    [() => list.parse("", { maxDepth: -1 }), /maxDepth/],
    [() => list.parse("", { maxDepth: Number.NaN }), /maxDepth/],
    [() => list.parse("", { engine: "fast" as never }), /engine must be/],
    [() => list.parse("", { recovery: "all" as never }), /recovery must be/],
    [() => list.parse("ab", { range: { start: 1, end: 3 } }), /does not lie in the input/],
    [() => list.parse("ab", { range: { start: 2, end: 1 } }), RangeError],
  ])("refuses a wrong call, case %#", (call, refusal) => expect(call).toThrow(refusal));
});

describe("maxDepth", () => {
  const nest = (depth) => "[".repeat(depth) + "]".repeat(depth);

  test.each(["auto", "machine"] as const)("the default allows 10,000 levels on the %s engine", (engine) => {
    expect(list.parse(nest(10_000), { engine }).status).toBe("ok");
    expect(report(list.parse(nest(10_002), { engine }).errors)).toMatchObject([{ code: "syntax/too-deep" }]);
  });

  test("can be lowered and raised", () => {
    expect(parsed(list, "[[1]]", { maxDepth: 3 })).toEqual([[1]]);
    expect(shown(parse(list, nest(9), { maxDepth: 3 }).errors, "")).toEqual(["«» nested more than 3 levels deep"]);
    expect(list.parse(nest(30_000), { maxDepth: Infinity }).status).toBe("ok");
  });
});

describe("parseOrThrow", () => {
  test("throws every diagnostic, even where it could recover", () => {
    const attempt = () => list.parseOrThrow(new Source("[1 2,\n3 4]", { name: "a.txt" }));
    expect(attempt).toThrow(DiagnosticError);
    expect(attempt).toThrow("a.txt:1:3: missing `,` between items\na.txt:2:2: missing `,` between items");
  });

  test("lets a warning pass", () => {
    expect(
      integer()
        .validate(() => ({ severity: "warning", message: "hm" }))
        .parseOrThrow("1"),
    ).toBe(1);
  });
});

describe.each(["auto", "machine"] as const)("parsePrefix on the %s engine", (engine) => {
  test("says where the rest begins", () => {
    expect(list.parsePrefix("[1]  rest", { engine })).toEqual({ status: "ok", value: [1], errors: [], end: 5 });
    expect(list.parsePrefix("1 2 3", { engine, range: { start: 2, end: 5 } })).toMatchObject({ value: 2, end: 4 });
  });

  test("recovers inside the prefix, and stays at the start if it fails", () => {
    expect(list.parsePrefix("[1 2] ?", { engine })).toMatchObject({ status: "recovered", value: [1, 2], end: 6 });
    expect(list.parsePrefix("[1 2] ?", { engine, recovery: "none" })).toMatchObject({ status: "failed", end: 0 });
  });
});

describe("range", () => {
  const range = { start: 4, end: 9 };

  test("keeps the offsets of the host", () => {
    expect(
      parsed(
        list.map((_, span) => span),
        "see [1,2] ]",
        { range },
      ),
    ).toEqual(range);
    expect(shown(parse(list, "see [1 2] ]", { range }).errors, "see [1 2] ]")).toEqual([
      "see [1«» 2] ] missing `,` between items",
    ]);
  });

  test("ends the input for every terminal", () => {
    expect(parsed(seq(integer(), end), "12345678901", { range })).toEqual([56789, undefined]);
    expect(failure(list, "see [1, 2]", { range })).toBe("see [1, 2«»] expected `,` or `]`, found end of input");
    expect(failure(list, "see", { range: { start: 2, end: 2 } })).toMatch(/^se«»e expected/);
  });

  test("no fix reaches outside it", () => {
    const edits = report(parse(list, "[ [ 1, 2] ]", { range }).errors).flatMap(
      ({ fixes = [] }) => fixes[0]?.edits ?? [],
    );
    expect(edits.filter(({ span }) => span.start < range.start || span.end > range.end)).toEqual([]);
  });
});

describe.each([undefined, "none"] as const)("isIncomplete with recovery %s", (recovery) => {
  test.each(["", "[", "[1,", "[[1, 2]\n", '["ab', '["a\\', "[1 /* note", "1 /* note"])("%j needs more", (input) => {
    expect(isIncomplete(parse(list, input, { recovery }).errors)).toBe(true);
  });

  test.each(["[1]", "[1 2", "[1 2,", "]", "[1]]", "[?", '["a\n'])("%j does not", (input) => {
    expect(isIncomplete(parse(list, input, { recovery }).errors)).toBe(false);
  });
});

test("a token too long for its regular expression is one located error", () => {
  const parser = seq("=", /(a|b)*/);
  expect(report(parse(parser, `=${"a".repeat(20_000_000)}`).errors)).toMatchObject([
    { code: "syntax/token-too-long", labels: [{ span: { start: 1 } }] },
  ]);
});
