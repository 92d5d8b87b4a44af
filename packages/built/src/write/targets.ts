import { matcherOf, type Node, type Op, type Program, patternOf } from "@darn/combinators/internal";
import { type Call, MATCHERS } from "./values.js";

/** For a `.chain`, the parsers that it is likely to go on with. */
export type Sequels = ReadonlyMap<Node, readonly Node[]>;

/** Each once, in the order in which `install` gets them, after the parsers. */
export const sequelsIn = (sequels: Sequels): Node[] => [...new Set([...sequels.values()].flat())];

/** What is to be compiled, and what stands for the constants that cannot be written as they are. */
export interface Targets {
  /** The parsers, and then each sequel in the scope of its `.chain`. */
  readonly ops: readonly Op[];
  /** For each `.chain`, and for what runs each hazardous pattern. */
  readonly forms: ReadonlyMap<unknown, Call>;
}

export function targetsOf(program: Program, sequels: Sequels): Targets {
  const ops = [...program.root.children];
  const forms = new Map<unknown, Call>();
  const reached = new Set(program.ops);
  for (const op of reached) {
    for (const item of [...op.children, ...op.scope.trivia]) reached.add(item);
    const pattern = patternOf(op.node);
    if (pattern && matcherOf(pattern) !== pattern) forms.set(op.matcher, { helper: "matcherOf", parts: [pattern] });
    if (op.kind !== "chain") continue;
    const foreseen = (sequels.get(op.node) ?? []).map((node) => {
      const sequel = program.extend(node, op.scope, op.wanted);
      reached.add(sequel);
      return [node, ops.includes(sequel) ? ops.indexOf(sequel) : ops.push(sequel) - 1];
    });
    forms.set(op, {
      helper: "sequelOf",
      parts: [op.node.next, program.triviaOf(op.scope), op.wanted, foreseen, MATCHERS],
    });
  }
  return { ops, forms };
}
