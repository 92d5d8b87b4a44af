import { readdirSync, readFileSync } from "node:fs";
import * as darn from "@darn/combinators";
import { toTextMate } from "@darn/combinators/generate";
import { json } from "@darn/json";
import { languages, samplesOf } from "@darn/languages";
import { grammar as mini } from "@darn/mini-language";
import { toml } from "@darn/toml";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jsonc } from "../../../examples/json/src/grammar.js";
import { documents } from "../../../examples/toml/test/documents.js";
import { jsonSamples } from "../../combinators/test/support/grammars.js";
import { disagreements, highlighter } from "./support/textmate.js";

const { blockComment, choice, delimited, identifier, integer, keyword, keywords, lazy, lineComment } = darn;
const { lines, quoted, regex, repeat, separated, seq, token } = darn;

const MINI = new URL("../../../examples/mini-language/samples/valid/", import.meta.url);
const miniSamples = readdirSync(MINI, { recursive: true })
  .filter((file) => file.endsWith(".mini"))
  .map((file) => readFileSync(new URL(file, MINI), "utf8"));

const TOML = `1 = 1
true = true
1979-05-27 = 1979-05-27T07:32:00Z
[[a.1]] # a comment
x = [[1, 2], ["a", 'b',
  1.5, # another
  { 1.5 = inf, b = -nan }]]
s = """one\\
  two "" three"""""
[1]
e = ""
`;

const warningsOf = (parser) =>
  toTextMate(parser, { name: "test" }).warnings.map(({ code, message }) => `${code}: ${message}`);

describe.each([
  ["mini", mini, [...miniSamples, 'let größe = "😀\\n"; /* a\r\nb */ print größe;\r\n']],
  ["JSON", json, [...jsonSamples, '["😀\\u00e9", -1.5e3, {"a\\"": null}]']],
  ["JSONC", jsonc, ['// a\n{"b": /* c\nd */ [true,],}']],
  [
    "TOML",
    toml,
    [TOML, ...fc.sample(documents, { seed: 1, numRuns: 300 }).filter((text) => toml.parse(text).status === "ok")],
  ],
  ...["c", "graphql", "lua", "python", "settings", "sql"].map((name) => [name, languages[name], samplesOf(name)]),
])("%s", (_, parser, samples) => {
  test("is coloured as tokenize reads it", async () => {
    expect(samples.join("").length).toBeGreaterThan(25);
    expect(await disagreements(parser, samples)).toEqual([]);
  });
});

test("mini, JSON and TOML are expressed in full", () => {
  expect([mini, json, toml].flatMap(warningsOf)).toEqual([]);
});

const spaced = (...tokens) => repeat(choice(...tokens)).skipping(/\s+/);
const name = identifier();
const lisp = /[^\s()]+/;
const code = lazy(() => spaced(name, template, delimited("{", code, "}")));
const template = token(delimited("`", repeat(choice(/[^`#]+/, delimited("#{", code, "}"))), "`")).label("string");

test.each([
  [
    "nested comments",
    repeat(name).skipping(choice(/\s+/, blockComment("(*", "*)", { nested: true }))),
    "a (* b (* c\n*) d *) e",
  ],
  ["doubled quotes", spaced(name, quoted({ quote: "'", escapes: "doubled" })), "'it''s' a"],
  ["a comment that is one pattern", repeat(name).skipping(choice(/\s+/, /\/\*[\s\S]*?\*\//)), "a /* b\nc */ d"],
  ["keywords in any case", spaced(keyword("select", { ignoreCase: true }), name), "SELECT selection Select"],
  [
    "keywords with marks in words",
    spaced("(", ")", keywords(["set"], { pattern: lisp }).set, regex(lisp).label("name")),
    "(set set-car!)",
  ],
  ["a plain word beside names", spaced(seq("let", name, ";"), seq(name, "!")), "let a; b!"],
  ["a back-reference", spaced(name, regex(/(['"])\w*\1/).label("string")), `'a' b "c"`],
  [
    "classes that Oniguruma reads otherwise",
    spaced(regex(/[[&&]+h/).label("name"), regex(/\d{,2}/).label("number")),
    "[&h 1{,2}",
  ],
  ["emoji without the u flag", spaced(regex(/😀[^ ]/).label("name"), integer()), "😀a 1"],
  ["interpolation", code, "a `b #{{c} `d`} e` f"],
  ["free text after a mark", lines(seq(name, ":", choice(quoted(), /[^\n]+/))).skipping(/ +/), 'a: b "c" 1\nd: "e"'],
  ["free text that may be left out", lines(seq(name, "=", darn.optional(/[^\n]+/))), "url=x?y=1\na=\nb=c"],
  ["a pattern that can be empty", separated(regex(/[a-z]*/).label("name"), ","), "a,,b"],
])("%s", async (_, parser, text) => {
  expect(parser.parse(text).status).toBe("ok");
  expect(await disagreements(parser, [text])).toEqual([]);
});

test("an escape has a scope of its own, and a string that is left open ends with its line", async () => {
  const units = (await highlighter(toTextMate(mini, { name: "mini" }).grammar))('"a\\n\nlet');
  expect([1, 2, 5].map((offset) => units[offset].scopes.at(-1))).toEqual([
    "string.quoted.mini",
    "constant.character.escape.mini",
    "keyword.other.mini",
  ]);
});

test.each([
  [
    spaced(
      quoted({ quote: /\[=*\[/, close: (opener) => opener.replaceAll("[", "]"), escapes: "none", multiline: true }),
    ),
    "textmate/token: string is known only as `[[…]]`: a TextMate grammar cannot express what a `.chain` goes on with",
  ],
  [
    spaced(regex(/(?<=a+)b/).label("tail")),
    "textmate/token: tail gets no colour: a TextMate grammar cannot express a lookbehind that is more than a few characters in a row",
  ],
  [
    spaced(name.filter((text) => text.length < 3)),
    "textmate/filter: identifier is coloured even where its `.filter` refuses it",
  ],
  [
    separated(integer({ signed: true }), "-"),
    'textmate/context: `-0` is coloured as integer even where it is "-": only a parse tells the two apart',
  ],
  [integer().chain(() => keyword("go")), "textmate/chain: the tokens that only a `.chain` goes on with get no colour"],
  [
    languages.template,
    "textmate/context: `a` is coloured as text even where it is tag name: only a parse tells the two apart",
  ],
])("it says what it cannot express: %#", (parser, warning) => {
  expect(warningsOf(parser)).toContain(warning);
});

test("a name that is no id is refused", () => {
  expect(() => toTextMate(lineComment("#"), { name: "a b" })).toThrow(RangeError);
});
