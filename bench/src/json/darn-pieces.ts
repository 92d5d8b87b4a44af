import {
  choice,
  delimited,
  keyword,
  lazy,
  type Parser,
  preceded,
  record,
  regex,
  repeat,
  separated,
  text,
  token,
} from "@darn/combinators";
import { NUMBER, WHITESPACE } from "./tokens.js";

// Strings are built from combinators, and each callback is a function that the compiler knows nothing of.

const ESCAPES = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

const codeUnit = regex(/[\da-fA-F]{4}/).map((hex) => String.fromCharCode(Number.parseInt(hex, 16)));
const escaped = choice(
  ...Object.entries(ESCAPES).map(([letter, char]) => text(letter).to(char)),
  preceded("u", codeUnit),
);

const string = token(delimited('"', repeat(choice(/[ !#-[\]-\uffff]+/, preceded("\\", escaped))), '"'))
  .map((pieces) => pieces.join(""))
  .label("string");

const number = regex(NUMBER)
  .map((digits) => Number(digits))
  .label("number");

const literal = choice(keyword("true").to(true), keyword("false").to(false), keyword("null").to(null));
const value: Parser<unknown> = lazy(() => choice(string, number, object, array, literal).label("value"));

const object = delimited("{", separated(record({ key: string }, ":", { value }), ","), "}")
  .map((members) => Object.fromEntries(members.map(({ key, value }) => [key, value])))
  .context("object");
const array = delimited("[", separated(value, ","), "]").context("array");

const json = value.skipping(WHITESPACE);

export const parse = (input: string): unknown => json.parseOrThrow(input);
