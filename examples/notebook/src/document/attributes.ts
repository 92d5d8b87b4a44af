import { mergeSpans, type Span } from "@darn/errors";
import type { AstNode } from "@djot/djot";
import type { Document } from "./read.js";

/** An attribute where it is written: `#name` has the key `id`, and `.name` the key `class`. */
export interface Written {
  readonly key: string;
  span: Span;
}

/** The places of a document's attributes, which djot's tree does not have. */
export class AttributePlaces {
  readonly all: Written[] = [];
  readonly #document: Document;
  /** By the offset of a block: where the first `{` before it is, and what is written from there on. */
  readonly #before = new Map<number, { readonly start: number; readonly written: readonly Written[] }>();

  constructor(document: Document) {
    this.#document = document;
    let pending: { start: number; from: number } | undefined;
    for (const { kind, span } of document.events) {
      const last = this.all.at(-1);
      if (kind === "key") this.all.push({ key: document.textOf(span), span });
      else if (kind === "id" || kind === "class") this.all.push({ key: kind, span });
      else if (last && /^(value|attr_(equal|quote)_marker)$/.test(kind)) last.span = mergeSpans(last.span, span);
      else if (kind === "+block_attributes") pending ??= { start: span.start, from: this.all.length };
      else if (pending && /^(?!-block_attributes)[+-]|^thematic_break$/.test(kind)) {
        this.#before.set(span.start, { start: pending.start, written: this.all.slice(pending.from) });
        pending = undefined;
      }
    }
  }

  /** Where a block begins, counting its attributes. */
  startOf(block: AstNode): number {
    const { start } = this.#document.spanOf(block);
    return this.#before.get(start)?.start ?? start;
  }

  /** Where a node gets an attribute, or a class of the name `text`. Failing that, the node's first line. */
  find(node: AstNode, key: string, text?: string): Span {
    const { source, spanOf, textOf } = this.#document;
    const span = spanOf(node);
    const found = this.#before
      .get(span.start)
      ?.written.findLast((written) => written.key === key && (text === undefined || textOf(written.span) === text));
    return found?.span ?? { ...span, end: Math.min(span.end, source.lineSpan(source.lineIndexAt(span.start)).end) };
  }
}
