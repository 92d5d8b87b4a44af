import type { Diagnostic, Edit, Span } from "@darn/errors";
import type { AstNode, Email, Image, Link, RawBlock, RawInline, Url } from "@djot/djot";
import { catalogue } from "../catalogue.js";
import type { AttributePlaces } from "./attributes.js";
import { codeBlocksOf } from "./fences.js";
import type { EmbedImage } from "./images.js";
import type { Document } from "./read.js";
import { rewrite, wordsOf } from "./tree.js";

/**
 * Attributes that run a script, load a file or restyle the page. The HTML writer does not count on this list being
 * whole: any name that it does not know gets `data-` in front.
 */
const UNSAFE_ATTRIBUTE = /^(on.+|style|(.*:)?href|src(set|doc)?|(form)?action|background|ping|poster|data|xml:base)$/i;

const SAFE_SCHEME = /^(https?|mailto|tel|ftp):/i;

/** Wider than a browser's idea of a scheme, which skips blanks and control characters. */
const ANY_SCHEME = /^[^/?#]*:/;

const ON_THE_WEB = /^(https?:|[/\\]{2})/i;

const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif|svg\+xml);base64,[\w+/=]*$/;

/** To djot an empty set of attributes, which fits anywhere and keeps its neighbours apart. */
const DROPPED = "{% dropped %}";

const isSafeLink = (url: string): boolean => SAFE_SCHEME.test(url) || !ANY_SCHEME.test(url);

export interface Sanitised {
  readonly diagnostics: readonly Diagnostic[];
  /** What takes the same things out of the text. */
  readonly edits: readonly Edit[];
}

/** Embeds the images of a tree whose references are resolved and, unless it is trusted, drops what is unsafe. */
export function sanitise(document: Document, places: AttributePlaces, embed: EmbedImage, trust: boolean): Sanitised {
  const sanitiser = new Sanitiser(document, places, embed, trust);
  if (!trust) sanitiser.dropFromText();
  rewrite(document.tree, (node) => sanitiser.replace(node));
  return sanitiser;
}

class Sanitiser implements Sanitised {
  readonly diagnostics: Diagnostic[] = [];
  readonly edits: Edit[] = [];
  readonly #document: Document;
  readonly #places: AttributePlaces;
  readonly #embed: EmbedImage;
  readonly #trust: boolean;
  readonly #blocks: ReturnType<typeof codeBlocksOf>;
  /** By where a link or an image ends, where its `(destination)` or `[reference]` starts. */
  readonly #targets = new Map<number, number>();

  constructor(document: Document, places: AttributePlaces, embed: EmbedImage, trust: boolean) {
    this.#document = document;
    this.#places = places;
    this.#embed = embed;
    this.#trust = trust;
    this.#blocks = codeBlocksOf(document);
    let start = 0;
    for (const { kind, span } of document.events) {
      if (kind === "+destination" || kind === "+reference") start = span.start;
      else if (kind === "-destination" || kind === "-reference") this.#targets.set(span.end, start);
    }
  }

  /** Attributes and the definitions of references are found in the text, since the tree does not say where they are. */
  dropFromText(): void {
    for (const { key, span } of this.#places.all) {
      if (!UNSAFE_ATTRIBUTE.test(key)) continue;
      this.#drop(span, "", catalogue.create("unsafe/attribute", { name: key }, { labels: [{ span }] }));
    }
    const { events, textOf } = this.#document;
    for (const [index, { kind, span }] of events.entries()) {
      const url = kind === "reference_value" && events[index - 1]?.kind === "reference_key" ? textOf(span) : "";
      if (!isSafeLink(url) && !EMBEDDED_IMAGE.test(url)) this.edits.push({ span, text: "#" });
    }
  }

  replace(node: AstNode): AstNode[] | undefined {
    for (const key of Object.keys(node.attributes ?? {})) {
      if (!this.#trust && UNSAFE_ATTRIBUTE.test(key)) delete node.attributes?.[key];
    }
    switch (node.tag) {
      case "raw_block":
      case "raw_inline":
        return this.#trust ? undefined : this.#raw(node);
      case "link":
        return this.#link(node);
      case "url":
      case "email":
        return this.#autolink(node);
      case "image":
        return this.#image(node);
      default:
        return undefined;
    }
  }

  #raw(node: RawBlock | RawInline): AstNode[] {
    const span = this.#document.spanOf(node);
    const block = this.#blocks.get(span.start);
    const whole = block
      ? { ...span, start: this.#places.startOf(node), end: block.end }
      : { ...span, end: span.end + `{=${node.format}}`.length };
    const labels = [{ span: { ...whole, start: span.start } }];
    const format = node.format === "html" ? "HTML" : `\`${node.format}\``;
    this.#drop(whole, DROPPED, catalogue.create("unsafe/raw", { format }, { labels }));
    return [];
  }

  #link(node: Link): AstNode[] {
    // Links cannot nest, and a badge from the web has just become one.
    const children = node.children.flatMap((child) => (child.tag === "link" ? child.children : child));
    if (this.#trust || isSafeLink(node.destination?.trim() ?? "")) return [{ ...node, children }];
    this.#drop(this.#targetOf(node), DROPPED, unsafeLink(this.#targetOf(node)));
    return [{ tag: "span", children, attributes: node.attributes }];
  }

  #autolink(node: Url | Email): AstNode[] | undefined {
    // To djot, anything with an `@` is an address, `<https://example.com/@name>` too.
    if (node.tag === "email" && !ANY_SCHEME.test(node.text)) return undefined;
    if (this.#trust || isSafeLink(node.text)) return [{ ...node, tag: "url" }];
    const span = this.#document.spanOf(node);
    this.#drop(span, DROPPED, unsafeLink(span));
    return [];
  }

  #image(node: Image): AstNode[] | undefined {
    const { children, attributes } = node;
    const url = node.destination?.trim() ?? "";
    if (EMBEDDED_IMAGE.test(url)) return undefined;
    const isFile = !ANY_SCHEME.test(url) && !ON_THE_WEB.test(url);
    const embedded = isFile ? this.#embed(url) : { problem: "it is no file in the document's folder" };
    if (typeof embedded === "string") return [{ ...node, destination: embedded }];
    if (this.#trust && !isFile) return undefined;
    const span = this.#document.spanOf(node);
    const bang = { ...span, start: span.start - 1, end: span.start };
    const isLinked = ON_THE_WEB.test(url);
    const message = isLinked ? "the page loads nothing from the web, so this becomes a link" : embedded.problem;
    this.#drop(
      bang,
      "{}",
      catalogue.create("unsafe/image", {}, { labels: [{ span: { ...span, start: bang.start }, message }] }),
    );
    if (isLinked) {
      return [{ ...node, tag: "link", children: wordsOf(children) === "" ? [{ tag: "str", text: url }] : children }];
    }
    this.edits.push({ span: this.#targetOf(node), text: DROPPED });
    return [{ tag: "span", children, attributes }];
  }

  #targetOf(node: Link | Image): Span {
    const span = this.#document.spanOf(node);
    return { ...span, start: this.#targets.get(span.end) ?? span.start };
  }

  #drop(span: Span, text: string, warning: Diagnostic): void {
    this.edits.push({ span, text });
    this.diagnostics.push(warning);
  }
}

function unsafeLink(span: Span): Diagnostic {
  const notes = ["a link is relative, or begins with `https:`, `http:`, `mailto:`, `tel:` or `ftp:`"];
  return catalogue.create("unsafe/link", {}, { labels: [{ span }], notes });
}
