/** Inlines as djot on which its readers agree: text is escaped, and markup has its one unambiguous form. */
import type { Attributes, Inline } from "@djot/djot";
import { wordsOf } from "../../document/tree.js";

const MARKS = {
  emph: "_",
  strong: "*",
  mark: "=",
  superscript: "^",
  subscript: "~",
  insert: "+",
  delete: "-",
  double_quoted: '"',
  single_quoted: "'",
} as const;

const DOLLARS = { verbatim: "", inline_math: "$", display_math: "$$" } as const;

/** What can be markup in any text, and what can be so only beside its like or at an end, where markup may follow. */
const SPECIAL = /[\\`*_{}[\]<~^$|"'=]|-(?=-)|\.(?=\.)|:(?! )|^[(+-]|[!+-]$/g;

/** Text that would begin a block at the start of a line, up to where its backslash goes. */
const BLOCK_MARK = /^(\w+(?=[.)](?:\s|$))|(?=[#>:(+-]))/;

/** Markup that would begin a fence, a definition or the attributes of a block. An empty span goes before it. */
const BLOCK_LIKE_MARKUP = /^(?=```|\[.*\]:|\{)/s;

const EMPTY_SPAN = "[]{}";

const NAME = /^[a-z][\w-]*$/i;

/** The footnotes' numbers by their labels, which can hold any text. */
export type NoteNumbers = ReadonlyMap<string, number>;

/** The lines of a paragraph or its like. None is blank, and none begins another block. */
export function linesOf(inlines: readonly Inline[], notes: NoteNumbers): string[] {
  const lines = inlinesText(inlines, notes)
    .split("\n")
    .map((line) => line.replace(/^[ \t\f\v]+/, ""))
    .filter((line) => line !== "");
  // pandoc shows the backslash of a hard break that nothing follows. An escaped backslash has one more before it.
  const endsInBreak = (line = ""): boolean => (/(?<!\\)\\+$/.exec(line)?.[0].length ?? 0) % 2 === 1;
  if (endsInBreak(lines.at(-1))) lines.push("\u00a0");
  return lines
    .map((line) => line.replace(BLOCK_MARK, "$1\\"))
    .map((line, index) => (index === 0 ? line.replace(BLOCK_LIKE_MARKUP, EMPTY_SPAN) : line));
}

/** With its braces, or nothing if there are none. */
export function attributesText(attributes: Attributes = {}): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    const words = value.split(" ").filter((word) => word !== "");
    if (key === "class" && words.every((word) => NAME.test(word))) return words.map((word) => `.${word}`);
    if (key === "id" && NAME.test(value)) return `#${value}`;
    return `${/^[a-z]/i.test(key) ? key : `data-${key}`}="${escapeMarks(value.replace(/[\p{Cc}\u2028\u2029]/gu, " "))}"`;
  });
  return written.length === 0 ? "" : `{${written.join(" ")}}`;
}

/** A run of `mark` that is longer than any in the text, which therefore cannot end it. */
export function fenceFor(text: string, mark: "`" | ":", shortest: number): string {
  const runs = text.match(mark === "`" ? /`+/g : /:+/g) ?? [];
  return mark.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

function inlinesText(inlines: readonly Inline[], notes: NoteNumbers): string {
  const pieces = joinText(inlines)
    .map((node) => inlineText(node, notes))
    .filter((piece) => piece !== "");
  // Straight after code, a backtick would lengthen its fence, and `{=a=}` would make it raw.
  const clashes = (before = "", piece: string): boolean => /[`$]$/.test(before) && /^[`{$]/.test(piece);
  return pieces.map((piece, index) => (clashes(pieces[index - 1]?.at(-1), piece) ? `{}${piece}` : piece)).join("");
}

/** Makes one `str` of each run of plain text, so that escaping sees each character's neighbours. */
function joinText(inlines: readonly Inline[], joined: Inline[] = []): Inline[] {
  for (const node of inlines) {
    const last = joined.at(-1);
    const text = plainText(node);
    const isBare = attributesText(node.attributes) === "";
    if (node.tag === "span" && isBare) joinText(node.children, joined);
    else if (text === undefined) joined.push(node);
    else if (!isBare) joined.push({ tag: "span", attributes: node.attributes, children: [{ tag: "str", text }] });
    else if (last?.tag === "str") last.text += text;
    else joined.push({ tag: "str", text });
  }
  return joined;
}

function plainText(node: Inline): string | undefined {
  if (node.tag === "non_breaking_space") return "\u00a0";
  return node.tag === "str" || node.tag === "symb" || node.tag === "smart_punctuation" ? wordsOf([node]) : undefined;
}

function inlineText(node: Inline, notes: NoteNumbers): string {
  if (node.tag === "soft_break") return "\n";
  if (node.tag === "hard_break") return "\\\n";
  const text = bareText(node, notes);
  return text && text + attributesText(node.attributes);
}

function bareText(node: Exclude<Inline, { tag: "soft_break" | "hard_break" }>, notes: NoteNumbers): string {
  switch (node.tag) {
    case "str":
    case "symb":
    case "smart_punctuation":
    case "non_breaking_space":
      return (plainText(node) ?? "").replaceAll("\r", " ").replace(SPECIAL, "\\$&");
    case "raw_inline":
      return codeText(node.text);
    case "verbatim":
    case "inline_math":
    case "display_math":
      return node.text && DOLLARS[node.tag] + codeText(node.text);
    case "footnote_reference":
      return `[^${notes.get(node.text)}]`;
    case "url":
    case "email": {
      const destination = node.tag === "email" ? `mailto:${node.text}` : node.text;
      if (/^(?:https?:\/\/[\w/.?&=#%-]+|\w[\w.-]*@[\w.-]+)$/.test(node.text)) return `<${node.text}>`;
      return bareText({ tag: "link", destination, children: [{ tag: "str", text: node.text }] }, notes);
    }
    case "link":
    case "image": {
      const url = escapeMarks((node.destination ?? "").trim().replace(/[\s\p{Cc}]/gu, encodeURIComponent));
      return `${node.tag === "image" ? "!" : ""}[${inlinesText(node.children, notes)}](${url})`;
    }
    case "span":
      return `[${inlinesText(node.children, notes)}]`;
    default: {
      const [mark, inner] = [MARKS[node.tag], inlinesText(node.children, notes)];
      const needsNoBraces = (mark === "_" || mark === "*") && /^\p{L}(?:[\p{L} ]*\p{L})?$/u.test(inner);
      if (inner === "") return wordsOf([node]);
      if (needsNoBraces) return `${mark}${inner}${mark}`;
      // At the start of a line, the closing mark could begin a list.
      const endsLine = inner.includes("\n", inner.trimEnd().length);
      return `{${mark}${inner}${endsLine ? EMPTY_SPAN : ""}${mark}}`;
    }
  }
}

/** On one line, since blocks are found before inlines, and a line of the code could begin one. */
function codeText(code: string): string {
  const fence = fenceFor(code, "`", 1);
  return code && fence + code.replaceAll("\n", " ").replace(/^`/, " `").replace(/`$/, "` ") + fence;
}

/** For a destination or the value of an attribute. */
function escapeMarks(text: string): string {
  return text.replace(/[\\`*_{}[\]()<>~^$|"']/g, "\\$&");
}
