import { report } from "@darn/errors";
import { render } from "@darn/render";
import { expect, test } from "vitest";
import { json } from "../src/grammar.js";

const pictureOf = (text: string) => render(report(json.parse(text).errors), text);

test("a missing comma on one line takes one label, and its fix no drawing", () => {
  expect(pictureOf("[1 2]").split("\n")).toEqual([
    "error[syntax/missing-separator]: missing `,` between items",
    "  ╭─ <input>:1:3",
    "  │",
    "1 │ [1 2]",
    "  │   ▲ expected `,` or `]` after this",
    "  │",
    "  ╰─ help: insert `,`",
  ]);
});

test("a context is shown where it says which list is meant", () => {
  expect(pictureOf('{\n  "sizes": [\n    1\n    2\n  ]\n}')).toContain(
    '2 │   "sizes": [\n  │            ─ in this array',
  );
});

test.each([
  ["200C", "zero-width non-joiner"],
  ["200D", "zero-width joiner"],
  ["FE0F", "emoji variation selector"],
  ["034F", "combining grapheme joiner"],
  ["E0041", "tag character"],
])("U+%s after a keyword is shown and named", (code, name) => {
  const picture = pictureOf(`[true${String.fromCodePoint(Number.parseInt(code, 16))}]`);
  expect(picture).toContain(`1 │ [true<U+${code}>]`);
  expect(picture).toContain(`${name} (U+${code})`);
  expect(picture).not.toMatch(/\p{Default_Ignorable_Code_Point}/u);
});

test("two fixes that write the same text are offered once", () => {
  expect(report(json.parse('{"a": [1, 2}').errors)[0]?.fixes?.map(({ message }) => message)).toEqual(["insert `]`"]);
});
