/** Blocks as djot on which its readers agree: a blank line after each, every fence closed, and no lazy lines. */
import type { Block, Doc, OrderedList, Row, Table } from "@djot/djot";
import { attributesText, fenceFor, linesOf, type NoteNumbers } from "./inlines.js";

const RULES = { default: "---", left: ":--", right: "--:", center: ":-:" } as const;

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const MAX_ROMAN = 3999;
const MAX_DECIMAL = 999_999_999;

/** A tree whose references are resolved. Raw content is written as code. */
export function treeText({ children, footnotes }: Doc): string {
  const notes = new Map(Object.keys(footnotes).map((label, index) => [label, index + 1]));
  const written = Object.entries(footnotes).map(([label, note]) =>
    hanging(`[^${notes.get(label)}]: `, blocksText(note.children, notes)),
  );
  return paragraphs([blocksText(children, notes), ...written]);
}

export function blocksText(blocks: readonly Block[], notes: NoteNumbers = new Map()): string {
  return paragraphs(
    blocks.map((block, index) => {
      const text = bareText(block, notes);
      const followsItsLike = block.tag.endsWith("_list") && blocks[index - 1]?.tag === block.tag;
      const attributes = attributesText(block.attributes) || (followsItsLike ? "{% another list %}" : "");
      return text && attributes ? `${attributes}\n${text}` : text;
    }),
  );
}

function bareText(block: Block, notes: NoteNumbers): string {
  const inner = (blocks: readonly Block[]): string => blocksText(blocks, notes);
  const list = (items: readonly string[], tight: boolean): string => items.join(tight ? "\n" : "\n\n");
  switch (block.tag) {
    case "para":
      return linesOf(block.children, notes).join("\n");
    case "heading":
      return `${"#".repeat(block.level)} ${linesOf(block.children, notes).join("\n")}`;
    case "thematic_break":
      return "* * *";
    case "section":
      return inner(block.children);
    case "div": {
      const content = inner(block.children);
      const fence = fenceFor(content, ":", 3);
      return `${fence}\n${content}\n${fence}`;
    }
    case "block_quote":
      return prefixed(inner(block.children), "> ", "> ");
    case "raw_block":
    case "code_block": {
      const fence = fenceFor(block.text, "`", 3);
      const language = block.tag === "code_block" && /^\w[\w+#.-]*$/.test(block.lang ?? "") ? block.lang : "";
      return `${fence}${language}\n${block.text.replace(/(?<=[^\n])$/, "\n")}${fence}`;
    }
    case "bullet_list":
      return list(
        block.children.map((item) => hanging(`${block.style} `, inner(item.children))),
        block.tight,
      );
    case "ordered_list":
      return list(
        block.children.map((item, index) => hanging(`${markerOf(block, index)} `, inner(item.children))),
        block.tight,
      );
    case "task_list":
      return list(
        block.children.map(({ checkbox, children }) =>
          hanging(checkbox === "checked" ? "- [x] " : "- [ ] ", inner(children)),
        ),
        block.tight,
      );
    case "definition_list":
      return paragraphs(
        block.children.map(({ children: [term, definition] }) =>
          hanging(": ", paragraphs([linesOf(term.children, notes).join("\n"), inner(definition.children)])),
        ),
      );
    case "table":
      return tableText(block, notes);
  }
}

function tableText({ children }: Table, notes: NoteNumbers): string {
  const lineOf = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const ruleOf = (row: Row): string => `|${row.children.map(({ align }) => RULES[align]).join("|")}|`;
  const rows = children.filter((child) => child.tag === "row");
  const lines = rows.flatMap((row, index) => {
    const line = lineOf(row.children.map((cell) => linesOf(cell.children, notes).join(" ")));
    if (row.head) return [line, ruleOf(row)];
    return index === 0 && row.children.some(({ align }) => align !== "default") ? [ruleOf(row), line] : line;
  });
  const caption = children.flatMap((child) => (child.tag === "caption" ? linesOf(child.children, notes) : []));
  if (rows.length === 0) return caption.join("\n");
  return paragraphs([lines.join("\n"), caption.length > 0 ? hanging("^ ", caption.join("\n")) : ""]);
}

function markerOf({ style, start = 1 }: OrderedList, index: number): string {
  const number = start + index;
  return style.replace(/\w/, (kind) => {
    if (kind === "1") return String(Math.min(number, MAX_DECIMAL));
    const letters = /a/i.test(kind) ? (9 + Math.min(number, 26)).toString(36) : roman(Math.min(number, MAX_ROMAN));
    return kind === kind.toLowerCase() ? letters : letters.toUpperCase();
  });
}

function roman(number: number): string {
  const [digit, value] = ROMAN.find(([, value]) => value <= number) ?? [];
  return digit && value ? digit + roman(number - value) : "";
}

const paragraphs = (texts: readonly string[]): string => texts.filter((text) => text !== "").join("\n\n");

const hanging = (marker: string, text: string): string => prefixed(text, marker, " ".repeat(marker.length));

/** Puts `first` before the first line, and `later` before each other. An empty line gets no trailing blanks. */
export function prefixed(text: string, first: string, later: string): string {
  return text
    .split("\n")
    .map((line, index) => {
      const prefix = index === 0 ? first : later;
      return line === "" ? prefix.trimEnd() : prefix + line;
    })
    .join("\n");
}
