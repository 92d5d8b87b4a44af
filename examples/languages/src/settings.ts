import {
  choice,
  delimited,
  keyword,
  lazy,
  lineComment,
  optional,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";
import type { Rule } from "./rule.js";

const comment = lineComment("#");
const lineEnd = regex(/\r?\n/).label("end of line");
const string = regex(/"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/).label("string");
const date = regex(/\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ?)?/).label("date");
const number = regex(/[+-]?\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?/).label("number");
const key = separated(choice(regex(/[\w-]+/), string).label("key"), ".", { min: 1 });

const value: Rule = lazy(() =>
  choice(
    string,
    date,
    number,
    keyword("true"),
    keyword("false"),
    delimited("[", separated(value, ",", { trailing: true }).skipping(choice(/\s+/, comment)), "]").context("array"),
    delimited("{", separated(pair, ","), "}").context("inline table"),
  ).label("value"),
);

const pair = seq(key, "=", value);
const header = choice(delimited("[[", key, "]]"), delimited("[", key, "]"));
const breaks = repeat(lineEnd, { min: 1 });

/** Settings in the manner of TOML: a line break ends an entry, except inside an array. */
export const settings: Rule = seq(optional(breaks), separated(choice(header, pair), breaks, { trailing: true }))
  .map(([, entries]) => entries)
  .skipping(choice(/[ \t]+/, comment));
