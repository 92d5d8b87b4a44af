import { alternativesOf, child, type Group, isTerminal, literalOf, type Op, unwrap } from "./op.js";

const BRACKETS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };
const WORD = /^\p{L}+$/u;

/** Finds the sequences that open and close something, and gives each terminal the name of its label. */
export function describeOps(ops: readonly Op[]): void {
  for (const op of ops) if (op.kind === "seq") op.group = groupOf(op.children, op.node.delimited);

  // The label of a token itself wins over one on a choice of tokens, and an inner label over an outer one.
  const labels = ops.flatMap((op) => (op.kind === "label" && op.node.name !== undefined ? [op] : [])).reverse();
  for (const label of labels) {
    const inner = unwrap(label);
    if (isTerminal(inner)) inner.name ??= innermostName(label);
  }
  for (const label of labels) {
    const alternatives = alternativesOf(label);
    if (!alternatives.every(isTerminal)) continue;
    for (const item of alternatives) if (item.kind !== "text") item.name ??= label.node.name;
  }
}

function innermostName(label: Op): string | undefined {
  let name: string | undefined;
  for (let op = label; !isTerminal(op); op = child(op)) if (op.kind === "label") name = op.node.name ?? name;
  return name;
}

/** Besides `delimited`, a plain sequence counts when it ends in a bracket, or is a list between two words. */
function groupOf(items: readonly Op[], delimited: boolean): Group | undefined {
  const close = items.length - 1;
  if (delimited) return { open: 0, close };
  const literals = items.map(literalOf);
  const closer = literals[close];
  if (closer === undefined || close < 2) return undefined;
  if (Object.hasOwn(BRACKETS, closer)) {
    const open = literals.lastIndexOf(BRACKETS[closer]);
    return open < 0 ? undefined : { open, close };
  }
  const isBlock = WORD.test(closer) && WORD.test(literals[0] ?? "") && items.some((op) => unwrap(op).kind === "repeat");
  return isBlock && closer !== literals[0] ? { open: 0, close } : undefined;
}
