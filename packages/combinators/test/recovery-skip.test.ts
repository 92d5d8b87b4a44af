import { assertErrors } from "@darn/combinators/testing";
import { report } from "@darn/errors";
import { expect, test } from "vitest";
import { ini, plainJson, script } from "./support/grammars.js";

const skip = { recovery: "skip" };

test.each([
  ["[1, «@» # $, 3]", [1, 3]],
  ["[1 «2», 3]", [1, 3]],
  ["[1, «@» [4, 5], 3]", [1, [4, 5], 3]],
  ["[1 «:» [4, 5], 3]", [1, 3]],
  ['{"a": «@», "b": [1, «?»], "c": 2}', { b: [1], c: 2 }],
  ["[1] «and» more", [1]],
])("the nearest list resumes: %s", (input, value) => {
  const result = plainJson.parse(input.replace(/[«»]/g, ""), skip);
  expect(result).toMatchObject({ status: "recovered", value });
  expect(result.errors[0].steps[0]).toMatchObject({ strategy: "skip", slip: "skipped" });
});

test("a group gives up its body and keeps its closer", () => {
  expect(assertErrors(script, "f((«@» @), 2)\ng()", skip).value).toEqual([
    { callee: "f", args: [2] },
    { callee: "g", args: [] },
  ]);
});

test("a list of lines resumes at the next line", () => {
  expect(assertErrors(ini, "[a]\nx «1» 2 3\ny = 2\n", skip).value).toEqual([
    { section: "a", entries: [{ key: "y", values: [2] }] },
  ]);
});

test("it closes nothing, so it gives up where a group stays open", () => {
  expect(assertErrors(plainJson, "[1, 2«»", skip).status).toBe("failed");
});

test("the end of a long stretch of skipped text is shown", () => {
  const text = `[1] ${"[2] ".repeat(100)}[3]`;
  const [{ labels }] = report(plainJson.parse(text, skip).errors);
  expect(labels.at(-1)).toEqual({
    span: { start: text.length - 1, end: text.length },
    message: "the text up to here was not checked",
  });
});

test("strategies are tried in the order given", () => {
  expect(plainJson.parse("[1 2]", { recovery: ["skip", "repair"] }).value).toEqual([1]);
  expect(plainJson.parse("[1 2]", { recovery: ["repair", "skip"] }).value).toEqual([1, 2]);
});
