import {
  choice,
  delimited,
  float,
  integer,
  keyword,
  lazy,
  lineComment,
  lines,
  node,
  optional,
  type Parser,
  preceded,
  quoted,
  record,
  regex,
  separated,
  text,
} from "@darn/combinators";
import type { Finding } from "@darn/errors";
import { dateTime } from "./dates.js";
import { buildTable, type Statement, type Toml, type TomlTable } from "./tables.js";

const error = (code: string, message: string): Finding => ({ code: `toml/${code}`, message });

// Strings

// biome-ignore lint/suspicious/noControlCharactersInRegex: no string or comment may hold these.
const forbidden = /[\0-\x08\n-\x1f\x7f]/;

const ESCAPES = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "\\": "\\" };

const isScalar = (code: number): boolean => code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

const scalar = choice(
  preceded("u", regex(/[\da-fA-F]{4}/).label("four hex digits")),
  preceded("U", regex(/[\da-fA-F]{8}/).label("eight hex digits")),
)
  .map((hex) => Number.parseInt(hex, 16))
  .validate((code) => !isScalar(code) && error("invalid-escape", "this is no Unicode scalar value"))
  .map((code) => String.fromCodePoint(isScalar(code) ? code : 0xfffd));

const escapes = choice(...Object.entries(ESCAPES).map(([letter, char]) => text(letter).to(char)), scalar);
const joinedLine = regex(/[ \t]*\r?\n(?:[ \t\n]|\r\n)*/).to("");

const basic = quoted({ escapes, forbidden });
const literal = quoted({ quote: "'", escapes: "none", forbidden });

/** A line break just after the opener is no part of the text. One or two quotes just before the closer are. */
const multiline = (quote: string, own: Parser<string> | "none"): Parser<string> =>
  quoted({
    quote: new RegExp(`${quote}{3}(?:\\r?\\n)?`),
    close: new RegExp(`${quote}{3}(?!${quote}{1,2}(?!${quote}))`),
    escapes: own,
    forbidden,
    multiline: true,
  });

const string = choice(multiline('"', choice(escapes, joinedLine)), multiline("'", "none"), basic, literal);

// Numbers

const DECIMAL = { signed: true, separator: "_" };

const leadingZero = regex(/[+-]?0_?\d[\d_]*(?:\.\d+)?/)
  .label("number")
  .validate(() => error("leading-zero", "a number cannot start with a zero"))
  .map((written) => Number(written.replaceAll("_", "")));

const number = choice(
  integer({ base: 16, prefix: "0x", separator: "_" }),
  integer({ base: 8, prefix: "0o", separator: "_" }),
  integer({ base: 2, prefix: "0b", separator: "_" }),
  leadingZero,
  float({ ...DECIMAL, strict: true }),
  // An integer has no negative zero.
  integer(DECIMAL).map((whole) => whole + 0),
  choice(keyword("inf"), keyword("+inf")).to(Infinity),
  keyword("-inf").to(-Infinity),
  choice(keyword("nan"), keyword("+nan"), keyword("-nan")).to(Number.NaN),
);

// Values

const simpleKey = choice(regex(/[\w-]+/), basic, literal)
  .label("key")
  .map((name, span) => ({ name, span }));

const key = separated(simpleKey, ".", { min: 1 });

const value: Parser<Toml> = lazy(() =>
  choice(string, dateTime, number, keyword("true").to(true), keyword("false").to(false), array, inlineTable).label(
    "value",
  ),
);

const pair = record({ key }, "=", { value: value.placeholder(undefined) });

const array = delimited("[", separated(value, ",", { trailing: true }), "]").context("array");

const inlineTable = tableOf(delimited("{", separated(pair, ","), "}")).context("inline table");

function tableOf(statements: Parser<readonly Statement[]>): Parser<TomlTable> {
  return statements
    .map(buildTable)
    .validate(({ findings }) => findings)
    .map(({ table }) => table);
}

// Documents

const blanks = regex(/[ \t]+/);

const comment = lineComment("#").validate(
  (written) => forbidden.test(written) && error("control-character", "a comment cannot hold a control character"),
);

const loneReturn = regex(/\r(?!\n)/).validate(() => error("control-character", "a carriage return needs a line feed"));

/** A header has its own trivia, since its brackets allow no line break. */
const header = choice(
  node("array", { key: delimited("[[", key.placeholder(undefined), "]]") }),
  node("table", { key: delimited("[", key.placeholder(undefined), "]") }),
)
  .label("table header")
  .skipping(blanks);

/** TOML 1.0.0. Nothing here is about recovery but the placeholders. */
export const toml: Parser<TomlTable> = preceded(
  optional("\ufeff").hide(),
  tableOf(lines(choice(pair, header))).skipping(choice(blanks, comment, loneReturn), { lineBreaksIn: ["["] }),
);
