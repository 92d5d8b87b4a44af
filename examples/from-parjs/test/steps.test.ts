import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { assertErrors } from "@darn/combinators/testing";
import { expect, test } from "vitest";

// Vitest awaits each import, and `parjs/combinators` exports `then`, so it would wait for ever. Node loads the build.
const require = createRequire(import.meta.url);
const parjs = require("../dist/1-parjs.js");
const { check } = require("../dist/2-diagnostics.js");
const mixed = require("../dist/3-mixed.js");

test.each([
  ["", {}],
  [' a = 1.5;\nb = "x y" ;', { a: 1.5, b: "x y" }],
  ['a=[];b=[ 1 , [-2, "]"] ];', { a: [], b: [1, [-2, "]"]] }],
])("all three steps read %j alike", (text, value) => {
  expect(parjs.settings.parse(text).value).toEqual(value);
  expect(check(text)).toEqual([]);
  expect(mixed.settings.parseOrThrow(text)).toEqual(value);
});

test("step 2 words and places the first mistake", () => {
  expect(check("ports = [80 8080];")).toMatchObject([
    { message: "expected `]`, found `8080`", labels: [{ span: { start: 12, end: 16 } }] },
  ]);
  expect(check("a = oops;")[0].message).toBe("expected number, string or `[`, found `oops`");
});

test("step 3 reports every mistake, and keeps every setting", () => {
  const { value } = assertErrors(mixed.settings, 'ports = [80«» 8080];\nhost«» "x";\nretries = 3«»', {
    messages: ["missing `,` between items", "missing `=`", "missing `;`"],
  });
  expect(value).toEqual({ ports: [80, 8080], host: "x", retries: 3 });
});

test("step 3 goes on after a hard failure inside a parjs rule", () => {
  const result = mixed.settings.parse('a = "open;\nb = 1e;\nc = 3;');
  expect(result.errors).toHaveLength(2);
  expect(result.value).toMatchObject({ c: 3 });
});

test("the program shows all three steps", () => {
  const output = execFileSync(process.execPath, [require.resolve("../dist/main.js")], { encoding: "utf8" });
  expect(output).toMatch(/Hard failure.*expected `]`, found `8080`.*missing `,`.*missing `=`.*retries: 3/s);
});
