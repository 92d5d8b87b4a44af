import {
  type ErrorNode,
  type ErrorTree,
  type Expectation,
  type Found,
  plainText,
  type RecoveryStep,
  type Span,
  walk,
} from "@darn/errors";
import { MAX_TREE_ROWS } from "../limits.js";
import type { Analysis, TreeRow } from "../protocol.js";
import { clamp, clip } from "./clip.js";

const MAX_QUOTED_LENGTH = 24;

/** The error tree, a row for each node. */
export function treeRows(errors: ErrorTree, text: string): Analysis["tree"] {
  const rows: TreeRow[] = [];
  for (const { node, ancestors } of walk(errors)) {
    if (rows.length === MAX_TREE_ROWS) return { rows, isCut: true };
    const spans = spansOf(node).map((span) => clamp(span, text));
    rows.push({ kind: node.kind, summary: clip(summaryOf(node, text)), depth: ancestors.length, spans });
  }
  return { rows, isCut: false };
}

export function spansOf(node: ErrorNode): Span[] {
  if (node.kind === "recovery") return node.steps.map(({ span }) => span);
  return node.kind === "alternatives" ? node.children.flatMap(spansOf) : [node.span];
}

function summaryOf(node: ErrorNode, text: string): string {
  switch (node.kind) {
    case "context":
      return [node.name, node.opener && `opened by ${quote(node.opener)}`].filter(Boolean).join(", ");
    case "alternatives":
      return `${node.children.length} got equally far`;
    case "recovery":
      return node.steps.map((step) => `${step.strategy}: ${describeStep(step, text)}`).join("; ");
    case "expected":
      return `${node.expected.map(nameOf).join(" or ") || "something else"}, found ${nameOf(node.found)}`;
    case "custom":
      return plainText(node.finding.message ?? "");
    case "violation":
      return node.rule;
  }
}

/** What a step of recovery did, in a few words. */
export function describeStep({ slip, span, removed, inserted, edit }: RecoveryStep, text: string): string {
  const written = quote(text.slice(span.start, span.end));
  const isEmpty = span.start === span.end;
  if (slip === "skipped") return isEmpty ? "left a gap" : `skipped ${written}`;
  if (slip === "known-mistake") return `accepted ${written}`;
  const replacement = inserted ? nameOf(inserted) : edit?.text && quote(edit.text);
  if (replacement) return isEmpty ? `inserted ${replacement}` : `${written} → ${replacement}`;
  return removed || edit ? `removed ${written}` : `mended ${written}`;
}

function nameOf(item: Expectation | Found): string {
  switch (item.kind) {
    case "text":
    case "token":
      return quote(item.text);
    case "label":
      return item.label;
    case "pattern":
      return item.pattern;
    case "end":
      return "end of input";
  }
}

function quote(text: string): string {
  return `\`${clip(text, MAX_QUOTED_LENGTH).replaceAll("\n", "↵")}\``;
}
