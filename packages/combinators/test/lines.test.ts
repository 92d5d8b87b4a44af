import {
  block,
  choice,
  complete,
  end,
  identifier,
  integer,
  keyword,
  lazy,
  not,
  preceded,
  regex,
  repeat,
  separated,
  seq,
  terminated,
} from "@darn/combinators";
import { assertErrors } from "@darn/combinators/testing";
import { applyFixes, report } from "@darn/errors";
import { expect, test } from "vitest";

const entry = lazy(() => seq(identifier(), ":", choice(integer(), block(entry), block(preceded("-", integer())))));
const file = block(entry, { min: 0 }).skipping(choice(/ +/, /#.*/));

test.each(["", "\n\n", "# only\n", "  \n"])("a block with min 0 takes %j", (text) => {
  expect(file.parse(text)).toEqual({ status: "ok", value: [], errors: [] });
});

test("a missing block is one error at the line below, and its fixes indent more or fewer lines", () => {
  const text = "a:\nb: 2\nc: 3";
  const [{ fixes }] = report(assertErrors(file, "a:\n«b»: 2\nc: 3", { messages: [/expected indented block/] }).errors);
  const mended = fixes.map(
    (fix) =>
      applyFixes(text, [{ severity: "error", message: "", fixes: [fix] }], { applicability: "placeholder" }).text,
  );
  expect(mended).toEqual(expect.arrayContaining(["a:\n    b: 2\nc: 3", "a:\n    b: 2\n    c: 3"]));
  expect(fixes.map(({ applicability }) => applicability)).not.toContain("safe");
});

test("a well indented line with another fault is not blamed for its indentation", () => {
  assertErrors(file, "a:\n  - 1\n  «2»\n", { recovery: "none", messages: ["expected `-`, found `2`"] });
});

test("completion offers the items of a block on a new line", () => {
  const hosts = block(seq(keyword("host"), ":", identifier())).skipping(/ +/);
  expect(complete(hosts, "host: a\n", 8).map(({ text }) => text)).toEqual(["host"]);
});

test("not(end) lets rows that can be empty repeat", () => {
  const rows = repeat(preceded(not(end), terminated(separated(regex(/[^,\n]*/), ","), choice("\n", end))));
  expect(rows.parseOrThrow("a,\n\nb\n")).toEqual([["a", ""], [""], ["b"]]);
  expect(rows.parseOrThrow("a")).toEqual([["a"]]);
});
