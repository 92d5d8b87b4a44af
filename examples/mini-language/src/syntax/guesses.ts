import { type ErrorNode, type ErrorTree, type RecoveryStep, type Span, walk } from "@darn/errors";
import type { Block, Item, Tree } from "./tree.js";

/** A stretch of text that the tree may not do justice to, as recovery changed, dropped or skipped some of it. */
export interface Guess {
  /** Whole statements, or the heads of those that have blocks. */
  readonly span: Span;
  /** Whether the blocks around it may begin or end elsewhere than the author meant. */
  readonly movesBlocks: boolean;
}

/** What follows a `;` that can only have been forgotten. */
const AFTER_STATEMENT = /[ \t]*(?:$|[\r\n}]|\/[/*]|(?:let|print|if|while|return|break|continue|fn|import)\b)/y;

/** Where recovery had to guess, in source order. */
export function guessesIn(tree: Tree, errors: ErrorTree, text: string): Guess[] {
  const marks = errors.flatMap((mistake) => marksOf(mistake, text));
  if (marks.length === 0) return [];
  const cuts = cutsOf(tree, text);
  return marks
    .map(({ span, movesBlocks }): Guess => {
      const start = cuts[countBelow(cuts, span.start + 1) - 1] ?? 0;
      const end = cuts[countBelow(cuts, span.end)] ?? text.length;
      return { span: { start, end }, movesBlocks };
    })
    .sort((a, b) => a.span.start - b.span.start);
}

/** The text that one mistake casts doubt on: what recovery touched, and where the parse failed. */
function marksOf(mistake: ErrorNode, text: string): Guess[] {
  const steps = mistake.kind === "recovery" ? mistake.steps : [];
  if (steps.length > 0 && steps.every((step) => leavesNoDoubt(step, text))) return [];
  const movesBlocks = steps.some((step) => step.slip === "skipped" || touchesBrace(step, text));
  const failures = Array.from(walk([mistake])).flatMap(({ node }) => ("children" in node ? [] : node.span));
  return [...steps.map(({ span }) => span), ...failures].map(({ start, end }) => ({
    // An insertion belongs to the token before it.
    span: { start: start === end ? Math.max(0, start - 1) : start, end },
    movesBlocks,
  }));
}

/** A forgotten `;` changes nothing in the tree, and a forgotten operand shows in it as a `missing` node. */
function leavesNoDoubt({ span, inserted, removed }: RecoveryStep, text: string): boolean {
  if (removed || span.end > span.start) return false;
  AFTER_STATEMENT.lastIndex = span.end;
  if (inserted?.kind === "text") return inserted.text === ";" && AFTER_STATEMENT.test(text);
  return inserted?.kind === "label" && inserted.label === "expression";
}

function touchesBrace({ span, inserted }: RecoveryStep, text: string): boolean {
  return /[{}]/.test(text.slice(span.start, span.end) + (inserted?.kind === "text" ? inserted.text : ""));
}

/** The offsets, in order, at which a statement or the inside of a block starts or ends. */
function cutsOf(tree: Tree, text: string): number[] {
  const cuts: number[] = [];
  const pending: Item[] = [...tree.items];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const { start, end } = item.span;
    cuts.push(start, end);
    if (item.kind !== "block") for (const block of blocksOf(item)) pending.push(block);
    else {
      if (text[start] === "{") cuts.push(start + 1);
      for (const statement of item.statements) pending.push(statement);
    }
  }
  return cuts.sort((a, b) => a - b);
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
