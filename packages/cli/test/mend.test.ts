import { Source } from "@darn/errors";
import { expect, test, vi } from "vitest";
import { mend } from "../src/fix/mend.js";

/** A checker for which each key of `rules` is a mistake, with its value as the fix. Capitals are warnings. */
const checker = (rules) => (source) => ({
  diagnostics: [...source.text].flatMap((character, start) => {
    if (!(character in rules)) return [];
    const edits = [{ span: { start, end: start + 1 }, text: rules[character] }];
    const fixes = rules[character] === null ? [] : [{ message: "replace", edits, applicability: "safe" }];
    return [{ severity: /[A-Z]/.test(character) ? "warning" : "error", message: character, fixes }];
  }),
});

test.each([
  ["all fixes at once", "a.a", { a: "1" }, "1.1"],
  ["not a fix that adds errors", "b", { b: "xx", x: null }, "b"],
  ["not a fix that trades one error for another", "b", { b: "x", x: null }, "b"],
  ["not a fix that changes nothing", "b", { b: "b" }, "b"],
  ["the good fixes around a bad one", "aaabaaaa", { a: "1", b: "x", x: null }, "111b1111"],
  ["an error's fix that uncovers a warning", "a", { a: "W", W: null }, "W"],
  ["not a warning's fix that brings an error", "W", { W: "x", x: null }, "W"],
  ["a fix that only a second check offers", "a", { a: "W", W: "1" }, "1"],
  ["not two warnings that undo each other", "V", { V: "W", W: "V" }, "V"],
])("applies %s", (_, text, rules, expected) => {
  const { source, result, rounds } = mend(new Source(text), checker(rules), "safe");
  expect(source.text).toBe(expected);
  expect(result).toEqual(checker(rules)(source));
  expect(rounds.length > 0).toBe(text !== expected);
});

test("checks once more where all goes well, and a bounded number of times where nothing does", () => {
  const good = vi.fn(checker({ a: "1" }));
  const bad = vi.fn(checker({ a: "a" }));
  for (const check of [good, bad]) mend(new Source("a".repeat(1000)), check, "safe");
  expect([good.mock.calls.length, bad.mock.calls.length]).toEqual([2, 65]);
});
