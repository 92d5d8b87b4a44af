import type { SyntaxBranch, SyntaxLeaf } from "@darn/combinators";
import type { Source, Span } from "@darn/errors";
import { guarded, type OnFault } from "./faults.js";
import type { EditorDocument, Language } from "./language.js";
import { outlineOf } from "./outline.js";
import { isSolid, walk } from "./walk.js";

/** Text that can be hidden. It starts at the end of a line, and stops before any closer. */
export interface Fold {
  readonly span: Span;
  readonly isComment: boolean;
}

/** Why a text folds. Of two that start on one line, the one with the later reason wins, and otherwise the outer. */
const Reason = { Outline: 0, Indentation: 1, Clause: 2, Ends: 3, Comment: 4 } as const;

/** At most one for each line, in order. */
export async function foldsOf<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  tree: SyntaxBranch,
  onFault: OnFault,
): Promise<Fold[]> {
  const { source } = document;
  const folds = new Folds(source);
  walk(tree, true, (node) => {
    if (node.kind === "comment") folds.addComment(node);
    if (source.lineIndexAt(node.span.start) === source.lineIndexAt(node.span.end)) return undefined;
    if (node.kind === "group") folds.addGroup(node);
    else if ("children" in node) folds.addClauses(node);
    else if (node.style === "string") folds.add(node.span, Reason.Ends);
    return true;
  });
  const items = [...((await guarded(() => outlineOf(language, document, tree), onFault)) ?? [])];
  for (const { span, children = [] } of items) {
    folds.add(span, Reason.Outline);
    for (const child of children) items.push(child);
  }
  return folds.all();
}

class Folds {
  readonly #source: Source;
  readonly #byLine = new Map<number, { readonly span: Span; readonly reason: number }>();
  /** The latest comments that start lines in a row. */
  #comments: Span | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  all(): Fold[] {
    const inOrder = [...this.#byLine.values()].sort((a, b) => a.span.start - b.span.start);
    return inOrder.map(({ span, reason }) => ({ span, isComment: reason === Reason.Comment }));
  }

  add({ start, end }: Span, reason: number): void {
    const source = this.#source;
    const lineIndex = source.lineIndexAt(start);
    const known = this.#byLine.get(lineIndex);
    const wins = !known || reason > known.reason || reason === Reason.Comment;
    if (wins && source.lineIndexAt(end) > lineIndex)
      this.#byLine.set(lineIndex, { span: { start: source.lineSpan(lineIndex).end, end }, reason });
  }

  addComment({ span: { start, end } }: SyntaxLeaf): void {
    const earlier = this.#comments;
    const goesOn = earlier && /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(this.#source.text.slice(earlier.end, start));
    const span = { start: goesOn ? earlier.start : start, end };
    this.#comments = this.#startsLine(span.start) ? span : undefined;
    this.add(span, Reason.Comment);
  }

  /** Brackets in the header of an indented block leave the fold to that block. */
  addGroup({ children, span }: SyntaxBranch): void {
    const source = this.#source;
    const lastLine = source.lineIndexAt(span.end);
    const known = this.#byLine.get(source.lineIndexAt(span.start));
    if (known && source.lineIndexAt(known.span.end) > lastLine) return;
    const closer = children.at(-1)?.span.start ?? span.end;
    this.add({ ...span, end: source.lineIndexAt(closer) === lastLine ? closer : span.end }, Reason.Ends);
  }

  /** A part that starts a line at the construct's own level, as `else` does, starts a clause. One folds if it ends indented. */
  addClauses({ children, span }: SyntaxBranch): void {
    const level = this.#indentationAt(span.start);
    const clauses: { start: number; end: number; hasParts: boolean }[] = [];
    for (const { span: part } of children.filter(isSolid)) {
      const last = clauses.at(-1);
      const begins = this.#startsLine(part.start) && this.#indentationAt(part.start) <= level;
      if (!last || begins) clauses.push({ ...part, hasParts: false });
      else Object.assign(last, { end: part.end, hasParts: true });
    }
    for (const clause of clauses) {
      const reason = clauses.length > 1 && clause.hasParts ? Reason.Clause : Reason.Indentation;
      if (this.#indentationAt(clause.end - 1) > this.#indentationAt(clause.start)) this.add(clause, reason);
    }
  }

  #startsLine(offset: number): boolean {
    return this.#lineStartAt(offset) + this.#indentationAt(offset) === offset;
  }

  #lineStartAt(offset: number): number {
    return this.#source.lineSpan(this.#source.lineIndexAt(offset)).start;
  }

  #indentationAt(offset: number): number {
    const { text } = this.#source;
    const start = this.#lineStartAt(offset);
    let end = start;
    while (text[end] === " " || text[end] === "\t") end++;
    return end - start;
  }
}
