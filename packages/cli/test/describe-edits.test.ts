import { Source } from "@darn/errors";
import { expect, test } from "vitest";
import { describeEdits } from "../src/fix/describe-edits.js";

// biome-ignore format: one case a row
test.each([
  [[[1, 1, ", "]], "insert `,`"],
  [[[0, 4, "x"]], "replace `ab c` with `x`"],
  [[[2, 3, ""]], "remove a line break"],
  [[[0, 0, "😀".repeat(41)]], `insert \`${"😀".repeat(40)}...\``],
  [[[1, 1, ","], [2, 2, ","], [4, 4, ","]], "insert `,` at 1:2, 1:3, 2:2"],
  [[[0, 1, ""], [5, 5, "]"]], "remove `a` at 1:1; insert `]` at 2:3"],
  [[0, 1, 2, 3, 4, 5, 6, 7].map((at) => [at, at, "!"]), "insert `!` at 1:1, 1:2, 1:3, 2:1, 2:2, 2:3; and 2 more"],
])("%j reads %s", (given, words) => {
  const edits = given.map(([start, end, text]) => ({ span: { start, end }, text }));
  expect(describeEdits(edits, new Source("ab\ncdef"))).toBe(words);
});
