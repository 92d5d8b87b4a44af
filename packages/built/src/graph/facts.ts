import { cached, type Node, Program } from "@darn/combinators/internal";

/** What the interpreter needs to know of a node, and only the analysis can tell. */
export interface Facts {
  /** What runs in its place, if it is left-recursive. */
  readonly rewritten?: Node | undefined;
  /** The trivia of the scopes that open at its start. They are trimmed off its span. */
  readonly leading: readonly Node[];
  /** A `.validate` may run inside it. */
  readonly validates: boolean;
}

const NO_FACTS: Facts = { leading: [], validates: false };

/** The facts that are `known`, or else those that follow from the wrappers of a node. For most nodes, those are right. */
export function presumedFacts(node: Node, known: ReadonlyMap<Node, Facts>): Facts {
  const facts = known.get(node);
  if (facts || !("item" in node)) return facts ?? NO_FACTS;
  const { leading, validates } = presumedFacts(node.item, known);
  return {
    leading: node.kind === "skipping" ? [node.trivia, ...leading] : leading,
    validates: validates || node.kind === "validate" || node.kind === "chain",
  };
}

/** Gives the facts of any node, by linking it into `program`. That throws `GrammarError` for a faulty one. */
export function analyser(program: Program = new Program({ kind: "end" })): (node: Node) => Facts {
  const known = new WeakMap<Node, Facts>();
  return (node) =>
    cached(known, node, () => {
      const op = program.extend(node, undefined, true);
      return {
        ...(op.node !== node && { rewritten: op.node }),
        leading: op.leadingScopes.map((scope) => program.triviaOf(scope).trivia as Node),
        validates: op.validates,
      };
    });
}
