import type { Source, Span } from "@darn/errors";
import { type AnyNode, type Program, parse } from "acorn";
import { fault } from "./faults.js";

/** A block of JavaScript in a grammar file. */
export interface Script {
  readonly text: string;
  readonly span: Span;
  readonly program: Program;
}

/** Peggy puts all code in strict mode. Throws a `DiagnosticError` for a mistake in it. */
export function scriptOf(source: Source, text: string, span: Span, isTopLevel = false): Script {
  try {
    const program = parse(text, {
      ecmaVersion: "latest",
      sourceType: "module",
      allowReturnOutsideFunction: !isTopLevel,
      allowAwaitOutsideFunction: false,
    });
    return { text, span, program };
  } catch (thrown) {
    const { message, pos = 0, raisedAt = pos } = thrown as { message: string; pos?: number; raisedAt?: number };
    const place = { start: span.start + pos, end: span.start + Math.min(Math.max(pos, raisedAt), text.length) };
    throw fault(source, place, "unreadable", `this is not valid JavaScript: ${message.replace(/ \(\d+:\d+\)$/, "")}`);
  }
}

/** Calls `visit` for a node and all inside it, with the nodes around each, the innermost last. */
export function walk(
  node: AnyNode,
  visit: (node: AnyNode, around: readonly AnyNode[]) => void,
  around: AnyNode[] = [],
): void {
  visit(node, around);
  around.push(node);
  for (const key in node) {
    const field: unknown = node[key as keyof AnyNode];
    if (typeof field !== "object" || field === null) continue;
    if (Array.isArray(field)) for (const item of field) item && walk(item as AnyNode, visit, around);
    else if ("type" in field) walk(field as AnyNode, visit, around);
  }
  around.pop();
}
