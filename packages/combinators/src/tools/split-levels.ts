import type { Diagnostic } from "@darn/errors";
import type { Node } from "../graph/node.js";

/** The operators that readers take for one level. */
const PEERS: readonly (readonly string[])[] = [
  ["+", "-"],
  ["*", "/", "%"],
  ["<<", ">>", ">>>"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">="],
];

/** More wrappers than this are a rule that is nothing but itself. */
const MAX_WRAPPERS = 64;

const partsOf = (node: Node): readonly Node[] =>
  node.kind === "lazy" ? [node.get()] : "items" in node ? node.items : "item" in node ? [node.item] : [];

function coreOf(outermost: Node): Node {
  let node = outermost;
  for (let count = 0; count < MAX_WRAPPERS && !/^(?:repeat|optional|lookahead|mistake)$/.test(node.kind); count++) {
    const [only, other] = partsOf(node);
    if (!only || other) break;
    node = only;
  }
  return node;
}

/** The literals that stand between the operands of `seq(rule, …, rule)`. */
function operatorsOf(alternative: Node, rule: Node): string[] {
  const core = coreOf(alternative);
  const parts = core.kind === "seq" ? core.items.map(coreOf) : [];
  const second = parts.indexOf(rule, 1);
  const between = new Set(parts[0] === rule && second > 0 ? parts.slice(1, second) : []);
  for (const node of between)
    if (node.kind === "choice" || node.kind === "seq") for (const item of node.items) between.add(coreOf(item));
  return [...between].flatMap((node) => (node.kind === "text" ? node.text : []));
}

/** Warns where a left-recursive rule has `+` and `-`, or the like, in two alternatives. The earlier then binds tighter. */
export function splitLevelsIn(root: Node): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const reached = new Set([root]);
  for (const node of reached) {
    for (const part of partsOf(node)) reached.add(part);
    const levels = node.kind === "choice" ? node.items.map((item) => operatorsOf(item, node)) : [];
    for (const peers of levels.length > 1 ? PEERS : []) {
      const [tight, loose] = levels.flatMap((level) => level.find((text) => peers.includes(text)) ?? []);
      if (loose === undefined || loose === tight) continue;
      warnings.push({
        severity: "warning",
        code: "grammar/split-level",
        message: `\`${tight}\` binds tighter than \`${loose}\`, since it comes first: \`a ${loose} b ${tight} c\` is \`a ${loose} (b ${tight} c)\``,
        help: [`put both in one alternative, as in seq(rule, choice("${tight}", "${loose}"), rule)`],
      });
    }
  }
  return warnings;
}
