import { choice, keyword, mistake, not, type Parser, terminated, text } from "@darn/combinators";
import type { Applicability, Finding } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";

// Habits from other languages, whose meaning no search over tokens could guess. Every other syntax error is left to
// automatic repair.

function foreign(written: string, replacement: string, applicability: Applicability = "safe"): Finding {
  return { ...catalogue.create("E0208", { written }), label: `write \`${replacement}\``, replacement, applicability };
}

export const assignmentAsComparison: Parser<"=="> = mistake(terminated("=", not("=")).to("=="), {
  ...catalogue.create("E0207"),
  label: "this would assign",
  replacement: "==",
});

export const andAsWord: Parser<"&&"> = mistake(keyword("and").to("&&"), foreign("and", "&&"));

export const orAsWord: Parser<"||"> = mistake(keyword("or").to("||"), foreign("or", "||"));

export const elif: Parser<unknown> = mistake(keyword("elif"), foreign("elif", "else if"));

export const compoundAssignment: Parser<string> = mistake(
  choice(text("+="), "-=", "*=", "/=", "%="),
  (written): Finding =>
    catalogue.create("E0208", { written }, { help: [`write it out, as in \`x = x ${written[0]} 1;\``] }),
);
