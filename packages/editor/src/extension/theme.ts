import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { EditorStyle } from "../core/language.js";

/** On a light ground, and on a dark one. A page sets its own with a variable, such as `--darn-keyword`. */
const COLOURS: Readonly<Partial<Record<EditorStyle, readonly [string, string]>>> = {
  keyword: ["#a626a4", "#d99af0"],
  constant: ["#a626a4", "#d99af0"],
  string: ["#1a7f37", "#8ddb8c"],
  number: ["#9a6700", "#f0c674"],
  key: ["#0550ae", "#79c0ff"],
  function: ["#0550ae", "#79c0ff"],
  type: ["#0b7285", "#66d9e8"],
  comment: ["#656d76", "#9aa4af"],
  invalid: ["#cf222e", "#ff8182"],
};

export function theme(): Extension {
  const colours = Object.entries(COLOURS).flatMap(([style, [light, dark]]) => [
    [`&light .darn-token-${style}`, { color: `var(--darn-${style}, ${light})` }],
    [`&dark .darn-token-${style}`, { color: `var(--darn-${style}, ${dark})` }],
  ]);
  return EditorView.baseTheme({
    ...Object.fromEntries(colours),
    ".darn-token-comment": { fontStyle: "italic" },
    ".darn-problem small": { display: "block" },
    ".darn-hover": { padding: "4px 8px", whiteSpace: "pre-wrap" },
    ".darn-hover p": { margin: "4px 0 0" },
  });
}
