import { applyFixes, Source } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";

const fix = (edits, applicability = "safe") => ({
  message: "mend",
  applicability,
  edits: edits.map(([start, end, text, source]) => ({ span: { start, end, source }, text })),
});
const offering = (...fixes) => ({ severity: "error", message: "wrong", fixes });

// biome-ignore format: one case a row
test.each([
  ["edits in any order", [[[4, 5, "E"], [0, 1, ""]], [[2, 2, "+"]]], "b+cdEf", []],
  ["the earlier diagnostic wins an overlap", [[[2, 4, "X"]], [[1, 3, "Y"]]], "abXef", [1]],
  ["a fix is whole or absent", [[[2, 4, "X"]], [[0, 1, "Y"], [3, 5, "Z"]], [[0, 1, "W"]]], "WbXef", [1]],
  ["touching edits both apply", [[[2, 4, "X"]], [[4, 4, ">"]], [[2, 2, "<"]], [[0, 2, "Y"]]], "Y<X>ef", []],
  ["an insertion within a replacement", [[[2, 4, "X"]], [[3, 3, "!"]]], "abXef", [1]],
  ["a replacement around an insertion", [[[3, 3, "!"]], [[2, 4, "X"]]], "abc!def", [1]],
  ["identical edits apply once", [[[1, 1, ","], [2, 3, ""]], [[1, 1, ","], [2, 3, ""], [6, 6, "."]]], "a,bdef.", []],
  ["one fix may repeat an insertion", [[[6, 6, "]"], [6, 6, "]"]]], "abcdef]]", []],
  ["insertions at one offset keep their order", [[[6, 6, "}"]], [[6, 6, "]"]]], "abcdef}]", []],
  ["a fix that overlaps itself", [[[0, 3, "X"], [2, 4, "Y"]]], "abcdef", [0]],
  ["invalid spans", [[[-1, 1, ""]], [[5, 7, ""]], [[3, 2, ""]], [[0.5, 1, ""]], [[Number.NaN, 1, ""]]], "abcdef", [0, 1, 2, 3, 4]],
  ["another source", [[[0, 1, "X", "this"]], [[1, 2, "Y"], [2, 3, "Z", "that"]]], "Xbcdef", [1]],
])("%s", (_, fixes, text, skipped) => {
  const diagnostics = fixes.map((edits) => offering(fix(edits)));
  expect(applyFixes(new Source("abcdef", { name: "this" }), diagnostics)).toEqual({
    text,
    applied: diagnostics.filter((_, index) => !skipped.includes(index)),
    skipped: skipped.map((index) => diagnostics[index]),
  });
});

test.each([
  [undefined, "Abc"],
  ["maybe", "ABc"],
  ["placeholder", "ABC"],
])("applicability %s takes only first fixes that are as sure", (applicability, text) => {
  const diagnostics = [
    offering(fix([[0, 1, "A"]])),
    offering(fix([[1, 2, "B"]], "maybe"), fix([[1, 2, "second"]])),
    offering(fix([[2, 3, "C"]], "placeholder")),
    offering(),
  ];
  expect(applyFixes("abc", diagnostics, { applicability })).toMatchObject({ text, skipped: [] });
});

test("a bare string takes no edit that names a source", () => {
  expect(applyFixes("abc", [offering(fix([[0, 1, "X", "other"]]))]).text).toBe("abc");
});

test("a character is never cut in half", () => {
  expect(applyFixes("😀", [offering(fix([[1, 1, "x"]]))]).text).toBe("😀");
});

test.each([
  [2, 2, "a\r\nb"],
  [1, 2, "a\r\nb"],
  [2, 3, "a\r\nb"],
  [1, 3, "axb"],
])("a CRLF is never cut in half: an edit from %d to %d", (start, end, text) => {
  expect(applyFixes("a\r\nb", [offering(fix([[start, end, "x"]]))]).text).toBe(text);
});

test("a deletion is skipped exactly when it overlaps a different one that was applied before it", () => {
  const text = "abcdefghijklmnopqrst";
  const spans = fc.tuple(fc.nat(15), fc.integer({ min: 1, max: 5 })).map(([start, length]) => [start, start + length]);
  const law = fc.property(fc.array(spans), (all) => {
    const kept = [];
    for (const [start, end] of all) if (kept.every(([s, e]) => e <= start || end <= s)) kept.push([start, end]);
    const expected = [...text].filter((_, at) => !kept.some(([start, end]) => start <= at && at < end)).join("");
    const diagnostics = all.map(([start, end]) => offering(fix([[start, end, ""]])));
    expect(applyFixes(text, diagnostics).text).toBe(expected);
  });
  fc.assert(law, { seed: 4, numRuns: 500 });
});

test("100,000 fixes, last first", () => {
  const count = 100_000;
  const diagnostics = Array.from({ length: count }, (_, index) => offering(fix([[count - index, count - index, ","]])));
  expect(applyFixes("1".repeat(count), diagnostics).text).toBe("1,".repeat(count));
});
