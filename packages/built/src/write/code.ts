import { engineFor, type Node, type Op, Program, readingCopy, write } from "@darn/combinators/internal";
import { hashOf } from "../graph/hash.js";
import { survey } from "../graph/survey.js";
import { factsToWrite } from "./known-facts.js";
import { type Sequels, sequelsIn, targetsOf } from "./targets.js";
import { Values } from "./values.js";

/** The generated code of some parsers, as JavaScript expressions. */
export interface ParserCode {
  /** A `Code`, as the last arguments of `install`. */
  readonly code: string;
  readonly ops: readonly Op[];
}

/**
 * Compiles parsers together, so that the rules which they share are written once. With `analyses`, the built parser has
 * the analysis, and needs no table of facts.
 */
export function codeOf(roots: readonly Node[], sequels: Sequels, analyses: boolean): ParserCode {
  const { parts, fingerprint } = survey([...roots, ...sequelsIn(sequels)]);
  const program = new Program({ kind: "choice", items: roots });
  const { ops, forms } = targetsOf(program, sequels);
  const { source, constants } = write(ops, program, false);
  const values = new Values(parts, forms);
  const list = constants.map((constant) => values.expression(constant));
  const facts = values.expression(analyses ? [] : [...factsToWrite(roots, program)]);
  const levels = roots.map((root) => levelsOf(root, program, roots.length));
  const data = `(g,f)=>{${values.returning(`[[${list}],[${levels}],${facts}]`)}}`;
  // V8 skips what it has scanned once in a `function`, and not in an arrow.
  return { ops: program.ops, code: `${fingerprint},${data},function(k){${readingCopy(source)}}` };
}

/** The entries of `precompiled`: the code with which repair leaps the valid parts of a long text, for each parser. */
export function repairCodeOf(roots: readonly Node[]): string[] {
  return roots.flatMap((root) => {
    const { written: program } = engineFor(root, true);
    const { source, lists } = write([program.root], program, true);
    return lists.length > 0 ? `${hashOf(source)},k=>{${readingCopy(source)}}` : [];
  });
}

/**
 * The machine counts levels at one rule of each cycle, and which one depends on where the analysis began. Where that differs
 * in shared code, each of a parser's own rules can come at most once between two that the code counts.
 */
function levelsOf(root: Node, shared: Program, count: number): number {
  const own = engineFor(root, true).written.ops.filter((op) => op.recursive);
  // A rule is followed by a copy of itself, which is never counted.
  const copies = new Set(
    shared.ops.flatMap((op) => (op.kind === "rule" && op.children[0]?.node === op.node ? op.children : [])),
  );
  const isCounted = (node: Node): boolean => {
    const uses = shared.ops.filter((op) => op.node === node && !copies.has(op));
    return uses.length > 0 && uses.every((op) => op.recursive);
  };
  return count === 1 || own.every(({ node }) => isCounted(node)) ? 1 : 2 * own.length;
}
