import { type ErrorNode, mergeSpans, primaryLabel, type Span } from "@darn/errors";

/**
 * Drops each finding of `.validate` that is about text which recovery changed, such as a row that is short because a
 * field was skipped. It would be a second report of the same mistake.
 */
export function withoutCascades(findings: readonly ErrorNode[], recoveries: readonly ErrorNode[]): ErrorNode[] {
  if (findings.length === 0) return [];
  const changes = recoveries
    .flatMap((node) => (node.kind === "recovery" ? node.steps : []))
    .flatMap(({ slip, span }) => (slip === "known-mistake" ? [] : span))
    .sort((a, b) => a.start - b.start);
  const reaches: number[] = [];
  for (const { end } of changes) reaches.push(Math.max(end, reaches.at(-1) ?? end));
  return findings.filter((finding) => {
    const { start, end } = subjectOf(finding);
    const reach = reaches[countBefore(changes, end) - 1];
    return reach === undefined || reach <= start;
  });
}

function subjectOf(node: ErrorNode): Span {
  if ("children" in node) return subjectOf(node.children[0] as ErrorNode);
  if (node.kind === "violation" && node.rule === "chained-operator") return mergeSpans(node.previous, node.span);
  const own = node.kind === "custom" && node.finding.label === undefined ? primaryLabel(node.finding) : undefined;
  return (own ?? node).span;
}

/** How many of the sorted spans start before `offset`. */
function countBefore(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle] as Span).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
