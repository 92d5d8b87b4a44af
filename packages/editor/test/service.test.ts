import * as darn from "@darn/combinators";
import { languageService } from "@darn/editor";
import { Source } from "@darn/errors";
import { json } from "@darn/json";
import { languages } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { toml } from "@darn/toml";
import { expect, test } from "vitest";
import { documentOf } from "../src/core/document.js";
import { outlineOf } from "../src/core/outline.js";

const { identifier, record, repeat, seq } = darn;

const name = identifier();
const section = record("[", { name }, "]", "\n", { entries: repeat(seq(name, "=", name, "\n")) }).context("section");

/** The text with its outermost folds closed, but for the first `open`. */
async function folded(parser, text, open = 0) {
  const { folds } = await languageService({ parser }).analyse(text);
  let [shown, offset] = ["", 0];
  for (const { span } of folds.slice(open)) {
    if (span.start >= offset) [shown, offset] = [`${shown}${text.slice(offset, span.start)}…`, span.end];
  }
  return shown + text.slice(offset);
}

test.each([
  [
    mini,
    "if a {\n  b();\n} else {\n  c();\n}\n// d\n// e\nf(); // g\n// h",
    "if a {…} else {…}\n// d…\nf(); // g\n// h",
  ],
  [languages.python, "if a:\n  b\nelse:\n  c\n  d\ndef f(a,\n      b):\n  pass\n", "if a:…\nelse:…\ndef f(a,…\n"],
  [languages.lua, "function f()\n  g()\nend", "function f()…end"],
  [json, '{"a": [\n1\n]}', '{"a": […}'],
  [repeat(section), "[s]\na=b\nc=d\n[t]\n", "[s]…\n[t]\n"],
])("folds: %#", async (parser, text, expected) => {
  expect(await folded(parser, text)).toBe(expected);
});

const flat = (items) =>
  items
    .map(({ kind, text, children }) => `${kind} ${text}${children.length > 0 ? ` (${flat(children)})` : ""}`)
    .join(", ");

test.each([
  [json, '{"a": {"b": 1}, "c": [2]}', "key a (key b), key c"],
  [toml, "[a.b]\nc = { d = 1 }", "module a.b, key c (key d)"],
  [languages.python, "class A:\n  def f(x):\n    return x\nprint(A)\n", "type A (function f)"],
  [languages.lua, "local a = 1\nfunction f(x) return x end", "variable a, function f"],
  [repeat(section), "[s]\na=b\n", "module s (key a)"],
])("the outline: %#", (parser, text, expected) => {
  const document = documentOf({ parser }, new Source(text), () => undefined);
  expect(flat(outlineOf({ parser }, document, document.tree))).toBe(expected);
});

test("a name with a hyphen is completed whole", async () => {
  const service = languageService({ parser: repeat(identifier({ pattern: /[a-z-]+/ })).skipping(" ") });
  expect(await service.complete("foo-bar foo-", 12)).toMatchObject([{ text: "foo-bar", span: { start: 8, end: 12 } }]);
});

test("a byte-order mark is no mistake", async () => {
  const { problems, colours } = await languageService({ parser: json }).analyse("\ufeff[1]");
  expect([problems, colours[1]]).toEqual([[], { span: { start: 2, end: 3 }, style: "number" }]);
});

test("an analysis is plain data, with its spans inside the text and its size bounded", async () => {
  const stray = { severity: "warning", message: "m".repeat(400), labels: [{ span: { start: 2, end: 99 } }] };
  const analysis = await languageService({ parser: json, check: () => Array(1_200).fill(stray) }).analyse("[1 2]");
  const { problems } = structuredClone(analysis);
  expect(problems).toHaveLength(1_000);
  expect([problems[0].severity, problems[1].span, problems[1].message.length]).toEqual([
    "error",
    { start: 2, end: 5 },
    301,
  ]);
  expect(problems.at(-1).message).toBe("202 more diagnostics are not shown");
});
