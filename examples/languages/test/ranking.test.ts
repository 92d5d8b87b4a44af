import { choice, delimited, identifier, integer, keyword, operators, repeat, separated, seq } from "@darn/combinators";
import { applyFixes, plainText, report } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { check } from "./support.js";

test.each([
  ["c", "a = 1;\n  b = 2\n  c = 3;", "a = 1;\n  b = 2;\n  c = 3;"],
  ["c", "for (i = 0; i < n, i++) g();", "for (i = 0; i < n; i++) g();"],
  ["c", "n n + 1;", "n = n + 1;"],
  ["python", 'print("a")\nprint "b"', 'print("a")\nprint("b")'],
  ["python", "d = {'a' = 1, 'b' = 2}", "d = {'a': 1, 'b': 2}"],
  ["python", "d = [1: 2, 3: 4]", "d = {1: 2, 3: 4}"],
  ["python", "if a && b:\n    g()", "if a and b:\n    g()"],
  ["python", "else if c:\n    g()", "elif c:\n    g()"],
  ["lua", "if a != b then g() end", "if a ~= b then g() end"],
  ["lua", "z = !a", "z = not a"],
  ["lua", "f(a b)", "f(a, b)"],
  ["sql", "select id form t", "select id from t"],
  ["sql", "SELECT id FORM t", "SELECT id FROM t"],
])("the first fix in %s of %j is what was meant", (language, text, meant) => {
  const { first, safely, source, within } = check(language, text);
  expect(first).toBe(within(meant));
  expect([source, first]).toContain(safely);
});

test.each([
  ["c", "a = 1;\n  b = 2\n  c = 3;", "missing `;`"],
  ["lua", "f(a b)", "missing `,` between items"],
])("the slip in %s of %j is named", (language, text, message) => {
  expect(check(language, text).messages).toEqual([message]);
});

test.each([
  ["python", "if a[i < x:\n    g()"],
  ["lua", "f(a +, b)"],
  ["lua", "z = t[i,j]"],
  ["lua", "function f(a,) end"],
  ["lua", "x += 1"],
  ["json", '{"tags": {"a", "b"}}'],
  ["json", '["a": "1"]'],
  ["json", '{"a": 1,5, "b": 2,5}'],
  ["json", "[12:30, 14:45]"],
  ["settings", 'features = "parsing"]'],
])("no fix in %s of %j is safe", (language, text) => {
  const { messages, safely, source } = check(language, text);
  expect(messages).not.toEqual([]);
  expect(safely).toBe(source);
});

test("a bracket that could stand in several places is offered in them", () => {
  const { offered, within } = check("python", "if a[i < x:\n    g()");
  expect(offered).toContain(within("if a[i] < x:\n    g()"));
  expect(offered).toContain(within("if a[i < x]:\n    g()"));
  const list = check("settings", 'features = "parsing"]');
  expect(list.offered).toContain(list.within('features = ["parsing"]'));
});

test.each([
  ["lua", "x += 1", /x = 1|x \+ ?1/],
  ["sql", "SELECT a FROM t ORDER BY a WHERE a > 1", /LIKE/],
  ["json", '{"a": "x" + "y"}', /\{.*\{/],
  ["mini", "function f(a, b) { return a; }", /while|print.*print/s],
  ["mini", "def f(x):", /while|print.*print|def ?[^ f]|^f\(x/ms],
])("nothing absurd is offered in %s for %j", (language, text, absurd) => {
  const { messages, offered } = check(language, text);
  expect(messages).not.toEqual([]);
  expect(offered.filter((mended) => absurd.test(mended))).toEqual([]);
});

test.each([
  ["python", "if a && b:\n    g()", /doubled/],
  ["mini", "print 2 ** 3;", /doubled/],
  ["mini", "function f(a, b) { return a; }", /expected `(?:while|print)`/],
  ["mini", "def f(x):", /expected `(?:while|print)`|missing `\(`/],
])("nothing false is said in %s of %j", (language, text, claim) => {
  const { messages } = check(language, text);
  expect(messages).not.toEqual([]);
  expect(messages.filter((message) => claim.test(message))).toEqual([]);
});

test("a keyword of another language is named by ours", () => {
  const { first, within } = check("mini", "function f(a: int) { print a; }");
  expect(first).toBe(within("fn f(a: int) { print a; }"));
});

test("a remark after an operator is one error, with no safe fix", () => {
  const { messages, safely, source } = check("lua", "x = 1\n// its prefix up to (and including) the first");
  expect([messages.length, safely]).toEqual([1, source]);
});

test("a fix does not chain operators that cannot be chained", () => {
  const equation = operators(identifier(), ({ nonAssociative }) => [nonAssociative("=", (...parts) => parts)]);
  const parser = separated(equation, ";").skipping(/\s+/);
  const source = "a = b c = d";
  const [diagnostic] = report(parser.parse(source).errors);
  expect(diagnostic.fixes.length).toBeGreaterThan(0);
  for (const fix of diagnostic.fixes) {
    const { text } = applyFixes(source, [{ ...diagnostic, fixes: [fix] }], { applicability: "placeholder" });
    expect(parser.parse(text).errors).toEqual([]);
  }
});

describe("a role comes from the grammar, and not from a spelling", () => {
  const messagesOf = (respell, text) => {
    const [end, comma, open, close, word] = [";", ",", "(", ")", "print"].map(respell);
    const value = choice(integer(), identifier({ reserved: [word] }));
    const statement = seq(keyword(word), delimited(open, separated(value, comma), close), end);
    return report(repeat(statement).skipping(/\s+/).parse(respell(text)).errors).map(({ message }) =>
      plainText(message),
    );
  };
  const texts = [
    "print(1)\nprint(2)\nprint(3)\n",
    "print(1, a);\nprint(2 b);\nprint(3, c;\nprint(4);\n",
    "print(1);\npritn(2);\nprint(3,, 4);\n",
  ];

  test.each([
    ["as usual", (text) => text],
    ["`!` for `;`", (text) => text.replaceAll(";", "!")],
    ["`|` for `,`", (text) => text.replaceAll(",", "|")],
    ["`<>` for `()`", (text) => text.replaceAll("(", "<").replaceAll(")", ">")],
    ["capitals", (text) => text.replace(/pri[nt]{2}/g, (word) => word.toUpperCase())],
  ])("%s", (_, respell) => {
    const messages = texts.map((text) => messagesOf(respell, text));
    expect(messages.map(({ length }) => length)).toEqual([3, 2, 2]);
    expect(messages[0]).toEqual(Array(3).fill(`missing \`${respell(";")}\``));
    expect(messages[2][0]).toContain(`did you mean \`${respell("print")}\`?`);
  });
});
