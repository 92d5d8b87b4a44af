import { expect, test } from "vitest";
import { stubStorage } from "../../drafts/test/support.js";
import { Drafts, OWN } from "../src/page/drafts.js";
import { openStore } from "../src/page/store.js";
import { GRAMMAR_SAMPLES } from "../src/samples/grammars.js";
import { JSON_SAMPLES } from "../src/samples/json.js";
import { MINI_SAMPLES } from "../src/samples/mini.js";
import stored from "./fixtures/stored-0.1.0.json" with { type: "json" };

const SAMPLES = ["a", "b"].map((name) => ({ name, group: "", text: `sample ${name}` }));
const visit = (samples = SAMPLES, mode = "json") => new Drafts(openStore(), mode, samples);
const typed = (text) => ({ text, grammar: "" });

test("what the first release stored opens, and a sample that it stored is that sample", () => {
  stubStorage(stored);
  const [json, mini, grammar] = [visit(JSON_SAMPLES), visit(MINI_SAMPLES, "mini"), visit(GRAMMAR_SAMPLES, "grammar")];
  expect([json.latest, mini.latest, grammar.latest]).toEqual([OWN, "A run-time error", OWN]);
  expect(json.read(OWN).text).toBe('{"mine": [1 2]}');
  expect(grammar.read(OWN)).toEqual({ text: "1, 2", grammar: 'return separated(integer(), ", ");' });
});

test("the first edit becomes one's own text, and later ones stay with their samples", () => {
  stubStorage();
  expect([visit().write("a", typed("first")).name, visit().write("b", typed("second")).name]).toEqual([OWN, "b"]);
  expect([OWN, "a", "b"].map((name) => visit().read(name).text)).toEqual(["first", "sample a", "second"]);
  visit().write("b", typed("sample b"));
  expect([visit().has("b"), visit().has(OWN)]).toEqual([false, true]);
});

test("the edit of a sample outlasts the sample", () => {
  stubStorage();
  visit().write("a", typed("first"));
  visit().write("b", typed("second"));
  const rebuilt = visit(SAMPLES.slice(0, 1));
  expect([rebuilt.retired, rebuilt.read("b").text]).toEqual([["b"], "second"]);
});
