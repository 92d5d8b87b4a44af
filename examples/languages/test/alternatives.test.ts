import { plainText, report, Source } from "@darn/errors";
import { languages } from "@darn/languages";
import { render, toLsp } from "@darn/render";
import { expect, test } from "vitest";

const source = new Source("x = f(a + b * c\nprint(x)\n", { name: "a.py" });
const { errors } = languages.python.parse(source);

test("the tree records the repairs that were not followed, and they survive storing", () => {
  const [{ confidence, alternatives }] = errors;
  const shares = [confidence, ...alternatives.map((other) => other.confidence)];
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
  expect(shares.reduce((sum, share) => sum + share)).toBeLessThanOrEqual(1.02);
  expect(report(JSON.parse(JSON.stringify(errors)))).toEqual(report(errors));
  expect(report(errors)[0].fixes).toHaveLength(shares.length);
});

test("a doubtful repair gives facts, and words its fixes as guesses", () => {
  const [{ code, message, fixes }] = report(languages.lua.parse("x = f(a +, b)").errors);
  expect([code, plainText(message)]).toEqual([
    "syntax/unexpected-token",
    expect.stringMatching(/^expected .*, found `,`$/),
  ]);
  expect(fixes.length).toBeGreaterThan(1);
  for (const fix of fixes) expect(plainText(fix.message)).toMatch(/^(?:or )?perhaps /);
});

test("the picture and an editor's menu offer each fix, under a title of its own", () => {
  const chain = new Source("x = f(g(a, b, c, d)\nprint(x)\n", { name: "b.py" });
  for (const [text, diagnostics] of [source, chain].map((one) => [one, report(languages.python.parse(one).errors)])) {
    const count = diagnostics.flatMap(({ fixes }) => fixes).length;
    const [{ codeActions }] = toLsp(diagnostics, text);
    expect(count).toBeGreaterThan(1);
    expect(new Set(codeActions.map(({ title }) => title)).size).toBe(count);
    expect(render(diagnostics, text, { color: false }).match(/─ (help:|or\b)/g)).toHaveLength(count);
  }
});
