import type { SyntaxBranch, SyntaxNode } from "@darn/combinators";
import type { Source, Span } from "@darn/errors";
import { walk } from "./walk.js";

/** Text that can be hidden. It starts at the end of a line, and stops before any closer. */
export interface Fold {
  readonly span: Span;
  readonly isComment: boolean;
}

/** At most one for each line, in order: a group, a comment of several lines, or a construct that indents its other lines. */
export function foldsOf(source: Source, tree: SyntaxBranch): Fold[] {
  const byLine = new Map<number, Fold & { readonly isGroup: boolean }>();
  const add = (start: number, end: number, kind: SyntaxNode["kind"]): void => {
    const lineIndex = source.lineIndexAt(start);
    const known = byLine.get(lineIndex);
    const span = { start: source.lineSpan(lineIndex).end, end };
    const isGroup = kind === "group";
    const isBetter =
      !known ||
      (isGroup && !known.isGroup && !hasBody(source, known.span, end)) ||
      (kind === "comment" && known.isComment);
    if (isBetter && source.lineIndexAt(end) > lineIndex)
      byLine.set(lineIndex, { span, isComment: kind === "comment", isGroup });
  };
  let comments: Span | undefined;
  walk(tree, true, (node) => {
    const { start, end } = node.span;
    if (node.kind === "comment") {
      const goesOn = comments && /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(source.text.slice(comments.end, start));
      const first = goesOn && comments ? comments.start : start;
      comments =
        indentationAt(source, first) === first - lineStartAt(source, first) ? { start: first, end } : undefined;
      add(first, end, node.kind);
    }
    if (source.lineIndexAt(start) === source.lineIndexAt(end))
      return "children" in node && node.kind === "root" ? true : undefined;
    if (node.kind === "group") add(start, closerOf(source, node), node.kind);
    else if (node.kind === "pattern" && node.style === "string") add(start, end, node.kind);
    else if (node.kind !== "root" && "children" in node && hangs(source, node.span)) add(start, end, node.kind);
    return true;
  });
  return [...byLine.values()]
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ span, isComment }) => ({ span, isComment }));
}

/** Whether a construct goes on for more lines after a group of its first line has ended at `end`. */
const hasBody = (source: Source, construct: Span, end: number): boolean =>
  source.lineIndexAt(construct.end) > source.lineIndexAt(end);

function closerOf(source: Source, { children, span }: SyntaxBranch): number {
  const closer = children.at(-1);
  return closer && source.lineIndexAt(closer.span.start) === source.lineIndexAt(span.end)
    ? closer.span.start
    : span.end;
}

/** Whether the last line of a span is indented more deeply than its first. */
const hangs = (source: Source, { start, end }: Span): boolean =>
  indentationAt(source, end - 1) > indentationAt(source, start);

const lineStartAt = (source: Source, offset: number): number => source.lineSpan(source.lineIndexAt(offset)).start;

function indentationAt(source: Source, offset: number): number {
  const start = lineStartAt(source, offset);
  let end = start;
  while (source.text[end] === " " || source.text[end] === "\t") end++;
  return end - start;
}
