import { applyFixes } from "@darn/errors";
import { parseJson } from "@darn/json";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

function native(text) {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Valid text has the value of `JSON.parse`; any other has an error. */
function expectAgreement(text, options = {}) {
  const { status, value, diagnostics } = parseJson(text, options);
  expect(status === "ok" ? { value } : undefined).toEqual(native(text));
  expect(diagnostics.some(({ severity }) => severity === "error")).toBe(status !== "ok");
}

describe.each(["auto", "machine"] as const)("on the %s engine", (engine) => {
  test.each([
    ...["null", "true", "false", '""', "[]", "{}", " \t\r\n[ [ ] , { } ]\n", '{"":0}', '{"b":1,"2":2,"a":{"b":3}}'],
    ...["0", "-0", "-0.0e-0", "1E+2", "1e007", "1e999", "-1e-999", "0.1", "12345678901234567890123"],
    String.raw`"\"\\\/\b\f\n\r\t"`,
    String.raw`"\u0000\u00e9\uD83D\ude00"`,
    String.raw`["\ud800", "\udc00\ud800"]`,
    '"\ud800 \u007f \u2028 \uffff 😀"',
    "\"// # /* 'x' */\"",
  ])("accepts %j", (text) => {
    expect(parseJson(text, { engine })).toStrictEqual({ status: "ok", value: JSON.parse(text), diagnostics: [] });
  });

  test.each([
    ...["", " ", "1 2", "[]]", "[", "[,]", "[1,]", "[,1]", '{"a"}', '{"a":}', '{"a":1,}', "{1:1}", '["a":1]'],
    ...["-", "+1", "01", "-01", "1.", ".1", "1e", "1e+", "0x1", "- 1", "１", "NaN", "nul", "nulll", "TRUE"],
    ...['"', '"a', '"\\"', '"\\x41"', '"\\u12"', '"\\U0041"', '"\\\'"', '"\t"', '"\n"', '"\0"', "'a'"],
    ...["\f1", "\v1", "\u00a01", "1\0", "/**/1", "1//"],
  ])("refuses %j", (text) => {
    expect(native(text)).toBeUndefined();
    expectAgreement(text, { engine });
    expect(parseJson(text, { engine, recovery: "none" }).status).toBe("failed");
  });

  test("__proto__ is an own key", () => {
    const { value } = parseJson('{"__proto__": {"a": 1}, "constructor": 2}', { engine });
    expect(Object.entries(value)).toEqual([
      ["__proto__", { a: 1 }],
      ["constructor", 2],
    ]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  test("agrees with JSON.parse on any document", () => {
    const documents = fc.tuple(fc.jsonValue({ stringUnit: "binary" }), fc.constantFrom("", "\t", " \r\n"));
    fc.assert(
      fc.property(documents, ([value, gap]) => expectAgreement(JSON.stringify(value, null, gap), { engine })),
      { seed: 1, numRuns: 200 },
    );
  });

  test("agrees with JSON.parse on a document with one edit", () => {
    const edit = fc.tuple(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(1), fc.constantFrom("", ...'[]{},:"\\-.e0 \n'));
    fc.assert(
      fc.property(edit, ([text, place, removed, inserted]) => {
        const offset = place % (text.length + 1);
        expectAgreement(text.slice(0, offset) + inserted + text.slice(offset + removed), { engine });
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([
    ["arrays", "[", "]"],
    ["objects", '{"a":', "}"],
  ])("nests %s 10,000 deep, and refuses far more with one located error", (_, open, close) => {
    const nest = (depth) => `${open.repeat(depth)}0${close.repeat(depth)}`;
    expect(parseJson(nest(10_000), { engine }).status).toBe("ok");
    expect(parseJson(nest(100_000), { engine })).toMatchObject({
      status: "failed",
      diagnostics: [
        { code: "syntax/too-deep", labels: [{ span: { start: expect.closeTo(10_000 * open.length, -2) } }] },
      ],
    });
  });
});

describe("a duplicate key", () => {
  test("is a warning that labels both keys, however they are spelt, and the last value wins", () => {
    expect(parseJson(String.raw`{"a":1,"\u0061":2}`)).toMatchObject({
      status: "ok",
      value: { a: 2 },
      diagnostics: [
        {
          severity: "warning",
          code: "json/duplicate-key",
          labels: [{ span: { start: 7, end: 15 }, primary: true }, { span: { start: 1, end: 4 } }],
        },
      ],
    });
  });

  test("is reported at each repeat, within one object only, and beside errors", () => {
    const codes = (text) => parseJson(text).diagnostics.map(({ code }) => code);
    expect(codes('{"a":1,"a":2,"a":3}')).toEqual(["json/duplicate-key", "json/duplicate-key"]);
    expect(codes('[{"a":{"a":1}},{"a":1}]')).toEqual([]);
    expect(codes('{"a":1 "a":2}')).toEqual(["syntax/missing-separator", "json/duplicate-key"]);
  });
});

describe("a slip from another language", () => {
  test.each([
    ["[1, // one\n2]", "comment", "maybe", "[1,\n2]"],
    ["# top\n[1]", "comment", "maybe", "[1]"],
    ["[1/* , */]", "comment", "maybe", "[1]"],
    ["[1] /* open", "comment", "maybe", "[1]"],
    [String.raw`['it\'s "so"']`, "single-quotes", "safe", String.raw`["it's \"so\""]`],
    ["{'a': 1}", "single-quotes", "safe", '{"a": 1}'],
    ["{max-größe: 1}", "unquoted-key", "safe", '{"max-größe": 1}'],
    ["{1: 2}", "unquoted-key", "safe", '{"1": 2}'],
    ["[True]", "foreign-literal", "safe", "[true]"],
    ["[False]", "foreign-literal", "safe", "[false]"],
    ["[None]", "foreign-literal", "safe", "[null]"],
    ["[NaN]", "foreign-literal", "maybe", "[null]"],
    ["[Infinity]", "foreign-literal", "maybe", "[null]"],
    ["[-Infinity]", "foreign-literal", "maybe", "[null]"],
    ["[undefined]", "foreign-literal", "maybe", "[null]"],
    ["[+1]", "foreign-number", "safe", "[1]"],
    ["[-.5]", "foreign-number", "safe", "[-0.5]"],
    ["[1.]", "foreign-number", "safe", "[1.0]"],
    ["[0xFF]", "foreign-number", "safe", "[255]"],
    ["[1_000]", "foreign-number", "safe", "[1000]"],
    ["[-07]", "foreign-number", "maybe", "[-7]"],
  ])("%j is one %s error, with a %s fix", (text, code, applicability, mended) => {
    const { status, value, diagnostics } = parseJson(text);
    expect(diagnostics).toMatchObject([{ severity: "error", code: `json/${code}`, fixes: [{ applicability }] }]);
    expect(applyFixes(text, diagnostics, { applicability }).text).toBe(mended);
    expect({ status, value }).toEqual({ status: "recovered", value: JSON.parse(mended) });
  });

  test("several in a row are each reported", () => {
    const { value, diagnostics } = parseJson("{a: 'x', b: [True, .5], /* c */ 'd': None}");
    expect(value).toEqual({ a: "x", b: [true, 0.5], d: null });
    expect(diagnostics).toHaveLength(8);
  });
});
