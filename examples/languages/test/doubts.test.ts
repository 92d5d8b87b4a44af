import { choice, float, identifier, integer, keyword, lines, repeat, separated, seq } from "@darn/combinators";
import { report } from "@darn/errors";
import { languages } from "@darn/languages";
import { expect, test } from "vitest";
import { check } from "./support.js";

const name = identifier({ reserved: ["and"] });
const conjunction = seq(name, repeat(seq(keyword("and"), name))).skipping(" ");
const numbers = separated(float(), ",").skipping(" ");

test.each([
  ["a nand b", conjunction],
  ["1.2.3", numbers],
  ["12 500", numbers],
  ["250 000", numbers],
  ["x = 1 000", lines(choice(seq(name, "=", integer()), integer())).skipping(" ")],
])("%j may mean what it says, so no fix is safe", (text, parser) => {
  const { safely, messages } = check(parser, text);
  expect([safely, messages.length]).toEqual([text, 1]);
});

test.each([
  ["a annd b", conjunction, "a and b"],
  ["100 200", numbers, "100, 200"],
])("%j is only a slip", (text, parser, fixed) => {
  expect(check(parser, text).safely).toBe(fixed);
});

test("a line of markup among Python is one error, and the lines below it are read as ever", () => {
  const text =
    'def f(q):\n    for p in q:\n        g(p)\n<div class="a">hello {world}</div>\n    n = h(q)\n    if n == 0:\n        g(n)\n    else:\n        g(0)\n';
  expect(check(languages.python, text).messages).toEqual(["expected statement, found `<`"]);
});

test.each([[undefined], [["skip"]]])("a text that is three words is not dropped as prose, under %j", (recovery) => {
  const { status, errors } = seq(name, repeat(seq("+", name)))
    .skipping(" ")
    .parse("a mod b", { recovery });
  expect(status).toBe("recovered");
  expect(report(errors).map(({ message }) => message)).toEqual(["expected `+` or end of input, found `mod`"]);
});
