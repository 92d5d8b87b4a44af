import { EditorState } from "@codemirror/state";
import { languageSupport } from "@darn/editor/codemirror";
import { grammar } from "@darn/mini-language";
import { expect, test } from "vitest";

// What needs a view is tested in the playground's browser tests.

test("comments and brackets are those of the grammar", () => {
  const state = EditorState.create({ extensions: languageSupport({ parser: grammar }) });
  expect(state.languageDataAt("commentTokens", 0)).toEqual([{ line: "//", block: { open: "/*", close: "*/" } }]);
  expect(state.languageDataAt("closeBrackets", 0)[0].brackets.sort()).toEqual(['"', "(", "[", "{"]);
});

test("a bare parser is refused, with what to write", () => {
  expect(() => languageSupport(grammar)).toThrow("languageSupport({ parser })");
});
