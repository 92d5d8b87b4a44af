import {
  choice,
  delimited,
  float,
  keyword,
  lazy,
  type Parser,
  quoted,
  separated,
  seq,
  terminated,
} from "@darn/combinators";

// The ready-made tokens take a little more than JSON does, such as `+1`.

const string = quoted({ escapes: { "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" } });
const literal = choice(keyword("true").to(true), keyword("false").to(false), keyword("null").to(null));
const value: Parser<unknown> = lazy(() =>
  choice(string, float({ signed: true }), object, array, literal).label("value"),
);
const object = delimited("{", separated(seq(terminated(string, ":"), value), ","), "}")
  .map(Object.fromEntries)
  .context("object");
const array = delimited("[", separated(value, ","), "]").context("array");
const json = value.skipping(/[ \t\n\r]+/);

export const parse = (text: string): unknown => json.parseOrThrow(text);
