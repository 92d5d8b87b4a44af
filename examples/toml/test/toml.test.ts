import { inspect } from "@darn/combinators";
import { applyFixes, plainText } from "@darn/errors";
import { parseToml, toml } from "@darn/toml";
import fc from "fast-check";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { documents } from "./documents.js";

/** The two libraries have a class of dates each. */
function comparable(value) {
  if (value instanceof Date) return `${value.toISOString()} is ${value.getTime()}`;
  if (Array.isArray(value)) return value.map(comparable);
  return typeof value === "object"
    ? new Map(Object.entries(value).map(([key, item]) => [key, comparable(item)]))
    : value;
}

function expected(text) {
  try {
    return comparable(parse(text));
  } catch {
    return undefined;
  }
}

const marked = (text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;

test("generated documents have smol-toml's values, on both engines, and its clashes", () => {
  const seen = { valid: 0, clashing: 0 };
  const agrees = (text, engine) => {
    const { status, value, diagnostics } = parseToml(text, { engine });
    expect(status === "ok" ? comparable(value) : undefined).toEqual(expected(text));
    for (const { code } of diagnostics) expect(code).toMatch(/^toml\/duplicate/);
    seen[status === "ok" ? "valid" : "clashing"]++;
  };
  fc.assert(fc.property(documents, fc.constantFrom("auto", "machine"), agrees), { seed: 1, numRuns: 1500 });
  expect(seen.valid).toBeGreaterThan(1000);
  expect(seen.clashing).toBeGreaterThan(100);
});

test.each([
  ["1979-05-27T07:32:00.5-07:00", "offset date-time", "1979-05-27T07:32:00.500-07:00"],
  ["2016-12-31 23:59:60z", "offset date-time", "2016-12-31T23:59:60.000Z"],
  ["1979-05-27 07:32:00", "local date-time", "1979-05-27T07:32:00.000"],
  ["2024-02-29", "local date", "2024-02-29"],
  ["07:32:00.99999", "local time", "07:32:00.999"],
])("%s keeps its kind and its offset", (written, kind, iso) => {
  const { status, value } = parseToml(`\ufeffa = ${written}`);
  expect([status, value.a.kind, JSON.stringify(value.a)]).toEqual(["ok", kind, `"${iso}"`]);
});

test.each([
  ...["01", "-0_1", "1__0", "1_", "0X1", "+0x1", "0o8", "1.", ".5", "1.e1", "03.1", "Inf", "9223372036854775807"],
  ...["2023-02-29", "2023-13-01", "24:00:00", "07:32", "1979-05-27T07:32:00+24:00", "07:32:00Z"],
  ...['"\\x41"', '"\\e"', '"\\ud800"', '"\\U00110000"', '"a\\\nb"', '"\u007f"', "'\u0000'", "'a\nb'"],
  ...['"""a""""""', "'''a''''''", '"""\\ a"""', '"""\r"""', "[,]", "[1\r]", "{a = 1,}", "{a = 1\n}", "[{\n}]"],
  ...["1 # \u0001", "1\rb = 2", "1 b = 2", "1\n[\nb]", "1\n[[b] ]", "1\n[]", "1\n'''b''' = 1", "1\né = 1", ""],
])("a = %j is refused", (value) => expect(parseToml(`a = ${value}`).status).not.toBe("ok"));

test.each([
  ["a = 1\n'a' = 2", "duplicate key `a`", "a = 1\n«'a'» = 2", "«a» = 1\n'a' = 2"],
  ["t = {a = 1, a = 2}", "duplicate key `a`", "t = {a = 1, «a» = 2}", "t = {«a» = 1, a = 2}"],
  ["[a.b]\n[a]\n[a]", "duplicate table `a`", "[a.b]\n[a]\n[«a»]", "[a.b]\n[«a»]\n[a]"],
  ["[[a]]\n[a]", "duplicate table `a`", "[[a]]\n[«a»]", "[[«a»]]\n[a]"],
  ["a.b.c = 1\n[a.b]", "duplicate table `a.b`", "a.b.c = 1\n[a.«b»]", "a.«b».c = 1\n[a.b]"],
  ["a = []\n[[a]]", "duplicate key `a`", "a = []\n[[«a»]]", "«a» = []\n[[a]]"],
  ["a = {}\na.b = 1", "cannot add to `a` here", "a = {}\n«a».b = 1", "«a» = {}\na.b = 1"],
  ["[a.b]\n[a]\nb.c = 1", "cannot add to `b` here", "[a.b]\n[a]\n«b».c = 1", "[a.«b»]\n[a]\nb.c = 1"],
])("%j is labelled at both places", (text, ...said) => {
  const shown = parseToml(text).diagnostics.map(({ message, labels }) => [
    plainText(message),
    ...labels.map(({ span }) => marked(text, span)),
  ]);
  expect(shown).toEqual([said]);
});

test.each([
  ["a = [1 2]", "a = [1, 2]"],
  ["a = [1, 2", "a = [1, 2]"],
  ['a = "b', 'a = "b"'],
  ["a = b c", 'a = "b c"'],
  ["a: 1", "a = 1"],
  ["a = True", "a = true"],
  ["[[a]", "[[a]]"],
])("%j is one error, and gives the value of %j", (broken, mended) => {
  const around = (line) => `title = "x"\n\n[owner]\nports = [1, 2]\n${line}\nlast = true\n\n[store]\nlast = 1\n`;
  const { status, value, diagnostics } = parseToml(around(broken));
  expect([status, diagnostics.length, value]).toEqual(["recovered", 1, parse(around(mended))]);
  expect(applyFixes(around(broken), diagnostics, { applicability: "maybe" }).text).toBe(around(mended));
});

test("a quote between a joined line and the closer is text", () => {
  expect(parseToml('a = """\\\n  """"').value.a).toBe('"');
});

test("the keys under a header that is broken, or a duplicate, clash with nothing", () => {
  expect(parseToml("a = 1\n[]\na = 2").diagnostics).toHaveLength(1);
  expect(parseToml("[t]\na = 1\n[t]\na = 2").diagnostics).toHaveLength(1);
});

test("the grammar has none of the slips that inspect knows", () => expect(inspect(toml).warnings).toEqual([]));
