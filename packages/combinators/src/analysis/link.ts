import { splitChoice } from "../graph/build.js";
import { cached } from "../graph/cached.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Brackets, Node } from "../graph/node.js";
import { blame } from "../graph/origins.js";
import { triviaInside } from "./brackets.js";
import { createOp, type Op, type Scope } from "./op.js";

/** More than any written grammar has. A function that calls itself through `lazy` makes rules without end. */
const MAX_OPS = 200_000;

interface ScopeRecord {
  /** Ops by node: those that are not wanted, then those that are. */
  readonly ops: readonly [WeakMap<Node, Op>, WeakMap<Node, Op>];
  readonly trivia: Node | undefined;
}

export interface WrittenTrivia {
  readonly trivia?: Node | undefined;
  readonly brackets?: Brackets | undefined;
}

const NO_TRIVIA: Node = { kind: "choice", items: [] };

/** Specialises nodes into ops, so that no engine has to track scopes, or build values that nobody reads. */
export class Linker {
  readonly #records = new WeakMap<Scope, ScopeRecord>();
  readonly #scopes = new WeakMap<Node, Scope[]>();
  /** By trivia. */
  readonly #brackets = new WeakMap<Node, Brackets>();
  readonly #rewrites = new WeakMap<Node, () => Node>();
  readonly #tokens = new WeakMap<Node, Node>();
  readonly #spellsOut: boolean;
  #fresh: Op[] = [];

  /** With `spellsOut`, a terminal that has an outline is linked as that. */
  constructor(spellsOut: boolean) {
    this.#spellsOut = spellsOut;
  }

  /** The op for `node`, and every op that had to be made for it, parents mostly before their children. */
  link(node: Node, scope: Scope | undefined, wanted: boolean): { root: Op; fresh: Op[] } {
    const fresh: Op[] = [];
    this.#fresh = fresh;
    const root = this.#op(node, scope ?? this.#scope(undefined, false, false), wanted);
    for (const op of fresh) {
      try {
        op.children = this.#children(op);
      } catch (error) {
        this.forget(fresh);
        throw blame(error, [op.node]);
      }
    }
    return { root, fresh };
  }

  /** The node that the trivia of a scope was written as, and the brackets that switch from it to another. */
  triviaOf(scope: Scope): WrittenTrivia {
    const trivia = this.#records.get(scope)?.trivia;
    return { trivia, brackets: this.#brackets.get(trivia ?? NO_TRIVIA) };
  }

  /** Drops ops that turned out faulty, so that linking their nodes again fails again. */
  forget(ops: readonly Op[]): void {
    for (const op of ops) this.#records.get(op.scope)?.ops[op.wanted ? 1 : 0].delete(op.node);
    for (const { node } of ops) {
      if (node.kind !== "skipping") continue;
      this.#scopes.delete(node.trivia);
      if (node.brackets) this.#scopes.delete(node.brackets.inside);
    }
  }

  /** From now on, links what `get` gives in place of `node`. It must give the same each time. */
  rewrite(node: Node, get: () => Node): void {
    this.#rewrites.set(node, get);
  }

  #op(written: Node, scope: Scope, wanted: boolean): Op {
    const outline = this.#spellsOut && written.kind === "custom" ? written.outline?.().node : undefined;
    // No trivia is skipped inside a terminal.
    const spelt =
      outline && scope.trivia.length > 0
        ? cached(this.#tokens, outline, (): Node => ({ kind: "token", item: outline }))
        : outline;
    const node = spelt ?? this.#rewrites.get(written)?.() ?? written;
    const known = (this.#records.get(scope) as ScopeRecord).ops[wanted ? 1 : 0];
    let op = known.get(node);
    if (op) return op;
    if (this.#fresh.length >= MAX_OPS) {
      throw new GrammarError(
        `The grammar has more than ${MAX_OPS} rules, so it probably never ends. A function that calls itself ` +
          "through lazy() builds a new parser each time: store the parser in a constant, and refer to that.",
      );
    }
    op = createOp(node, scope, wanted);
    known.set(node, op);
    this.#fresh.push(op);
    return op;
  }

  #scope(trivia: Node | undefined, raw: boolean, peeking: boolean): Scope {
    const variants = this.#scopes.get(trivia ?? NO_TRIVIA) ?? [];
    this.#scopes.set(trivia ?? NO_TRIVIA, variants);
    const known = variants.find((scope) => scope.raw === raw && scope.peeking === peeking);
    if (known) return known;
    const alternatives = trivia ? splitChoice(trivia) : [];
    const inner = trivia && this.#scope(undefined, true, false);
    const scope = { trivia: inner ? alternatives.map((node) => this.#op(node, inner, false)) : [], raw, peeking };
    variants.push(scope);
    this.#records.set(scope, { ops: [new WeakMap(), new WeakMap()], trivia });
    return scope;
  }

  #children({ node, scope, wanted }: Op): Op[] {
    switch (node.kind) {
      case "text":
      case "regex":
      case "end":
      case "custom":
        return [];
      case "seq": {
        const { brackets } = this.triviaOf(scope);
        const trivia = brackets ? triviaInside(node, brackets) : [];
        return node.items.map((item, index) => {
          const own = trivia[index] ? this.#scope(trivia[index], false, scope.peeking) : scope;
          return this.#op(item, own, wanted && node.kept.includes(index));
        });
      }
      case "choice":
        return node.items.map((item) => this.#op(item, scope, wanted));
      case "repeat": {
        const item = this.#op(node.item, scope, wanted);
        return node.separator ? [item, this.#op(node.separator, scope, false)] : [item];
      }
      case "lazy":
        return [this.#op(node.get(), scope, wanted)];
      case "lookahead": {
        const peeking = this.#scope(this.#records.get(scope)?.trivia, scope.raw, true);
        return [this.#op(node.item, peeking, wanted && !node.negated)];
      }
      case "token":
        return [this.#op(node.item, this.#scope(undefined, true, scope.peeking), wanted)];
      case "spaced":
        return [
          this.#op(node.item, scope, wanted && node.yields !== "gap"),
          this.#op(node.gap, scope, wanted && node.yields !== "item"),
        ];
      case "skipping":
        if (node.brackets) this.#brackets.set(node.trivia, node.brackets).set(node.brackets.inside, node.brackets);
        return [this.#op(node.item, this.#scope(node.trivia, false, scope.peeking), wanted)];
      case "constant":
      case "matchedText":
        return [this.#op(node.item, scope, false)];
      case "filter":
      case "validate":
      case "update":
      case "chain":
      case "mistake":
        return [this.#op(node.item, scope, true)];
      default:
        return [this.#op(node.item, scope, wanted)];
    }
  }
}
