import {
  blockComment,
  choice,
  delimited,
  keyword,
  lazy,
  lineComment,
  type Parser,
  preceded,
  record,
  regex,
  repeat,
  separated,
  text,
  token,
} from "@darn/combinators";
import { hashComment } from "./jsonc-slips.js";
import { bareKey, comment, foreignLiteral, foreignNumber, singleQuoted } from "./slips.js";
import { duplicateKeys, type Json, type Member, toObject } from "./values.js";

const ESCAPES = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

const codeUnit = regex(/[\da-fA-F]{4}/)
  .label("four hex digits")
  .map((hex) => String.fromCharCode(Number.parseInt(hex, 16)));

const escaped = choice(
  ...Object.entries(ESCAPES).map(([letter, char]) => text(letter).to(char)),
  preceded("u", codeUnit),
)
  .label("an escape character")
  .explain({ help: ['the escapes are \\" \\\\ \\/ \\b \\f \\n \\r \\t and \\u with four hex digits'] });

const unescaped = regex(/[ !#-[\]-\uffff]+/);

const string = token(delimited('"', repeat(choice(unescaped, preceded("\\", escaped)).hide()), '"'))
  .map((pieces) => pieces.join(""))
  .label("string");

const number = regex(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/)
  .label("number")
  .map(Number);

const literal = choice(keyword("true").to(true), keyword("false").to(false), keyword("null").to(null));

const key = choice(string, singleQuoted, bareKey)
  .label("key")
  .map((name, span) => ({ name, span }));

/** A value of any depth. With `trailing`, a comma may follow the last item of an object or array. */
function anyValue({ trailing }: { readonly trailing: boolean }): Parser<Json> {
  const value: Parser<Json> = lazy(() =>
    choice(string, foreignNumber, number, object, array, literal, singleQuoted, foreignLiteral)
      .label("value")
      .placeholder(null),
  );

  const member: Parser<Member> = record({ key }, ":", { value });

  const object = delimited("{", separated(member, ",", { trailing }), "}")
    .validate(duplicateKeys)
    .map(toObject)
    .context("object");

  const array = delimited("[", separated(value, ",", { trailing }), "]").context("array");

  return value;
}

const space = regex(/[ \t\n\r]+/);

/** Strict JSON, as in RFC 8259. Nothing here is about recovery but the placeholder and the slips. */
export const json: Parser<Json> = anyValue({ trailing: false }).skipping(choice(space, comment));

export const spaceOrComment: Parser<string> = choice(space, lineComment("//"), blockComment("/*", "*/"), hashComment);

/** JSON with comments and trailing commas, as in `tsconfig.json`. */
export const jsonc: Parser<Json> = anyValue({ trailing: true }).skipping(spaceOrComment);
