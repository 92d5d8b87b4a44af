import { check, run } from "@darn/mini-language";
import { expect, test } from "vitest";

const host = {
  mix: { parameters: ["int", "float", "bool", "string"], result: "string", call: (...given) => given.join("😀") },
  refuse: { parameters: [], call: () => ({ problem: "not today" }) },
  lie: { parameters: [], result: "int", call: () => 0.5 },
};

const play = (text, options) => run(check(text, { host }), options);

test("a host function gets its arguments and gives a value", () => {
  expect(play('let s = mix(1, 2.5, true, "x"); print s; print len(s);').output).toEqual(["1😀2.5😀true😀x", "12"]);
});

test.each([
  ["mix(1);", "E0303"],
  ['mix(1.0, 2.5, true, "x");', "E0301"],
  ["print refuse();", "E0313"],
  ["constructor();", "E0302"],
])("%s is %s", (text, code) => {
  expect(check(text, { host }).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
});

test("the program's own names come first", () => {
  expect(play("fn mix() -> int { return 1; } let refuse = 2; print mix() + refuse;").output).toEqual(["3"]);
});

test("a problem is a run-time error at the call", () => {
  const [diagnostic] = play("print 1; refuse();").diagnostics;
  expect(diagnostic).toMatchObject({ code: "E0407", message: "not today", labels: [{ span: { start: 9, end: 17 } }] });
});

test("a result of the wrong type is the host's mistake", () => {
  expect(() => play("print lie();")).toThrow("`lie` gave no `int`");
});

test("the value of main can be kept apart from the output", () => {
  const results = [];
  const { output } = play("fn main() -> float { print 1; return 2.0; }", { result: (text) => results.push(text) });
  expect([output, results]).toEqual([["1"], ["2.0"]]);
});
