import type { Node } from "@darn/combinators/internal";
import { handlers } from "../interpreter/handlers.js";
import * as kinds from "../interpreter/kinds.js";

/** Those of a whole parse, and of the methods that cost next to nothing. */
const ALWAYS: readonly Node["kind"][] = [
  "end",
  "seq",
  "choice",
  "text",
  "regex",
  "map",
  "constant",
  "label",
  "explain",
  "context",
  "memo",
  "recover",
  "placeholder",
];

/** The fields of the table of handlers for a grammar with these kinds of node, with kinds.ts imported as `kinds`. */
export function handlersFor(used: ReadonlySet<Node["kind"]>): string[] {
  const names = new Map<unknown, string>(Object.entries(kinds).map(([name, handler]) => [handler, name]));
  return Object.entries(handlers).flatMap(([kind, handler]) => {
    if (!used.has(kind as Node["kind"]) && !ALWAYS.includes(kind as Node["kind"])) return [];
    // A context does nothing but enclose findings.
    return `${kind}:kinds.${names.get(kind === "context" && !used.has("validate") ? kinds.transparent : handler)}`;
  });
}
