import { tagOf } from "../../graph/build.js";
import { cached } from "../../graph/cached.js";
import type { Node } from "../../graph/node.js";
import { child, Empty, isTransparent, type Op, type OpOf } from "../op.js";
import { searchCycles } from "../rules.js";
import type { Cycle } from "./cycles.js";
import { derive } from "./derive.js";
import { pastStart, thenCheck, thenConstant, thenMap, thenText } from "./growth.js";
import { around, Levels } from "./levels.js";
import { anyOf, built, followed, grown, looped, NO_TAIL, NOTHING, named, type Tail, unless, within } from "./tails.js";

/** Rules that all begin with one another have exponentially many ways round. No language has nearly so many. */
const MAX_EXPANSIONS = 50_000;

const NOTHING_MORE =
  "An alternative can match the rule and nothing more, so it would never end. Make what follows the rule consume " +
  "something, or drop that alternative.";
const NO_SEED =
  "Every alternative begins with the rule, so it can never match. Add one that begins with something else.";
const HIDDEN =
  "The rule comes after something that may match nothing. Write two alternatives: one with that thing, and one that " +
  "begins with the rule.";
const OPERAND =
  "An operand of operators() begins with the whole expression. Make that alternative a postfix() rule of the table.";
const TANGLED = "These rules begin with one another in too many ways. Match the first item, then repeat() the rest.";

const WAYS_OUT: Partial<Record<Node["kind"], string>> = {
  repeat: "It passes through a list. Write the first item apart from the list.",
  filter: "It passes through .filter(). Filter the rule where it is used, outside the cycle, or use .validate().",
  chain: "It passes through .chain(). Chain from an item after the first.",
  update: "It passes through an update of state. Update on an item after the first.",
  token: "It passes through token(). Put token() round the rule where it is used, outside the cycle.",
  commit: "It passes through commit(). Commit the items after the first.",
  mistake: "It passes through mistake(). Put mistake() round the items after the first.",
  lookahead: "It passes through lookahead() or not(). Match the first item, then look ahead.",
};

/** The ways in which an op can match, by what they begin with. */
interface Ways {
  /** Those that begin with no open rule. */
  readonly seed: Node | undefined;
  /** For each open rule, those that begin with it. */
  readonly tails: ReadonlyMap<Op, Tail>;
}

/**
 * For each member of a cycle, a node that matches the same with no left recursion: `A = A tail | seed` becomes
 * `seed tail*`, and a fold runs the callbacks. Each is made on demand, since most are used only inside the cycle.
 * Throws `GrammarError` for a cycle that has no such form.
 */
export function rewritesOf(cycle: Cycle): [Node, () => Node][] {
  const members = [...cycle.members];
  const operand = members.find(
    (op) => op.kind === "map" && op.node.purpose?.kind === "piece" && !op.node.purpose.operator,
  );
  if (operand) throw cycle.refusal(operand, OPERAND);
  for (const op of members) {
    const reason = WAYS_OUT[op.node.kind];
    if (reason) throw cycle.refusal(op, reason);
    const isHidden = op.kind === "seq" && cycle.leading({ ...op, children: op.children.slice(1) }).length > 0;
    if (isHidden && child(op).empty === Empty.Can) throw cycle.refusal(op, HIDDEN);
  }
  searchCycles(
    members,
    (op) => (isTransparent(op) ? cycle.leading(op) : []),
    (op) => {
      throw cycle.refusal(op, NO_SEED);
    },
  );
  const levels: Levels = new Levels(cycle, (rule, dropped) => new Solver(cycle, levels, dropped).rewrite(rule));
  const solver = new Solver(cycle, levels, new Set());
  return members.map((op) => [op.node, () => solver.rewrite(op)]);
}

/**
 * Solves the rules of a cycle as one solves equations. A rule is *open* while its alternatives are being read. When it
 * closes, the ways that begin with it become a loop after each of the others.
 */
class Solver {
  readonly #cycle: Cycle;
  readonly #levels: Levels;
  readonly #dropped: ReadonlySet<Op>;
  readonly #kinds: ReadonlySet<Node["kind"]>;
  readonly #numbers: ReadonlyMap<Op, number>;
  readonly #solved = new Map<string, Ways>();
  #isGuarding = false;

  constructor(cycle: Cycle, levels: Levels, dropped: ReadonlySet<Op>) {
    const members = [...cycle.members];
    this.#cycle = cycle;
    this.#levels = levels;
    this.#dropped = dropped;
    this.#kinds = new Set(members.map(({ node }) => node.kind));
    this.#numbers = new Map(members.map((op, index) => [op, index]));
  }

  rewrite(op: Op): Node {
    const { seed } = this.#solve(op, []);
    if (!seed) throw this.#cycle.refusal(op, NO_SEED);
    return seed;
  }

