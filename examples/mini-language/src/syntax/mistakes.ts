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

export const compoundAssignment: Parser<string> = mistake(
  choice(text("+="), "-=", "*=", "/=", "%="),
  (written): Finding => ({
    ...catalogue.create("E0208", { written }),
    label: `write it out, as in \`x = x ${written[0]} 1\``,
  }),
);
