import { type ErrorNode, type ErrorTree, type RecoveryStep, type Span, walk } from "@darn/errors";
import type { Block, Item, Tree } from "./tree.js";

/** A stretch of text that the tree may not do justice to, as recovery changed, dropped or skipped some of it. */
export interface Guess {
  /** Whole statements, or the heads of those that have blocks. */
  readonly span: Span;
  /** Whether the blocks around it may begin or end elsewhere than the author meant. */
  readonly movesBlocks: boolean;
}

/** Some text that a mistake casts doubt on. */
interface Mark extends Guess {
  /** Whether recovery changed it, and the parse did not just fail there. */
  readonly isEdit: boolean;
}

/** What cannot be the rest of a statement that recovery has cut in two. */
const FRESH_START = /[ \t]*(?:$|[\r\n}]|\/[/*]|(?:let|print|if|while|return|break|continue|fn|import)\b)/y;

function startsAfresh(text: string, offset: number): boolean {
  FRESH_START.lastIndex = offset;
  return FRESH_START.test(text);
}

/** Where recovery had to guess, in source order. The program is the text from `textStart` on. */
export function guessesIn(tree: Tree, errors: ErrorTree, text: string, textStart: number): Guess[] {
  if (errors.length === 0) return [];
  const items = [...allItems(itemsNear(tree, errors))];
  const marks = errors.flatMap((mistake) => marksOf(mistake, text));
  const cuts = cutsOf(items, text);
  const cutFrom = (offset: number): number => cuts[countBelow(cuts, offset)] ?? text.length;
  const guesses = marks.map(({ span, movesBlocks, isEdit }): Guess => {
    const start = cuts[countBelow(cuts, span.start + 1) - 1] ?? textStart;
    const end = cutFrom(span.end);
    const isCutShort = isEdit && afterBlanks(text, span.end) >= end && !startsAfresh(text, span.end);
    return { span: { start, end: isCutShort ? cutFrom(afterBlanks(text, end) + 1) : end }, movesBlocks };
  });
  const strays = items.filter((item) => isStray(item, text)).map(({ span }) => ({ span, movesBlocks: false }));
  return [...guesses, ...strays].sort((a, b) => a.span.start - b.span.start);
}

function afterBlanks(text: string, offset: number): number {
  let end = offset;
  while (text[end] === " " || text[end] === "\t") end++;
  return end;
}

function marksOf(mistake: ErrorNode, text: string): Mark[] {
  const steps = mistake.kind === "recovery" ? mistake.steps : [];
  if (steps.length > 0 && steps.every((step) => leavesNoDoubt(step, text))) return [];
  const movesBlocks = steps.some((step) => touchesBrace(step, text));
  const failures = Array.from(walk([mistake]), ({ node }) => node).filter((node) => !("children" in node));
  return [...steps, ...failures].flatMap((part) => {
    if (!("span" in part)) return [];
    const { start, end } = part.span;
    // An insertion belongs to the token before it.
    return {
      span: { start: start === end ? Math.max(0, start - 1) : start, end },
      movesBlocks,
      isEdit: "slip" in part,
    };
  });
}

/** A forgotten `;` changes nothing in the tree, and a forgotten operand shows in it as a `missing` node. */
function leavesNoDoubt({ span, inserted, removed }: RecoveryStep, text: string): boolean {
  if (removed || span.end > span.start) return false;
  if (inserted?.kind === "text") return inserted.text === ";" && startsAfresh(text, span.end);
  return inserted?.kind === "label" && inserted.label === "expression";
}

function touchesBrace({ span, inserted }: RecoveryStep, text: string): boolean {
  return /[{}]/.test(text.slice(span.start, span.end) + (inserted?.kind === "text" ? inserted.text : ""));
}

/** A stray word or number, which only a made-up `;` has turned into a statement. */
function isStray(item: Item, text: string): boolean {
  return item.kind === "expression" && item.value.kind !== "call" && text[item.span.end - 1] !== ";";
}

/** The offsets, in order, at which a statement or the inside of a block starts or ends. */
function cutsOf(items: readonly Item[], text: string): number[] {
  const cuts = items.flatMap(({ kind, span: { start, end } }) => {
    if (kind !== "block") return [start, end];
    // A made-up brace is no sure border.
    return text[start] === "{" ? [start, start + 1, end] : [end];
  });
  return cuts.sort((a, b) => a - b);
}

/** The top-level items at the mistakes, with two neighbours on each side. No guess reaches further. */
function itemsNear({ items }: Tree, errors: ErrorTree): Set<Item> {
  const starts = items.map(({ span }) => span.start);
  const near = new Set<Item>();
  for (const { node } of walk(errors)) {
    for (const { span } of node.kind === "recovery" ? node.steps : "children" in node ? [] : [node]) {
      const [first, last] = [countBelow(starts, span.start) - 1, countBelow(starts, span.end + 1) - 1];
      for (const item of items.slice(Math.max(0, first - 2), last + 3)) near.add(item);
    }
  }
  return near;
}

function* allItems(outermost: Iterable<Item>): Generator<Item> {
  const pending = [...outermost];
  for (let item = pending.pop(); item; item = pending.pop()) {
    yield item;
    for (const inner of item.kind === "block" ? item.statements : blocksOf(item)) pending.push(inner);
  }
}

function blocksOf(item: Item): Block[] {
  if (item.kind === "if")
    return [...item.branches.map(({ body }) => body), ...(item.otherwise ? [item.otherwise] : [])];
  return item.kind === "while" || item.kind === "function" ? [item.body] : [];
}

/** How many of the sorted offsets are less than `limit`. */
export function countBelow(offsets: readonly number[], limit: number): number {
  let low = 0;
  for (let high = offsets.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
