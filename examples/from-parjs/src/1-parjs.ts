/** Step 1: the grammar as it was, in parjs alone. */
import { float, letter, noCharOf, type Parjser, string, whitespace } from "parjs";
import { between, later, many, many1, manySepBy, map, or, qthen, stringify, then, thenq } from "parjs/combinators";
import type { Settings, Value } from "./settings.js";

const spaced = <T>(parser: Parjser<T>): Parjser<T> => parser.pipe(thenq(whitespace()));
const symbol = (text: string): Parjser<string> => spaced(string(text));

export const name: Parjser<string> = letter().pipe(many1(), stringify()).expects("a name");
export const number: Parjser<number> = float();
export const quoted: Parjser<string> = noCharOf('"\n').pipe(many(), stringify(), between('"')).expects("a string");

const value = later<Value>();
const list = value.pipe(
  manySepBy(symbol(",")),
  between(symbol("["), symbol("]")),
  map((items) => [...items]),
);
value.init(spaced(number).pipe(or(spaced(quoted), list)));

const setting = spaced(name).pipe(thenq(symbol("=")), then(value), thenq(symbol(";")));

export const settings: Parjser<Settings> = whitespace().pipe(
  qthen(setting.pipe(many())),
  map((entries) => Object.fromEntries(entries)),
);
