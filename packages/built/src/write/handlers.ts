import { child, isTerminal, type Node, type Op, unwrap, viableAt } from "@darn/combinators/internal";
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

/** The fields of the table of handlers for a grammar with these ops, with kinds.ts imported as `kinds`. */
export function handlersFor(ops: readonly Op[]): string[] {
  const used = new Set<string>([
    ...ALWAYS,
    ...ops.map(({ node }) => node.kind),
    ...(ops.some(mayReadAgain) ? ["remembered"] : []),
  ]);
  const names = new Map<unknown, string>(Object.entries(kinds).map(([name, handler]) => [handler, name]));
  return (
    Object.entries(handlers)
      .filter(([kind]) => used.has(kind))
      // A context does nothing but enclose findings.
      .map(
        ([kind, handler]) =>
          `${kind}:kinds.${names.get(kind === "context" && !used.has("validate") ? kinds.transparent : handler)}`,
      )
  );
}

/** Whether an op is apt to give up more than a token for another to read. Where this is wrong, the fuel runs out sooner. */
function mayReadAgain(op: Op): boolean {
  const isLarge = (item: Op): boolean => !isTerminal(unwrap(item));
  if (op.scope.raw) return false;
  if (op.kind === "choice")
    return op.children.some(
      (item, index) => isLarge(item) && op.children.slice(index + 1).some((later) => viableAt(item) & viableAt(later)),
    );
  const isTried = op.kind === "optional" || op.kind === "lookahead" || (op.kind === "repeat" && !op.node.separator);
  return isTried && isLarge(child(op));
}
