import fc from "fast-check";

/** Pieces of djot, whole and broken, among them each way to make markup that is live. */
const INLINE = [
  ...["word", "two words", "x", "é😀", " ", " ", "  ", "\t", "\u00a0", "\u2028", "\f", "\x01", "1.", "a)", "(i)"],
  ..."\\`*_{}[]()<>~^$|\"'=+-.:!#%&@",
  ...["``", "```", "\\`", "\\|", "\\$", "\\[", "\\]", "\\{", "\\ ", "{}", "--", "...", ":::", "]:", "]("],
  ...["{%", "%}", "{% note %}", "{_", "_}", "{*", "*}", "{=", "=}", "{-", "-}", "{+", "+}", '{"', '"}', "{^", "^}"],
  ...["`code`", "`a|b`", "`a\\`", "`` ` ``", "$`m`", "$$`m`", "*bold*", "_it_", "{=mark=}", ":tada:", ":no:", "a:b:c"],
  ...["{=html}", "`<b>x</b>`", "`<b>x</b>`{=html}", "$`<b>x</b>`{=html}", "`` `<b>x</b>`{=html} ``", "<b>"],
  ...["[x](javascript:void0)", "(javascript:void0)", "<javascript:void0>", "<std::string>", "![x](javascript:void0)"],
  ...[
    "[x](https://a.b/c_d)",
    "[x](a`b|c\\))",
    "<https://a.b/`c>",
    "<a@b.c>",
    "![x](https://a.b/c.png)",
    "[x]",
    "[r]",
    "[r][]",
  ],
  ...["[^n]", "[^m]", "{onclick=x}", '{title="a`|\\"} onclick=x"}', "{.c #d}", "{k=v}", "{1=2}", '{k=""}', "{#é}"],
];

const STARTS = [
  ...[
    "",
    "",
    "",
    "",
    " ",
    "  ",
    "    ",
    "\t",
    "> ",
    ">",
    "- ",
    "* ",
    "+ ",
    "1. ",
    "iv) ",
    "(a) ",
    "- [ ] ",
    "- [x] ",
    ": ",
  ],
  ...["# ", "## ", "^ ", "[^n]: ", "[^m]: ", "[r]: ", "| "],
];

const LINES = [
  ...["", "", "", "```", "````", "~~~", "```=html", "``` =html", "```c", ":::", "::: a", "::::", "|---|:-:|", "* * *"],
  ...["{.c}", "{onclick=x}", "{% note", "[r]: javascript:void0", "[r]: https://a.b", "99999999999999999999999. a"],
];

const inlines = fc.array(fc.constantFrom(...INLINE), { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(""));
const row = fc.array(inlines, { minLength: 1, maxLength: 3 }).map((cells) => `| ${cells.join(" | ")} |`);
const start = fc.array(fc.constantFrom(...STARTS), { maxLength: 2 }).map((marks) => marks.join(""));
const line = fc.tuple(start, fc.oneof(inlines, inlines, row, fc.constantFrom(...LINES), fc.constant("")));

/** Short documents that stay close to what djot's readers disagree on. */
export const documents = fc
  .array(line, { minLength: 1, maxLength: 8 })
  .map((lines) => lines.map((parts) => parts.join("")).join("\n"));
