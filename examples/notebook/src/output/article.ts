import { type AstNode, type Attributes, type HasAttributes, type Heading, HTMLRenderer, type Table } from "@djot/djot";
import type { RanCell } from "../cells/run-all.js";
import { wordsOf } from "../document/tree.js";
import type { Notebook } from "../notebook.js";
import { codeHtml, escapeHtml, outputsHtml } from "./cell-html.js";
import { tocHtml } from "./toc.js";

/** The attributes that can only describe an element. */
const HARMLESS = /^(id|class|title|lang|dir|alt|width|height|start|reversed|role|(aria|data)-.+)$/;

/** The characters that surely fit across a sheet of paper in a table, and those that the gap after a column takes. */
const PAPER_WIDTH = 72;
const COLUMN_GAP = 3;

/** The document as one `article` element, with its table of contents if the settings ask for one. */
export function articleHtml(notebook: Notebook, editable = false): string {
  const { document, outline, settings } = notebook;
  const toc = { html: settings.toc ? tocHtml(outline, settings) : "", after: openingOf(notebook) };
  const body = new Writer(notebook, toc, editable).render(document.tree);
  const theme = settings.theme === "auto" ? "" : ` darn-${settings.theme}`;
  return `<article class="nb${theme}">\n${toc.after ? "" : toc.html}${body}</article>\n`;
}

/** The table of contents, and the node that it follows. */
interface Toc {
  readonly html: string;
  readonly after: AstNode | undefined;
}

/** The title, if it opens the document, or the lead paragraph just under it. */
function openingOf({ document, outline }: Notebook): AstNode | undefined {
  const [first, second] = document.tree.children.find((block) => block.tag === "section")?.children ?? [];
  if (first !== outline.title?.node) return undefined;
  return second?.attributes?.class?.split(" ").includes("lead") ? second : first;
}

/** Whether a table may be too wide for paper even with a line break after every word. */
function isWide({ children }: Table): boolean {
  const widths: number[] = [];
  for (const row of children.filter((child) => child.tag === "row")) {
    for (const [column, cell] of row.children.entries()) {
      const words = wordsOf(cell.children).split(" ");
      widths[column] = words.reduce((most, { length }) => Math.max(most, length), widths[column] ?? 0);
    }
  }
  return widths.reduce((sum, width) => sum + width + COLUMN_GAP, 0) > PAPER_WIDTH;
}

/** djot's own writer, with cells, anchors, and attributes that can do no harm. */
class Writer extends HTMLRenderer {
  readonly #toc: Toc;
  readonly #editable: boolean;
  readonly #notebook: Notebook;
  readonly #cells: ReadonlyMap<AstNode, readonly [RanCell, number]>;

  constructor(notebook: Notebook, toc: Toc, editable: boolean) {
    super({});
    this.footnoteIndex = Object.create(null);
    this.#toc = toc;
    this.#editable = editable;
    this.#notebook = notebook;
    this.#cells = new Map(notebook.cells.map((cell, index) => [cell.node, [cell, index]]));
  }

  override renderAstNode(node: AstNode): string {
    return this.#node(node) + (node === this.#toc.after ? this.#toc.html : "");
  }

  #node(node: AstNode): string {
    const cell = this.#cells.get(node);
    if (cell) return this.#cell(...cell);
    if (node.tag === "heading") return this.#heading(node);
    if (node.tag === "table") {
      return `<div class="nb-table${isWide(node) ? " nb-wide" : ""}">\n${super.renderAstNode(node)}</div>\n`;
    }
    if (node.tag === "image") {
      return this.renderTag("img", node, { alt: wordsOf(node.children), src: node.destination ?? "" });
    }
    // Only the first mark of a footnote can have the id that the note links back to.
    const repeated = node.tag === "footnote_reference" && this.footnoteIndex[node.text];
    if (repeated) return `<a href="#fn${repeated}" role="doc-noteref"><sup>${repeated}</sup></a>`;
    return super.renderAstNode(node);
  }

  /** `own` has those that the writer gives the element. */
  override renderAttributes({ attributes = {} }: HasAttributes, own: Attributes = {}): string {
    const written = Object.entries(attributes).map(([key, value]): [string, string] => {
      const name = key.toLowerCase();
      return [this.#notebook.trust || HARMLESS.test(name) ? name : `data-${name}`, value];
    });
    const all = new Map([
      ...Object.entries(own),
      ...written.filter(([name]) => name === "alt" || !Object.hasOwn(own, name)),
    ]);
    if (own.class && attributes.class) all.set("class", `${own.class} ${attributes.class}`);
    return Array.from(all, ([name, value]) => ` ${name}="${escapeHtml(value)}"`).join("");
  }

  #heading(node: Heading): string {
    const tag = `h${Math.min(node.level, 6)}`;
    const anchor = `<a class="nb-anchor" href="#${escapeHtml(node.attributes?.id ?? "")}" aria-label="Link to this section"></a>`;
    return `${this.renderTag(tag, node)}${this.renderChildren(node)}${anchor}</${tag}>\n`;
  }

  #cell({ node, name, code, shows, fails, outputs, picture }: RanCell, index: number): string {
    const showsCode = shows.includes("code");
    const under = outputsHtml(outputs, picture);
    // After an edit, a cell that showed nothing may have something to show.
    if (!showsCode && under === "" && !(this.#editable && shows.length > 0)) return "";
    // The classes that choose the parts are common words, which the page round a fragment may have styles for.
    const classes = node.attributes?.class
      ?.split(" ")
      .filter((word) => word !== "fails" && !shows.some((part) => part === word));
    const attributes = { ...node.attributes, class: classes?.join(" ") ?? "" };
    const own = {
      class: `nb-cell${fails ? " nb-fails" : ""}${showsCode ? "" : " nb-bare"}`,
      "data-cell": String(index),
    };
    const caption = showsCode && name !== "" ? `<figcaption>${escapeHtml(name)}</figcaption>` : "";
    const content = `${caption}${showsCode ? codeHtml(code) : ""}<div class="nb-outputs">${under}</div>`;
    return `<figure${this.renderAttributes({ attributes }, own)}>${content}</figure>\n`;
  }
}
