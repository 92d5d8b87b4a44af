import { type Parjser, regexp, string, whitespace } from "parjs";
import { between, later, manySepBy, map, mapConst, or, then, thenq } from "parjs/combinators";
import { NUMBER, STRING, unquote } from "./tokens.js";

const spaces = whitespace();
const symbol = (text: string): Parjser<string> => string(text).pipe(thenq(spaces));

const value = later<unknown>();
const quoted = regexp(STRING).pipe(map(([text = ""]) => unquote(text)));
const number = regexp(NUMBER).pipe(map(([text]) => Number(text)));
const member = quoted.pipe(thenq(spaces), thenq(symbol(":")), then(value));
const object = member.pipe(manySepBy(symbol(",")), between(symbol("{"), "}"), map(Object.fromEntries));
// The list carries its separators as a property, which is no part of the value.
const array = value.pipe(
  manySepBy(symbol(",")),
  between(symbol("["), "]"),
  map((items) => items.slice()),
);
const literal = string("true").pipe(
  mapConst(true),
  or(string("false").pipe(mapConst(false)), string("null").pipe(mapConst(null))),
);

value.init(quoted.pipe(or(number, object, array, literal), thenq(spaces)));

const json = value.pipe(between(spaces));

export const parse = (text: string): unknown => json.parse(text).value;
