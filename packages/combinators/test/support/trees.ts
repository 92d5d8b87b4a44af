/** Every node of a syntax tree, parents first. */
export function nodesIn(root) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop();
    nodes.push(node);
    for (const child of node.children?.toReversed() ?? []) pending.push(child);
  }
  return nodes;
}

/** What is wrong with a tree of `text`: its leaves must tile the text, and each branch must span its children. */
export function flawsIn(root, text) {
  const flaws = [];
  let offset = root.span.start;
  for (const { span, children, text: own, recovery } of nodesIn(root)) {
    if (span.start !== offset) flaws.push(`a node starts at ${span.start}, not ${offset}`);
    if (children && children.length > 0 && children.at(-1).span.end !== span.end)
      flaws.push(`a branch ends at ${span.end}`);
    if (children) continue;
    if (own !== text.slice(span.start, span.end)) flaws.push(`the leaf at ${offset} has other text`);
    if ((own === "") !== (recovery === "inserted")) flaws.push(`the leaf at ${offset} is marked ${recovery}`);
    offset = span.end;
  }
  return offset === text.length ? flaws : [...flaws, `the leaves end at ${offset}`];
}
