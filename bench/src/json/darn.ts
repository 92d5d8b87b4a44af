import { choice, delimited, keyword, lazy, type Parser, regex, separated, seq, terminated } from "@darn/combinators";
import { NUMBER, STRING, unquote, WHITESPACE } from "./tokens.js";

const string = regex(STRING).map(unquote).label("string");
const number = regex(NUMBER).map(Number).label("number");

const value: Parser<unknown> = lazy(() =>
  choice(
    string,
    number,
    object,
    array,
    keyword("true").to(true),
    keyword("false").to(false),
    keyword("null").to(null),
  ).label("value"),
);

const member = seq(terminated(string, ":"), value);
const object = delimited("{", separated(member, ","), "}").map(Object.fromEntries).context("object");
const array = delimited("[", separated(value, ","), "]").context("array");

export const json = value.skipping(WHITESPACE);

export const parse = (text: string): unknown => json.parseOrThrow(text);
