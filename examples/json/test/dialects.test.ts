import { applyFixes, Source } from "@darn/errors";
import { parseJson } from "@darn/json";
import { describe, expect, test } from "vitest";
import { dialectOf } from "../src/dialect.js";

const fixed = (text, dialect, applicability = "safe") =>
  applyFixes(text, parseJson(text, { dialect }).diagnostics, { applicability }).text;

test.each([
  ["jsonc", ["a.jsonc", "A.JSONC", "tsconfig.json", "src/tsconfig.base.json", "src\\tsconfig-x.json"]],
  ["jsonl", ["a.jsonl", "logs/a.b.NDJSON", "tsconfig.jsonl"]],
  ["json", ["-", "a.json", "my-tsconfig.json", "tsconfig/a.json", "a.jsonl/b.json", "a.jsonl.bak"]],
])("the names of %s", (dialect, paths) => expect(paths.map(dialectOf)).toEqual(paths.map(() => dialect)));

test("an unknown dialect is refused", () => {
  expect(() => parseJson("1", { dialect: "json5" })).toThrow('one of json, jsonc, jsonl, not "json5"');
});

describe.each(["auto", "machine"] as const)("jsonc on the %s engine", (engine) => {
  test.each([
    ['// a\r\n{/**/"a"/* * / */:/***/[1,// b\r2,],/* c */}// d', { a: [1, 2] }],
    ['["// a", "/* b */"]', ["// a", "/* b */"]],
    ["/* /* */ null", null],
    ["", {}],
    [" // a\n/* b */\n", {}],
  ])("accepts %j", (text, value) => {
    expect(parseJson(text, { dialect: "jsonc", engine })).toStrictEqual({ status: "ok", value, diagnostics: [] });
  });

  test.each(["[,]", "{,}", "[1,,]", "1,", "1/**/2", "/* a", "1 /* a", "1 / a", "/* /* */ */ 1", "{a:1}", "x"])(
    "refuses %j",
    (text) => expect(parseJson(text, { dialect: "jsonc", engine }).diagnostics[0].severity).toBe("error"),
  );
});

describe("a fix in jsonc", () => {
  test.each([
    ['{"a": 1 // one\n "b": [2,], /* two */}', '{"a": 1, // one\n "b": [2,], /* two */}'],
    ["{a: /* it's */ 'x'}", '{"a": /* it\'s */ "x"}'],
    ["# top\n[1]", "// top\n[1]"],
  ])("mends %j around its comments", (text, mended) => expect(fixed(text, "jsonc")).toBe(mended));

  test.each([
    ['{\n  "a": 1, ;// one\n  "b": 2\n}', "// one"],
    ['{"k": null ;/* c */}', "/* c */"],
    ['{\n  "a": 1,\n  ;// "e": 5,\n}', '// "e": 5,'],
  ])("never removes the comment of %j", (text, comment) => expect(fixed(text, "jsonc", "maybe")).toContain(comment));
});

describe("jsonl", () => {
  test.each([
    ['{"a":1}\r\n\r\n \t\n[2]\nnull', [{ a: 1 }, [2], null]],
    ["1\r2\r", [1, 2]],
    ['[1,\r2]\n"\u2028"\n', [[1, 2], "\u2028"]],
    ["", []],
  ])("gives the records of %j", (text, value) => {
    expect(parseJson(text, { dialect: "jsonl" })).toStrictEqual({ status: "ok", value, diagnostics: [] });
  });

  test("a broken line costs only itself, and its spans lie in the whole text", () => {
    const source = new Source('[1]\n{"a": "x\n[2 3]\n4\n', { name: "log" });
    const { status, value, diagnostics } = parseJson(source, { dialect: "jsonl" });
    expect([status, value]).toEqual(["recovered", [[1], { a: "x" }, [2, 3], 4]]);
    expect(diagnostics.map(({ labels }) => source.position(labels[0].span.start).line)).toEqual([2, 3]);
    expect(applyFixes(source, diagnostics, { applicability: "maybe" }).text).toBe('[1]\n{"a": "x"}\n[2, 3]\n4\n');
  });

  test("fails at the first broken line without recovery", () => {
    expect(parseJson("1\n[\n[\n", { dialect: "jsonl", recovery: "none" })).toMatchObject({
      status: "failed",
      diagnostics: [{ message: expect.stringContaining("end of line") }],
    });
  });

  test.each(["{}«{}", '{"a":1}, «{"a":2}', "{a:1}«{a:", "1 «2", '{"id":1,"na«{"id":2}', '{"id":1 «{"id":2}'])(
    "%s is two records, and has no fix",
    (marked) => {
      const { diagnostics } = parseJson(marked.replace("«", ""), { dialect: "jsonl" });
      const labels = [{ span: { start: marked.indexOf("«") } }];
      expect(diagnostics).toMatchObject([{ code: "json/several-records", labels }]);
      expect(diagnostics[0].fixes).toBeUndefined();
    },
  );

  test.each(['{"a":1}, "b":{}}', '[{"x":1}},{"x":2}]', '{"id":1,"kid":{"id":2}', "007", '["}{" 1]'])(
    "%s is one record",
    (line) => expect(parseJson(line, { dialect: "jsonl" }).value).toHaveLength(1),
  );

  test.each(['[\n  "a",\n  {},\n  1\n]\n', '{\n"a": 1,\n"b": [\n]\n}\n'])(
    "no fix makes records of the lines of %j",
    (text) => {
      expect(fixed(text, "jsonl", "maybe")).toBe(text);
    },
  );
});
