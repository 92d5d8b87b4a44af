import {
  blockComment,
  charIn,
  choice,
  float,
  identifier,
  integer,
  lineComment,
  quoted,
  repeat,
  seq,
} from "@darn/combinators";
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
