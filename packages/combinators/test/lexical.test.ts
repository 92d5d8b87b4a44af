import {
  blockComment,
  charIn,
  choice,
  float,
  identifier,
  integer,
  keywords,
  lineComment,
  preceded,
  quoted,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import { report } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { accepts, failure, parse, parsed, shown, sideLabels } from "./support/outcomes.js";

test.each([
  ["identifier", identifier(), ["a", "_1", "größe", "名前", "e\u0301", "𠮷"], ["", "1a", "a-b", "$", "\u0301"]],
  ["reserved words", identifier({ reserved: new Set(["if"]) }), ["iffy", "IF", "constructor"], ["if"]],
  ["reserved in any case", identifier({ reserved: ["If"], ignoreCase: true }), ["iffy"], ["if", "IF"]],
  ["integer", integer(), ["0", "007", "9007199254740991"], ["-1", "1.0", "١", "9007199254740992"]],
  ["signed integer", integer({ signed: true }), ["-1", "+1"], ["-", "- 1", "-9007199254740992"]],
  ["float", float(), ["1", "0.5", "6e23", "1.5E-3"], [".5", "1.", "1e", "-1", "1e999"]],
  ["strict signed float", float({ strict: true, signed: true }), ["-1.0", "1e3"], ["1", "-1"]],
  ["line comment", lineComment("*+"), ["*+", "*+ a"], ["*+\n", "*+\r", "**+"]],
  ["block comment", blockComment("/*", "*/"), ["/**/", "/***/", "/* /* \n */"], ["/*/", "/* */ */"]],
  ["nested comment", blockComment("(*", "*)", { nested: true }), ["(* (* *) ( * *)"], ["(* (* *)"]],
  ["comment with like ends", blockComment("###", "###"), ["### # ## ###"], ["### ##"]],
  ["charIn", charIn("a-c]😀"), ["a", "-", "]", "😀"], ["b", "", "aa"]],
  ["negated charIn", charIn("^a-c]\\", { negated: true }), ["b", "\n", "😀"], ["^", "-", "]", "\\", ""]],
])("%s", (_, parser, good, bad) => {
  expect([...good, ...bad].filter((input) => accepts(parser, input))).toEqual(good);
});

test.each([
  [integer({ signed: true }), "-12", -12],
  [float(), "1.5e3", 1500],
  [seq(float(), "..", float()), "1..2", [1, "..", 2]],
  [repeat(choice(float({ strict: true }).to("float"), integer().to("int"))).skipping(" "), "1 1.0", ["int", "float"]],
  [lineComment("#"), "# a", "# a"],
  [blockComment("/*", "*/"), "/* a */", "/* a */"],
  [quoted(), '""', ""],
  [quoted().skipping(" "), '" a "', " a "],
  [quoted(), String.raw`"\n\r\t\0\\\"\u00e9\u{1F600}"`, '\n\r\t\0\\"é😀'],
  [quoted({ quote: "'" }), String.raw`'"\''`, `"'`],
  [quoted({ quote: "]" }), "]a]", "a"],
  [quoted({ escapes: { e: "\x1b" } }), String.raw`"\e"`, "\x1b"],
  [quoted({ escapes: "doubled" }), String.raw`"a""\n"`, 'a"\\n'],
  [quoted({ multiline: true }), '"a\r\nb"', "a\r\nb"],
])("value, case %#", (parser, input, value) => {
  expect(parsed(parser, input)).toEqual(value);
});

test("any text can be quoted", () => {
  const parser = quoted({ escapes: { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" } });
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => parsed(parser, JSON.stringify(text)) === text),
    { seed: 1 },
  );
});

test.each([
  [identifier({ reserved: ["if"] }), "if", "«if» expected identifier, found keyword `if`"],
  [integer(), "x", "«x» expected integer, found `x`"],
  [float(), "x", "«x» expected number, found `x`"],
  [quoted(), "x", "«x» expected string, found `x`"],
  [charIn("+-+"), "x", "«x» expected `+` or `-`, found `x`"],
  [integer(), "9007199254740993", "«9007199254740993» this number is too large: the limit is 9,007,199,254,740,991"],
  [quoted(), '"a\\qb"', '"a\\«q»b" expected escape character, found `q`'],
  [quoted(), '"\\u{110000}"', '"\\u«{110000}»" not a Unicode character: the highest is 10FFFF'],
  [quoted(), '"a\nb"', '"a«\n»b" expected `"`, found end of line'],
])("error, case %#", (parser, input, expected) => {
  expect(failure(parser, input)).toBe(expected);
});

test("an unclosed string is one error that points at its quote, and the next line is read", () => {
  const input = '"ab\n"c"';
  const result = parse(repeat(quoted()).skipping(/\s+/), input);
  expect(result.value).toEqual(["ab", "c"]);
  expect(shown(result.errors, input)).toEqual(['"ab«»\n"c" unclosed string']);
  expect(sideLabels(result.errors, input)).toEqual(['«"»ab\n"c" the string starts here']);
});

test("a string of a million pieces parses", () => {
  expect(quoted().parseOrThrow(`"${"a\\n".repeat(500_000)}"`)).toHaveLength(1_000_000);
});

const mirrored = (opener) => opener.replaceAll("[", "]");
const long = quoted({ quote: /\[=*\[/, close: mirrored, escapes: "none", multiline: true });
const triple = quoted({ quote: '"""', multiline: true });
const hashed = quoted({ prefix: "r", quote: /#*"/, close: (opener) => `"${opener.slice(0, -1)}`, escapes: "none" });
const hex = preceded("x", regex(/[\da-f]{2}/)).map((code) => String.fromCharCode(Number.parseInt(code, 16)));

test.each([
  ["a quote of several characters", triple, '"""a "b""\n\\"""c"""', 'a "b""\n"""c'],
  ["another closer", quoted({ quote: "«", close: "»" }), "««a\\»»", "«a»"],
  ["a prefix", quoted({ prefix: /[bu]?/ }), 'b"a"', "a"],
  ["no escapes", quoted({ quote: "'", escapes: "none" }), "'C:\\new\\'", "C:\\new\\"],
  ["a fence whose length varies", long, "[==[a]]\n]=]]==]", "a]]\n]=]"],
  ["a prefix and such a fence", hashed, 'r##"a"#b"##', 'a"#b'],
  ["the same fence at both ends", quoted({ quote: /\$\w*\$/ }), "$a$ $b$ $a$", " $b$ "],
  ["escapes of one's own", quoted({ escapes: hex }), '"\\x41b"', "Ab"],
  ["a closer that is a pattern", quoted({ quote: "'''", close: /'''(?!')/ }), "'''a''''", "a'"],
  ["a doubled closer", quoted({ quote: "[", close: "]", escapes: "doubled" }), "[a]]b]", "a]b"],
  ["line breaks that a class forbids", quoted({ multiline: true, forbidden: /[\p{Cc}]/u }), '"a\r\nb"', "a\r\nb"],
])("a string may have %s", (_, string, input, value) => expect(parsed(string, input)).toBe(value));

test.each([
  ["a lost prefix", hashed, '#"a"#'],
  ["a space after the prefix", hashed.skipping(" "), 'r "a"'],
  ["a fence of another length", long, "[=[a]]"],
  ["a built-in escape beside one's own", quoted({ escapes: hex }), '"\\n"'],
  ["a forbidden character", quoted({ forbidden: /[\t<]/ }), '"a<b"'],
])("a string with %s is refused", (_, string, input) => expect(accepts(string, input)).toBe(false));

test.each([
  [long, "[[a]], [==[b,\n[[c]]", "]==]"],
  [triple, '"""a""", """b', '"""'],
  [hashed, 'r"a", r##"b', '"##'],
])("a string that is not closed is one error, whose fix has its closer (%#)", (string, input, closer) => {
  const diagnostics = report(parse(separated(string, ",").skipping(/\s+/), input).errors);
  expect(diagnostics.map(({ code }) => code)).toEqual(["syntax/unclosed-token"]);
  expect(diagnostics[0].fixes[0].edits.map(({ text }) => text.trim())).toEqual([closer]);
});

test.each([
  [
    integer({ base: 16, prefix: /0[xX]/, separator: "_", signed: true }),
    "-0XdeAD_beef",
    -0xdeadbeef,
    ["0x", "0x_1", "ff"],
  ],
  [integer({ base: 2, prefix: "0b" }), "0b101", 5, ["0b2", `0b${"1".repeat(54)}`]],
  [integer({ base: 36 }), "Zz", 1295, ["-z"]],
  [integer({ separator: "_" }), "1_000_0", 10_000, ["_1", "1_", "1__0"]],
  [float({ separator: "_" }), "1_0.2_5e0_1", 102.5, ["1_.0", "1._0", "1e_1"]],
])("a number may have a base, a prefix and separators (%#)", (number, input, value, wrong) => {
  expect(parsed(number, input)).toBe(value);
  expect(wrong.filter((text) => accepts(number, text))).toEqual([]);
});

test("keywords are declared once, with the shape and the case of a word", () => {
  const k = keywords(["let", "in"], { pattern: /[a-z][a-z-]*/i, ignoreCase: true });
  const name = identifier({ reserved: k });
  const binding = choice(seq(k.let, name, k.in), name).skipping(" ");
  expect([...k]).toEqual(["let", "in"]);
  expect(parsed(binding, "LET in-box In")).toEqual(["let", "in-box", "in"]);
  expect(parsed(binding, "let-me")).toBe("let-me");
  expect(failure(binding, "let IN in")).toBe("let «IN» in expected identifier, found keyword `IN`");
  expect(shown(parse(binding, "let a-b ni").errors, "let a-b ni")).toEqual([expect.stringContaining("`in`")]);
  expect(parsed(identifier({ pattern: /\$\w+/ }), "$a")).toBe("$a");
});

test("a word in ASCII folds in ASCII alone", () => {
  const words = keywords(["select", "ask", "été"], { ignoreCase: true });
  const statusOf = (parser, text) => parser.parse(text, { recovery: "none" }).status;
  expect(["SeLect", "\u017felect"].map((text) => statusOf(words.select, text))).toEqual(["ok", "failed"]);
  expect([words.ask, identifier({ reserved: words })].map((parser) => statusOf(parser, "as\u212a"))).toEqual([
    "failed",
    "ok",
  ]);
  expect(statusOf(words.été, "ÉTÉ")).toBe("ok");
});
