import type { Op } from "../analysis/op.js";
import { cached } from "../graph/cached.js";
import type { Machine } from "../machine/machine.js";
import type { Cut } from "../tools/cutter.js";
import type { ReadText } from "../tools/reading.js";
import { styleOf, type TokenStyle } from "../tools/token-style.js";
import type { Draft, SyntaxLeaf } from "./nodes.js";

/** Text that recovery did not read as it stands. */
interface Change {
  readonly start: number;
  readonly end: number;
  readonly recovery: "skipped" | "replaced";
  readonly assumed?: string | undefined;
}

/** The leaves that hold the text, from `start` to its end, with no gap. */
export function leavesOf(machine: Machine, { cuts, failedAt }: ReadText, start: number): Draft<SyntaxLeaf>[] {
  const { input } = machine;
  const styles = new Map<Op, TokenStyle>();
  const leaves: Draft<SyntaxLeaf>[] = [];
  let offset = start;
  const spaceUntil = (end: number): void => {
    if (end > offset) leaves.push({ kind: "space", span: machine.span(offset, end), text: input.slice(offset, end) });
  };
  for (const cut of cuts) {
    const { span, text } = cut.token;
    if (text.trim() === "") continue;
    spaceUntil(span.start);
    leaves.push(leafOf(cut, (op) => cached(styles, op, () => styleOf(machine, op))));
    offset = span.end;
  }
  spaceUntil(input.length);
  mark(leaves, changesOf(machine, failedAt));
  return leaves;
}

function leafOf({ token, op }: Cut, styleFor: (op: Op) => TokenStyle): Draft<SyntaxLeaf> {
  const { label: name, span, text } = token;
  const style = token.kind === "trivia" ? "comment" : op ? styleFor(op) : "invalid";
  const kind = token.kind === "trivia" || style === "comment" ? "comment" : token.kind;
  return name === undefined ? { kind, style, span, text } : { kind, name, style, span, text };
}

function changesOf({ patches, asides, input }: Machine, failedAt: number | undefined): Change[] {
  const changes = patches.flatMap(({ start, end, text, node }): Change | [] => {
    const isRead = text !== undefined || node?.kind === "mistake";
    return end > start ? { start, end, recovery: isRead ? "replaced" : "skipped", assumed: text } : [];
  });
  for (const [start, end] of asides) changes.push({ start, end, recovery: "skipped" });
  if (failedAt !== undefined) changes.push({ start: failedAt, end: input.length, recovery: "skipped" });
  return changes.sort((a, b) => a.start - b.start);
}

function mark(leaves: readonly Draft<SyntaxLeaf>[], changes: readonly Change[]): void {
  let next = 0;
  for (const leaf of changes.length > 0 ? leaves : []) {
    const { start, end } = leaf.span;
    while ((changes[next]?.end ?? Infinity) <= start) next++;
    const change = changes[next];
    if (!change || change.start >= end || leaf.kind === "space" || leaf.kind === "comment") continue;
    // A token that is changed only in part is still read.
    leaf.recovery = change.start <= start && end <= change.end ? change.recovery : "replaced";
    if (change.assumed !== undefined && change.start === start && change.end === end) leaf.assumed = change.assumed;
  }
}
