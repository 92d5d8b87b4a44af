/** Step 3: the structure has moved to Darn, which recovers. The tokens are still those of the parjs grammar. */
import { choice, delimited, lazy, type Parser, record, repeat, separated, token } from "@darn/combinators";
import { fromParjs } from "@darn/combinators/parjs";
import * as old from "./1-parjs.js";
import type { Settings, Value } from "./settings.js";

const name = fromParjs(old.name);
const number = fromParjs(old.number);
const quoted = token(fromParjs(old.quoted)).label("string");

const value: Parser<Value> = lazy(() => choice(number, quoted, list).label("value"));
const list = delimited("[", separated(value, ","), "]").context("list");

const setting = record({ name }, "=", { value }, ";").context("setting");

export const settings: Parser<Settings> = repeat(setting)
  .map((all) => Object.fromEntries(all.map(({ name, value }) => [name, value])))
  .skipping(/[ \t\r\n]+/);
