import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { follow, Store } from "../src/index.js";
import { stubStorage } from "./support.js";

test("a store has only the keys under its prefix", () => {
  const storage = stubStorage({ "mine/a": "1", "yours/b": "2" });
  const store = new Store("mine/");
  expect([store.write("c", ""), store.write("a", undefined)]).toEqual([true, true]);
  expect([store.keys(), { ...storage }]).toEqual([["c"], { "yours/b": "2", "mine/c": "" }]);
});

test("what does not fit lasts as long as the page, whatever another tab writes", () => {
  stubStorage({}, 5);
  const [store, other] = [new Store(""), new Store("")];
  expect(store.write("a", "too long")).toBe(false);
  other.write("a", "other");
  expect([store.read("a"), store.keys()]).toEqual(["too long", ["a"]]);
  expect([store.write("a", "short"), other.read("a")]).toEqual([true, "short"]);
});

function followed(doc, saved, anchor = 0) {
  const view = {
    state: EditorState.create({ doc, selection: { anchor } }),
    dispatch: (change) => Object.assign(view, { state: view.state.update(change).state }),
  };
  follow(view, saved);
  return view.state;
}

test("an editor that follows a text has that text", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "🧦", "🧤") });
  const hasIt = (before, after) => void expect(followed(before, after).doc.toString()).toBe(after);
  fc.assert(fc.property(text, text, hasIt), { seed: 1, numRuns: 300 });
});

test("the cursor stays with its word", () => {
  expect(followed("one two three", "one, then two three", 8).selection.main.head).toBe(14);
});
