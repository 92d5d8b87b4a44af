/** What people write in JSON because another language allows it. Darn finds every other mistake by itself. */
import { choice, keyword, lookahead, mistake, type Parser, regex, terminated } from "@darn/combinators";
import type { Json } from "./values.js";

export const comment: Parser<string> = mistake(regex(/(?:\/\/|#(?!\w))[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/), {
  code: "json/comment",
  message: "JSON has no comments",
  label: "this is a comment",
  help: ['to keep the remark, make it data, such as a "comment" member'],
  replacement: "",
});

const inDoubleQuotes = (quoted: string): string =>
  `"${quoted.slice(1, -1).replace(/\\.|"/g, (piece) => (piece === "\\'" ? "'" : piece === '"' ? '\\"' : piece))}"`;

export const singleQuoted: Parser<string> = mistake(
  regex(/'(?:[ -&(-[\]-\uffff]|\\['"\\/bfnrt]|\\u[\da-fA-F]{4})*'/).map((quoted): string =>
    JSON.parse(inDoubleQuotes(quoted)),
  ),
  (_value, _span, written) => ({
    code: "json/single-quotes",
    message: "JSON strings take double quotes",
    label: "these are single quotes",
    replacement: inDoubleQuotes(written),
    applicability: "safe",
  }),
);

export const bareKey: Parser<string> = mistake(
  terminated(/[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.-]*/u, lookahead(":")),
  (name) => ({
    code: "json/unquoted-key",
    message: "keys must be in double quotes",
    label: "this key has none",
    replacement: `"${name}"`,
    applicability: "safe",
  }),
);

const respelt = (word: string, value: boolean | null): Parser<Json> =>
  mistake(keyword(word).to(value), {
    code: "json/foreign-literal",
    message: `JSON spells \`${word}\` as \`${value}\``,
    replacement: String(value),
    applicability: "safe",
  });

const lacking = (word: string): Parser<Json> =>
  mistake(keyword(word).to(null), {
    code: "json/foreign-literal",
    message: `JSON has no \`${word}\``,
    help: [`use null, or the string "${word}" if the reader of this file expects it`],
    replacement: "null",
  });

export const foreignLiteral: Parser<Json> = choice(
  respelt("True", true),
  respelt("False", false),
  respelt("None", null),
  ...["NaN", "Infinity", "-Infinity", "undefined"].map(lacking),
);

/** `+1`, `.5`, `1.`, `007`, `0xff` and `1_000`, as JSON writes them. */
function plainNumber(written: string): string {
  const sign = written.startsWith("-") ? "-" : "";
  const digits = written.replace(/^[+-]|_/g, "");
  if (/^0x/i.test(digits)) return sign + BigInt(digits);
  return (
    sign +
    digits
      .replace(/^0+(?=\d)/, "")
      .replace(/^\./, "0.")
      .replace(/\.(?!\d)/, ".0")
  );
}

/** Zeros in front show a code, such as a postal one, more often than a number. */
const CODE = /^0\d+$/;

export const foreignNumber: Parser<number | string> = mistake(
  regex(/[+-]?(?:0x[\da-f]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![\w.]|[-:/]\d|(?<=\.) +\d)/i)
    .filter((written) => plainNumber(written) !== written)
    .map((written) => (CODE.test(written) ? written : Number(plainNumber(written)))),
  (_value, span, written) => ({
    code: "json/foreign-number",
    message: `JSON does not write numbers like \`${written}\``,
    ...(CODE.test(written) && {
      fixes: [{ message: "put it in quotes", edits: [{ span, text: `"${written}"` }], applicability: "maybe" }],
    }),
    replacement: plainNumber(written),
    // A leading zero may also mean octal.
    applicability: /^[+-]?0\d/.test(written) ? "maybe" : "safe",
  }),
);
