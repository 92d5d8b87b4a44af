import { applyFixes, plainText, report } from "@darn/errors";
import { json } from "@darn/json";
import { languages } from "@darn/languages";
import { parse as parseMini } from "@darn/mini-language";

/** A few lines of ordinary text, with `§` where a case goes. */
const AROUND = {
  c: "int main() {\n  int i, n = 4;\n  a = f(n, 1);\n  §\n  for (i = 0; i < n; i++) {\n    b = b + i;\n  }\n  return 0;\n}\n",
  python: "import os\nx = f(a, 1)\nif x > 2:\n    y = [x, 3]\n§\nprint(x, y)\n",
  lua: "local x = g(a, 1)\nif x > 2 then\n  y = h(x, b)\nend\n§\nprint(x, y)\n",
  settings: 'name = "darn"\n§\ntags = ["a", "b"]\n',
  mini: "let a = 1;\n§\nprint a;\n",
};

/** What becomes of a case: in the text of a language, by its name, or alone, with a parser. */
export function check(language, text) {
  const within = (part) => (AROUND[language] ?? "§").replace("§", () => part);
  const source = within(text);
  const parser = typeof language === "string" ? { ...languages, json }[language] : language;
  const diagnostics = language === "mini" ? parseMini(source).diagnostics : report(parser.parse(source).errors);
  const applied = (some) => applyFixes(source, some, { applicability: "placeholder" }).text;
  return {
    within,
    source,
    diagnostics,
    messages: diagnostics.map(({ message }) => plainText(message)),
    first: applied(diagnostics),
    offered: diagnostics.flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map((fix) => applied([{ ...diagnostic, fixes: [fix] }])),
    ),
    safely: applyFixes(source, diagnostics).text,
  };
}
