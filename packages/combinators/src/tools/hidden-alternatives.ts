import { leadingChildren } from "../analysis/first.js";
import { Empty, type Op } from "../analysis/op.js";
import { leadingTokens } from "../analysis/spelling.js";
import { isWord } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";
import type { Examples } from "./examples.js";

/** A text of one alternative that never gets to it, because an earlier one takes it or its start. */
export interface Hiding {
  readonly earlier: Op;
  readonly text: string;
  readonly taken: string;
}

/**
 * Tries the texts of an alternative on those before it. An earlier one may take some of them whole and be meant to, as
 * `true` is before a name. It is a slip if it stops short, if it takes them all, or if it reads a keyword as a name.
 */
export function hidingOf(machine: Machine, examples: Examples, later: Op, before: readonly Op[]): Hiding | undefined {
  const endOf = (op: Op, text: string): number => (op.kind === "mistake" ? -1 : machine.probe(op, text));
  const rivals = before.filter((op) => (op.empty !== Empty.Never || op.first & later.first) && !dependsOnPlace(op));
  if (rivals.length === 0) return undefined;
  const hidings = examples.of(later).flatMap((example): (Hiding | undefined)[] => {
    const end = endOf(later, example);
    const text = example.slice(0, end).trim();
    if (end < example.trimEnd().length || text === "") return [];
    const earlier = rivals.find((op) => endOf(op, example) >= 0);
    return [earlier && { earlier, text, taken: example.slice(0, endOf(earlier, example)).trim() }];
  });
  const [word = ""] = leadingTokens(later);
  const readsAsName = ({ earlier, text }: Hiding): boolean =>
    word.length > 1 &&
    isWord(word) &&
    text.startsWith(word) &&
    endOf(earlier, `${word}x${text.slice(word.length)}`) > word.length;
  const found = hidings.filter((hiding) => hiding !== undefined);
  return (
    found.find(({ text, taken }) => taken !== text) ??
    found.find(readsAsName) ??
    (found.length === hidings.length && !later.scope.raw ? found[0] : undefined)
  );
}

/** Whether it starts by looking at the indentation or the state, which a text by itself says nothing of. */
function dependsOnPlace(op: Op): boolean {
  const leading = new Set([op]);
  for (const item of leading) {
    if (item.kind === "custom" && item.node.zeroWidth && !item.node.gap) return true;
    for (const inner of leadingChildren(item, Empty.Maybe)) leading.add(inner);
  }
  return false;
}
