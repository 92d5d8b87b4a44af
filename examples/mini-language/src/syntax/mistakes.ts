import { choice, keyword, mistake, not, type Parser, regex, terminated, text } from "@darn/combinators";
import type { Finding } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";

// Habits from other languages, whose meaning no search over tokens could guess. Every other syntax error is left to
// automatic repair.

function foreign(written: string, replacement: string): Finding {
  return {
    ...catalogue.create("E0208", { written }),
    label: `write \`${replacement}\``,
    replacement,
    applicability: "safe",
  };
}

export const assignmentAsComparison: Parser<"=="> = mistake(terminated("=", not("=")).to("=="), {
  ...catalogue.create("E0207"),
  label: "this would assign",
  replacement: "==",
});

export const andAsWord: Parser<"&&"> = mistake(keyword("and").to("&&"), foreign("and", "&&"));

export const orAsWord: Parser<"||"> = mistake(keyword("or").to("||"), foreign("or", "||"));

// `not` is a name too, so only a word after it gives it away. The fix is no more than likely: `!` binds more tightly.
export const notAsWord: Parser<"!"> = mistake(regex(/not +(?=[\p{ID_Start}_])/u).to("!"), {
  ...foreign("not", "!"),
  applicability: "maybe",
});

export const elif: Parser<unknown> = mistake(keyword("elif"), foreign("elif", "else if"));

export const hashComment: Parser<string> = mistake(regex(/#(?<=^[ \t]*#).*/m).label("comment"), (_, span) => {
  const hash = { ...span, end: span.start + 1 };
  return catalogue.create(
    "E0208",
    { written: "#" },
    {
      labels: [{ span: hash, message: "a comment starts with `//`" }],
      fixes: [{ message: "replace it with `//`", edits: [{ span: hash, text: "//" }], applicability: "safe" }],
    },
  );
});

function writtenOut(written: string): Finding {
  return { ...catalogue.create("E0208", { written }), label: `write it out, as in \`x = x ${written[0]} 1\`` };
}

export const compoundAssignment: Parser<string> = mistake(choice(text("+="), "-=", "*=", "/=", "%="), writtenOut);

// Only at the end of a statement, since `a--b` is a subtraction.
export const increment: Parser<string> = mistake(regex(/(?:\+\+|--)(?=[ \t]*(?:;|$))/m), writtenOut);
