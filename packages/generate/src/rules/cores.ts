import { type Node, type Operator, tagOf } from "@darn/combinators/internal";

/** A node under all the wrappers that change nothing of what it matches, and the names that those give it. */
export interface Core {
  readonly node: Node;
  /** Those of labels and contexts, the outermost first. */
  readonly labels: readonly string[];
  readonly tags: readonly string[];
  /** That of the `.skipping`s among the wrappers. */
  readonly trivia: readonly Node[];
  readonly isToken: boolean;
}

export function coreOf(outermost: Node): Core {
  const labels: string[] = [];
  const tags: string[] = [];
  const trivia: Node[] = [];
  let isToken = false;
  let node = outermost;
  for (let inner = innerOf(node); inner; inner = innerOf(node)) {
    const tag = tagOf(node);
    if (tag !== undefined) tags.push(tag);
    if ((node.kind === "label" || node.kind === "context") && node.name !== undefined) labels.push(node.name);
    if (node.kind === "skipping") trivia.push(node.trivia);
    isToken ||= node.kind === "token";
    node = inner;
  }
  isToken ||= node.kind === "regex" || (node.kind === "filter" && node.item.kind === "regex");
  return { node, labels, tags, trivia, isToken };
}

function innerOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "lazy":
      return node.get();
    case "custom":
      return node.outline?.().node;
    case "seq":
    case "choice": {
      // A sequence shows nothing of a check that consumes nothing.
      const [only, other] = node.items.filter(
        (item) => node.kind === "choice" || item.kind !== "custom" || !item.zeroWidth,
      );
      return node.items.length === 1 ? node.items[0] : other || (node.kind === "seq" && node.layout) ? undefined : only;
    }
    case "map":
      return node.purpose?.kind === "expression" ? undefined : node.item;
    case "repeat":
    case "optional":
    case "lookahead":
    case "filter":
    case "chain":
    case "mistake":
      return undefined;
    default:
      return "item" in node ? node.item : undefined;
  }
}

/** An operand or an operator of a table. */
export interface Row {
  readonly node: Node;
  readonly operator: Operator | undefined;
}

/** The rows of the table that `operators` has turned into `expression`. */
export function rowsOf(expression: Node): Row[] {
  const rows: Row[] = [];
  const reached = new Set(writtenIn(expression));
  for (const node of reached) {
    if (node.kind === "map" && node.purpose?.kind === "piece")
      rows.push({ node: node.item, operator: node.purpose.operator as Operator | undefined });
    else for (const item of writtenIn(node)) reached.add(item);
  }
  return rows;
}

/** The parts of a core that a reader is shown. */
export function partsOf(core: Node): readonly Node[] {
  if (core.kind === "mistake") return [];
  if (core.kind === "seq" && core.layout) return [core.layout.item];
  return core.kind === "map" ? rowsOf(core).map(({ node }) => node) : writtenIn(core);
}

function writtenIn(node: Node): readonly Node[] {
  if (node.kind === "repeat" && node.separator) return [node.item, node.separator];
  return "items" in node ? node.items : "item" in node ? [node.item] : [];
}
