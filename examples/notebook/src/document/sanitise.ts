import type { Diagnostic, Span } from "@darn/errors";
import type { AstNode, Email, Image, Link, RawBlock, RawInline, Url } from "@djot/djot";
import { catalogue } from "../catalogue.js";
import type { AttributePlaces } from "./attributes.js";
import type { EmbedImage } from "./images.js";
import type { Document } from "./read.js";
import { asText, rewrite, wordsOf } from "./tree.js";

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

const isSafeLink = (url: string): boolean => SAFE_SCHEME.test(url) || !ANY_SCHEME.test(url);

/**
 * Embeds the images of a tree whose references are resolved. Unless the tree is trusted, it turns unsafe markup into
 * text and drops unsafe attributes. It gives a warning for each change.
 */
export function sanitise(document: Document, places: AttributePlaces, embed: EmbedImage, trust: boolean): Diagnostic[] {
  // The tree does not say where an attribute is.
  const attributes = places.all
    .filter(({ key }) => !trust && UNSAFE_ATTRIBUTE.test(key))
    .map(({ key, span }) => catalogue.create("unsafe/attribute", { name: key }, { labels: [{ span }] }));
  const sanitiser = new Sanitiser(document, embed, trust);
  rewrite(document.tree, (node) => sanitiser.replace(node));
  return [...attributes, ...sanitiser.diagnostics];
}

class Sanitiser {
  readonly diagnostics: Diagnostic[] = [];
  readonly #document: Document;
  readonly #embed: EmbedImage;
  readonly #trust: boolean;

  constructor(document: Document, embed: EmbedImage, trust: boolean) {
    this.#document = document;
    this.#embed = embed;
    this.#trust = trust;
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
    const { text, attributes } = node;
    const format = node.format === "html" ? "HTML" : `\`${node.format}\``;
    const labels = [{ span: this.#document.spanOf(node) }];
    this.diagnostics.push(catalogue.create("unsafe/raw", { format }, { labels }));
    return [{ tag: node.tag === "raw_block" ? "code_block" : "verbatim", text, attributes }];
  }

  #link(node: Link): AstNode[] {
    // Links cannot nest, and a badge from the web has just become one.
    const children = node.children.flatMap((child) => (child.tag === "link" ? child.children : child));
    if (this.#trust || isSafeLink(node.destination?.trim() ?? "")) return [{ ...node, children }];
    this.diagnostics.push(unsafeLink(this.#document.spanOf(node)));
    return [asText(node, "[", children, `](${node.destination})`)];
  }

  #autolink(node: Url | Email): AstNode[] | undefined {
    // To djot, anything with an `@` is an address, `<https://example.com/@name>` too.
    if (node.tag === "email" && !ANY_SCHEME.test(node.text)) return undefined;
    if (this.#trust || SAFE_SCHEME.test(node.text)) return [{ ...node, tag: "url" }];
    this.diagnostics.push(unsafeLink(this.#document.spanOf(node)));
    return [asText(node, "<", [], `${node.text}>`)];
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
    const isLinked = ON_THE_WEB.test(url);
    const message = isLinked ? "the page loads nothing from the web, so this becomes a link" : embedded.problem;
    // djot's span leaves out the `!`.
    const labels = [{ span: { ...span, start: span.start - 1 }, message }];
    this.diagnostics.push(catalogue.create("unsafe/image", {}, { labels }));
    if (!isLinked) return [{ tag: "span", children, attributes }];
    return [{ ...node, tag: "link", children: wordsOf(children) === "" ? [{ tag: "str", text: url }] : children }];
  }
}

function unsafeLink(span: Span): Diagnostic {
  const notes = ["a link is relative, or begins with `https:`, `http:`, `mailto:`, `tel:` or `ftp:`"];
  return catalogue.create("unsafe/link", {}, { labels: [{ span }], notes });
}