  #solve(given: Op, open: readonly Op[]): Ways {
    const op = this.#cycle.standIn(given);
    if (!this.#cycle.members.has(op)) return { seed: this.#levels.seed(op), tails: new Map() };
    if (open.includes(op)) return { seed: undefined, tails: new Map([[op, NO_TAIL]]) };
    if (this.#solved.size > MAX_EXPANSIONS) throw this.#cycle.refusal(op, TANGLED);
    const key = `${this.#isGuarding} ${[op, ...open].map((rule) => this.#numbers.get(rule))}`;
    const ways = cached(this.#solved, key, () =>
      open.length === 0 || this.#cycle.joins.has(op) ? this.#close(op, open) : this.#expand(op, open),
    );
    return this.#dropped.has(op) ? without(ways, open[0]) : ways;
  }

  #close(op: Op, outer: readonly Op[]): Ways {
    const ways = this.#expand(op, [...outer, op]);
    const round = ways.tails.get(op);
    if (!round) return ways;
    if (round.empty === Empty.Can) throw this.#cycle.refusal(op, NOTHING_MORE);
    return changed(
      without(ways, op),
      (seed) => grown(seed, round, this.#kinds),
      (tail) => looped(tail, round),
    );
  }

  #expand(op: Op, open: readonly Op[]): Ways {
    if (op.kind === "choice") return this.#choose(op, open);
    const ways = this.#solve(child(op), open);
    if (op.kind === "seq") {
      const node = this.#levels.sequence(op);
      return changed(
        ways,
        (seed) => ({ ...node, items: node.items.with(0, seed) }),
        (tail) => followed(tail, node, op.children.slice(1)),
      );
    }
    if (op.kind === "optional") return { ...ways, seed: ways.seed ? around(op, ways.seed) : absent(op) };
    return changed(
      ways,
      (seed) => around(op, seed),
      (tail) => wrapped(op, tail),
    );
  }

  #choose(op: Op, open: readonly Op[]): Ways {
    const seeds: Node[] = [];
    const tails = new Map<Op, Tail[]>();
    for (const item of op.children) {
      const ways = this.#solve(item, open);
      if (ways.seed) seeds.push(ways.seed);
      const earlier = [...tails.keys()];
      for (const [rule, tail] of ways.tails) {
        // The loop of an inner rule runs first. It must leave to an outer rule what an earlier alternative gives that.
        const outer = earlier.filter((other) => !this.#isGuarding && open.indexOf(other) < open.indexOf(rule));
        const guarded = outer.reduce((own, other) => unless(own, this.#rival(other, rule, open)), tail);
        cached(tails, rule, () => []).push(guarded);
      }
    }
    return {
      seed: seeds.length > 1 ? { kind: "choice", items: seeds } : seeds[0],
      tails: new Map([...tails].map(([rule, all]) => [rule, anyOf(all)])),
    };
  }

  /** What makes a match of `outer` out of one of `inner`. */
  #rival(outer: Op, inner: Op, open: readonly Op[]): Tail | undefined {
    this.#isGuarding = true;
    const tail = this.#expand(outer, open).tails.get(inner);
    this.#isGuarding = false;
    return tail;
  }
}

function changed({ seed, tails }: Ways, ofSeed: (seed: Node) => Node, ofTail: (tail: Tail) => Tail): Ways {
  return { seed: seed && ofSeed(seed), tails: new Map([...tails].map(([rule, tail]) => [rule, ofTail(tail)])) };
}

function without({ seed, tails }: Ways, rule: Op | undefined): Ways {
  return { seed, tails: new Map([...tails].filter(([other]) => other !== rule)) };
}

const absent = ({ node }: OpOf<"optional">): Node => ({ kind: "constant", item: NOTHING, value: node.fallback });

/** A label and a placeholder stay with the seed: a tail is not at the rule's start, and one with a hole is dropped. */
function wrapped(op: Op, tail: Tail): Tail {
  switch (op.kind) {
    case "map":
      return named(built(tail, thenMap, op.node.apply), tagOf(op.node));
    case "constant":
      return built(tail, thenConstant, op.node.value);
    case "matchedText":
      return built(tail, thenText);
    case "validate":
      return built(tail, thenCheck, op.node.check);
    case "explain": {
      const wrap = (item: Node): Node => ({ kind: "explain", item, explain: derive(pastStart, op.node.explain) });
      return tail.node ? within(tail, wrap) : tail;
    }
    case "label":
      return named(tail, op.node.name);
    case "context":
      return tail.node ? within(tail, (item) => ({ ...op.node, item, left: [op.node.name] })) : tail;
    case "recover":
      return tail.node ? within(tail, (item) => around(op, item)) : tail;
    case "skipping":
      return within(tail, (item) => around(op, item));
    default:
      return tail;
  }
}
