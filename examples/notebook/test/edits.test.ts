import { expect, test } from "vitest";
import { stubStorage } from "../../drafts/test/support.js";
import { Edits } from "../src/editor/edits.js";
import stored from "./fixtures/stored-0.1.0.json" with { type: "json" };

const STARTER = "// Your answer:";

const cell = (facts = {}) => ({ code: STARTER, name: "", lead: "", isEditable: true, ...facts });
const named = (...names) => names.map((name) => cell({ name }));
const after = (...leads) => leads.map((lead) => cell({ lead }));

/** What a visit to a page finds in its cells, and its strays. */
function visit(cells) {
  const edits = new Edits("/book.html", cells);
  return [cells.map((_, index) => edits.textOf(index) ?? ""), edits.strays.map(({ text }) => text)];
}

test("what the first release stored opens, and from then on is kept by name", () => {
  stubStorage(stored);
  const withBlanks = cell({ code: 'print "a"; \nprint "b";' });
  const first = [cell({ name: "a" }), cell({ isEditable: false }), cell({ name: "c" }), withBlanks];
  expect(visit(first)).toEqual([["print 1;", "", "print 3;", 'print "mine";'], []]);
  expect(visit([withBlanks, ...named("new", "c", "a")])).toEqual([['print "mine";', "", "print 3;", "print 1;"], []]);
});

test.each([
  ["a twin is added", named("a", "b"), named("new", "a", "b"), ["", "0", "1"], []],
  ["twins change places", named("a", "b"), named("b", "a"), ["1", "0"], []],
  ["a twin is removed", named("a", "b"), named("b"), ["1"], ["0"]],
  ["a cell is renamed", named("a", "b"), named("a", "c"), ["0", "1"], []],
  ["a cell gets a name", after("x"), [cell({ lead: "x", name: "a" })], ["0"], []],
  ["a named cell is rewritten", named("a"), [cell({ name: "a", code: "new" })], ["0"], []],
  ["a twin with no name is added", after("x", "y"), after("new", "x", "y"), ["", "0", "1"], []],
  ["the prose is rewritten", after("x", "y"), after("X", "Y"), ["0", "1"], []],
  ["a cell with no name is rewritten", after("x"), [cell({ lead: "x", code: "new" })], [""], ["0"]],
  ["twins cannot be told apart", after("x", "x"), after("x", "x", "x"), ["", "", ""], ["0", "1"]],
  ["a cell hides its code", named("a"), [cell({ name: "a", isEditable: false })], [""], ["0"]],
])("no edit is lost or misplaced when %s", (_, before, rebuilt, texts, strays) => {
  stubStorage();
  const edits = new Edits("/book.html", before);
  for (const index of before.keys()) edits.save(index, String(index));
  expect([visit(rebuilt), visit(rebuilt)]).toEqual(Array(2).fill([texts, strays]));
  expect(visit(before)).toEqual([before.map((_, index) => String(index)), []]);
});

test("full storage leaves the old keys as they are, and a damaged key is passed over", () => {
  const entries = { ...stored, '["darn-notebook","/book.html",{': "a", '["darn-notebook","/book.html",1,2]': "b" };
  const storage = stubStorage(entries, 0);
  expect(visit(named("a"))[0]).toEqual(["print 1;"]);
  expect({ ...storage }).toEqual(entries);
});
