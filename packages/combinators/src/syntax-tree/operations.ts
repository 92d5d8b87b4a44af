import { type Operator, reduce } from "../grammar/precedence.js";
import type { Pieces } from "../graph/node.js";
import { branchOf, type Draft } from "./nodes.js";

/** An operator or an operand of an expression. */
export interface TreePiece {
  readonly operator: Operator | undefined;
  /** The white space and the comments before it. */
  readonly before: readonly Draft[];
  readonly nodes: Draft[];
}

/** Pieces that operators of one level have joined. A chain is one node, however long it is. */
interface Joined {
  readonly level: number;
  readonly fixity: Operator["fixity"];
  /** Backwards, for operators that group to the right. */
  readonly parts: TreePiece[];
}

type Part = TreePiece | Joined;

const growsLeftwards = ({ fixity }: Pick<Operator, "fixity">): boolean => fixity === "right" || fixity === "prefix";

/** Nests an expression as its operators bind. Where recovery has left no sound run of pieces, it gives nothing. */
export function nestOperations(pieces: readonly TreePiece[]): Draft[] | undefined {
  if (!isWellFormed(pieces)) return undefined;
  const cells: Pieces = pieces.flatMap((piece) => {
    const { operator } = piece;
    const build = (...parts: unknown[]): Joined => join(operator as Operator, parts.slice(0, -1) as Part[]);
    return [operator && { ...operator, build }, piece, 0, 0];
  });
  return finish(reduce(cells, undefined) as Part).nodes;
}

function isWellFormed(pieces: readonly TreePiece[]): boolean {
  let wantsOperand = true;
  for (const { operator } of pieces) {
    if (wantsOperand !== (!operator || operator.fixity === "prefix")) return false;
    wantsOperand = operator !== undefined && operator.fixity !== "postfix";
  }
  return !wantsOperand;
}

function join({ level, fixity }: Operator, inOrder: Part[]): Joined {
  const [first, ...others] = growsLeftwards({ fixity }) ? inOrder.reverse() : inOrder;
  const goesOn = first && "parts" in first && first.level === level && first.fixity === fixity;
  const joined = goesOn ? first : { level, fixity, parts: [finish(first as Part)] };
  joined.parts.push(...others.map(finish));
  return joined;
}

function finish(part: Part): TreePiece {
  if (!("parts" in part)) return part;
  const pieces = growsLeftwards(part) ? part.parts.reverse() : part.parts;
  const children = pieces.flatMap(({ before, nodes }, index) => (index === 0 ? nodes : [...before, ...nodes]));
  return { operator: undefined, before: pieces[0]?.before ?? [], nodes: [branchOf("operation", undefined, children)] };
}
