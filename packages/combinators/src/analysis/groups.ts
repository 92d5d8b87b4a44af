import {
  alternativesOf,
  child,
  findWrapper,
  type Group,
  isTerminal,
  literalOf,
  type Op,
  type OpOf,
  unwrap,
} from "./op.js";

const BRACKETS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };
const WORD = /^\p{L}+$/u;

/** Finds the sequences that open and close something, and gives each terminal the name of its label. */
export function describeOps(ops: readonly Op[]): void {
  for (const op of ops) if (op.kind === "seq") op.group = groupOf(op.children, op.node.delimited);

  const labels = ops.filter((op): op is OpOf<"label"> => op.kind === "label" && op.node.name !== undefined);
  const inner = new Set(labels.map((label) => findWrapper(child(label), "label")));
  const named = new Map<Op, string | undefined>();
  for (const label of labels) {
    const terminal = unwrap(label);
    if (inner.has(label) || !isTerminal(terminal)) continue;
    // A terminal that goes by several names is known by the one that they all wrap.
    const agrees = !named.has(terminal) || named.get(terminal) === label.node.name;
    named.set(terminal, agrees ? label.node.name : innermostName(label));
  }
  for (const [terminal, name] of named) terminal.name ??= name;
  for (const label of labels.toReversed()) {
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
