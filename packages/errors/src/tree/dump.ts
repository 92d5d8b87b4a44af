import { plainText } from "../diagnostic/text.js";
import type { Span } from "../source/span.js";
import { checkTree } from "./check.js";
import type { ErrorNode, ErrorTree, Expectation, Found, RecoveryStep } from "./tree.js";
import { walk } from "./walk.js";

/**
 * The tree as indented text, a node a line, for people who debug a grammar. The layout is not a stable format.
 *
 * @example dump(list.parse("[1 2]").errors)
 */
export function dump(tree: ErrorTree): string {
  checkTree(tree);
  return Array.from(walk(tree), ({ node, ancestors }) => "  ".repeat(ancestors.length) + line(node)).join("\n");
}

function line(node: ErrorNode): string {
  switch (node.kind) {
    case "context":
      return words("context", node.name, node.opener && JSON.stringify(node.opener), range(node.span));
    case "alternatives":
      return "alternatives";
    case "recovery":
      return `recovery ${node.steps.map(step).join("; ")} (${node.applicability}${node.doubtful ? ", doubtful" : ""})`;
    case "expected":
      return words("expected", node.expected.map(item).join(" | "), "found", item(node.found), range(node.span));
    case "custom":
      return words("custom", JSON.stringify(plainText(node.finding.message ?? "")), range(node.span));
    case "violation":
      return words("violation", node.rule, range(node.span));
  }
}

function step({ strategy, slip, span, removed, inserted }: RecoveryStep): string {
  return words(`${strategy}:`, slip, removed && `-${item(removed)}`, inserted && `+${item(inserted)}`, range(span));
}

function item(value: Expectation | Found): string {
  switch (value.kind) {
    case "text":
    case "token":
      return JSON.stringify(value.text);
    case "label":
      return value.label;
    case "pattern":
      return value.pattern;
    case "end":
      return "<end>";
  }
}

const range = (span: Span): string => `${span.start}..${span.end}`;

const words = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" ");
