import { alternativesOf, child, findWrapper, isTerminal, type Op, type OpOf, unwrap } from "./op.js";

/** Gives each terminal the name of its label. The author's words come before the name of a rule, and that before a guess. */
export function nameTerminals(ops: readonly Op[]): void {
  const labels = ops.filter((op): op is OpOf<"label"> => op.kind === "label" && op.node.name !== undefined);
  for (const origin of [undefined, "rule", "guess"])
    nameBy(
      labels.filter(({ node }) => node.origin === origin),
      origin,
    );
}

function nameBy(labels: readonly OpOf<"label">[], origin: string | undefined): void {
  const inner = new Set(labels.map((label) => findWrapper(child(label), "label")));
  const named = new Map<Op, string | undefined>();
  for (const label of labels) {
    const terminal = unwrap(label);
    if (inner.has(label) || !isTerminal(terminal)) continue;
    // A terminal that goes by several names is known by the one that they all wrap.
    const agrees = !named.has(terminal) || named.get(terminal) === label.node.name;
    named.set(terminal, agrees ? label.node.name : innermostName(label, origin));
  }
  for (const [terminal, name] of named) terminal.name ??= name;
  for (const label of labels.toReversed()) {
    const alternatives = alternativesOf(label);
    if (!alternatives.every(isTerminal)) continue;
    for (const item of alternatives) if (item.kind !== "text") item.name ??= label.node.name;
  }
}

function innermostName(label: Op, origin: string | undefined): string | undefined {
  let name: string | undefined;
  for (let op = label; !isTerminal(op); op = child(op))
    if (op.kind === "label" && op.node.origin === origin) name = op.node.name ?? name;
  return name;
}
