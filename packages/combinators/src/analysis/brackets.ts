import type { Brackets, Node, SeqNode } from "../graph/node.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** More wrappers than this round a literal are a rule that refers to itself. */
const MAX_WRAPPERS = 32;

/**
 * For each item of a sequence, the trivia of the brackets that it is in, if any. A terminal skips what follows it, so
 * an opener counts as inside, and its closer does not.
 */
export function triviaInside(
  { items, delimited }: SeqNode,
  { openers, inside, outside }: Brackets,
): (Node | undefined)[] {
  const literals = items.map(literalOf);
  const trivia: (Node | undefined)[] = items.map(() => undefined);
  for (const [open, text = ""] of literals.entries()) {
    const isListed = openers.some((opener) => text.endsWith(opener));
    if (!isListed && !/[([{]$/.test(text)) continue;
    const mark = CLOSERS[text.at(-1) ?? ""];
    const close =
      delimited && open === 0
        ? items.length - 1
        : literals.findIndex((closer, at) => at > open && mark !== undefined && closer?.startsWith(mark));
    if (close > open) trivia.fill(isListed ? inside : outside, open, close);
  }
  return trivia;
}

function literalOf(written: Node): string | undefined {
  let node = written;
  for (let count = 0; count < MAX_WRAPPERS && node.kind !== "text"; count++) {
    if (node.kind === "lazy") node = node.get();
    else if ("item" in node && !["repeat", "optional", "lookahead"].includes(node.kind)) node = node.item;
    else return undefined;
  }
  return node.kind === "text" ? node.text : undefined;
}
