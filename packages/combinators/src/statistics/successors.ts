import { Empty, isTerminal, type Op } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { EDGE, LINE_BREAK, type Vocabulary } from "../diagnosis/vocabulary.js";

/** Probabilities by the id of a kind of token. What they leave of 1 is the probability of no token. */
type Odds = Float32Array;

/** What comes after `op` inside its `parent`. With the probability `through`, it is what comes after the parent. */
interface Use {
  readonly op: Op;
  readonly parent: Op | undefined;
  readonly next: Odds;
  readonly through: number;
}

/** Below this, a probability is an error of rounding. */
const NEGLIGIBLE = 1e-6;

/** Which kind of token follows which, by the grammar alone: each choice shares out its probability equally. */
export class Successors {
  readonly #rows: Odds[];
  readonly #vocabulary: Vocabulary;
  readonly #firsts = new Map<Op, Odds>();

  constructor({ root, ops }: Program, vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
    const parsing = ops.filter(({ scope }) => !scope.raw && !scope.peeking);
    // Children first, which keeps the recursion shallow.
    for (const op of parsing.toReversed()) this.#first(op);
    const ending = this.#only(EDGE);
    const uses = [
      { op: root, parent: undefined, next: ending, through: 0 },
      ...parsing.flatMap((op) => this.#uses(op)),
    ];
    const follows = this.#follows(uses);
    this.#rows = vocabulary.kinds.map(() => this.#none());
    this.#rows[EDGE] = this.#inOrder([root], ending);
    for (const [op, follow] of follows) {
      const id = isTerminal(op) && op.kind !== "end" ? this.#idOf(op) : undefined;
      if (id !== undefined) add(this.#rows[id] as Odds, follow, 1);
    }
    for (const row of this.#rows) sum(row) > 0 ? scale(row, 1 / sum(row)) : row.fill(1 / row.length);
    this.#firsts.clear();
  }

  /** The probability that `next` follows `previous`. A line break between them may be a token, or may be trivia. */
  probability(previous: number, next: number, onNewLine: boolean): number {
    const row = this.#rows[previous] as Odds;
    const mayBreak = (onNewLine || previous === EDGE || next === EDGE) && (row[LINE_BREAK] as number) > 0;
    return Math.max(row[next] as number, mayBreak ? (this.#rows[LINE_BREAK]?.[next] as number) : 0);
  }

  /** Goes round until no op has a new successor. An op that has several uses takes their mean. */
  #follows(uses: readonly Use[]): Map<Op, Odds> {
    const byOp = new Map<Op, Use[]>();
    for (const use of uses) byOp.set(use.op, [...(byOp.get(use.op) ?? []), use]);
    const follows = new Map<Op, Odds>();
    for (let known = -1, found = 0; found > known; ) {
      [known, found] = [found, 0];
      for (const [op, own] of byOp) {
        const inherited = own.length === 1 && own[0]?.through === 1 && follows.get(own[0].parent as Op);
        const follow = inherited || this.#none();
        follows.set(op, inherited || this.#mean(own, follows, follow));
        if (!inherited) for (const probability of follow) if (probability > 0) found++;
      }
    }
    return follows;
  }

  #mean(uses: readonly Use[], follows: ReadonlyMap<Op, Odds>, into: Odds): Odds {
    for (const { parent, next, through } of uses) {
      add(into, next, 1);
      const outer = through > 0 && parent && follows.get(parent);
      if (outer) add(into, outer, through);
    }
    return scale(into, 1 / (sum(into) || 1));
  }

  #uses(parent: Op): Use[] {
    if (parent.kind === "token" || parent.kind === "mistake" || parent.kind === "lookahead") return [];
    return parent.children.map((op, index) => {
      const next = this.#after(parent, index);
      return { op, parent, next, through: chanceOfNothing(next) };
    });
  }

  #after(parent: Op, index: number): Odds {
    const { children } = parent;
    if (parent.kind === "seq") return this.#inOrder(children.slice(index + 1));
    // What a `.chain` goes on with is not known, so anything may follow.
    if (parent.kind === "chain") return this.#none().fill(1 / (this.#vocabulary.kinds.length + 1));
    if (parent.kind !== "repeat") return this.#none();
    const round = this.#inOrder(index === 0 ? children.toReversed() : children.slice(0, 1));
    return index === 0 || parent.node.trailing ? scale(round, 1 / 2) : round;
  }

  #first(op: Op): Odds {
    const known = this.#firsts.get(op);
    if (known) return known;
    const first = this.#none();
    this.#firsts.set(op, first);
    if (isTerminal(op)) {
      const id = this.#idOf(op);
      if (id !== undefined) first[id] = op.empty === Empty.Can && op.kind === "regex" ? 1 / 2 : 1;
    } else if (op.kind === "seq") first.set(this.#inOrder(op.children));
    else if (op.kind !== "lookahead" && op.kind !== "mistake") {
      const parts =
        op.kind === "choice" ? op.children.filter((item) => item.shortest < Infinity) : op.children.slice(0, 1);
      const optional = op.kind === "optional" || (op.kind === "repeat" && op.node.min === 0);
      for (const part of parts) add(first, this.#first(part), (optional ? 1 / 2 : 1) / parts.length);
    }
    return first;
  }

  #inOrder(ops: readonly Op[], last?: Odds): Odds {
    const first = this.#none();
    let reached = 1;
    for (const op of ops) {
      add(first, this.#first(op), reached);
      reached = chanceOfNothing(first);
      if (reached === 0) return first;
    }
    if (last) add(first, last, reached);
    return first;
  }

  /** White space is no token here, even where the grammar spells it out. */
  #idOf(op: Op): number | undefined {
    if (op.kind === "end") return EDGE;
    if (op.kind === "custom" && op.node.zeroWidth) return op.node.startsLine ? LINE_BREAK : undefined;
    const { id, text } = this.#vocabulary.kindOf(op);
    return id !== LINE_BREAK && text?.trim() === "" ? undefined : id;
  }

  #none(): Odds {
    return new Float32Array(this.#vocabulary.kinds.length);
  }

  #only(id: number): Odds {
    return this.#none().fill(1, id, id + 1);
  }
}

function add(into: Odds, odds: Odds, weight: number): void {
  for (let id = 0; id < into.length; id++) into[id] = (into[id] as number) + weight * (odds[id] as number);
}

function scale(odds: Odds, factor: number): Odds {
  add(odds, odds, factor - 1);
  return odds;
}

function sum(odds: Odds): number {
  let total = 0;
  for (let id = 0; id < odds.length; id++) total += odds[id] as number;
  return total;
}

function chanceOfNothing(odds: Odds): number {
  const rest = 1 - sum(odds);
  return rest < NEGLIGIBLE ? 0 : rest;
}
