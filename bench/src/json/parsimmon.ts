import P from "parsimmon";
import { NUMBER, STRING, unquote } from "./tokens.js";

const spaces = P.regexp(/[ \t\n\r]*/);
const symbol = (text: string): P.Parser<string> => P.string(text).skip(spaces);

const value: P.Parser<unknown> = P.lazy(() => P.alt<unknown>(string, number, object, array, ...literals));
const string = P.regexp(STRING).map(unquote).skip(spaces).desc("string");
const number = P.regexp(NUMBER).map(Number).skip(spaces).desc("number");
const literals = [true, false, null].map((literal) => symbol(String(literal)).result(literal));
const member = P.seq(string.skip(symbol(":")), value);
const object = member.sepBy(symbol(",")).wrap(symbol("{"), symbol("}")).map(Object.fromEntries);
const array = value.sepBy(symbol(",")).wrap(symbol("["), symbol("]"));

const json = spaces.then(value);

export const parse = (text: string): unknown => json.tryParse(text);
