import type { Node } from "../graph/node.js";
import { checkGrammar } from "./check.js";
import { inferFacts } from "./first.js";
import { findGroups } from "./groups.js";
import { findCycles } from "./left/cycles.js";
import { rewritesOf } from "./left/rewrite.js";
import { Linker, type WrittenTrivia } from "./link.js";
import { nameTerminals } from "./names.js";
import type { Op, Scope } from "./op.js";
import { markRules } from "./rules.js";

/** A grammar that is linked, analysed and checked: what both engines run. Throws `GrammarError`. */
export class Program {
  readonly root: Op;
  /** Every op of the grammar, by `id`. */
  readonly ops: readonly Op[];
  /** Some trivia has a `.validate`, or a `.chain` that may go on with one. */
  readonly validatesTrivia: boolean;
  /** It is what `lexed` made: the machine keeps track of the white space that gaps have yet to match. */
  readonly isLexed: boolean;
  readonly #linker: Linker;

  /** Unless it is "written", each terminal that has an outline is replaced by that. */
  constructor(node: Node, form: "written" | "outlined" | "lexed" = "written") {
    this.isLexed = form === "lexed";
    this.#linker = new Linker(form !== "written");
    const { root, fresh } = this.#add(node, undefined, true);
    for (const [id, op] of fresh.entries()) op.id = id;
    this.root = root;
    this.ops = fresh;
    this.validatesTrivia = fresh.some(({ scope }) => scope.trivia.some((op) => op.validates && op.kind !== "mistake"));
  }

  /** The op for a node that turns up during a parse, as the result of a `.chain` does. */
  extend(node: Node, scope: Scope | undefined, wanted: boolean): Op {
    return this.#add(node, scope, wanted).root;
  }

  triviaOf(scope: Scope): WrittenTrivia {
    return this.#linker.triviaOf(scope);
  }

  #add(node: Node, scope: Scope | undefined, wanted: boolean): { root: Op; fresh: Op[] } {
    const { root, fresh } = this.#linker.link(node, scope, wanted);
    if (fresh.length === 0) return { root, fresh };
    inferFacts(fresh);
    try {
      const rewrites = findCycles(fresh).flatMap(rewritesOf);
      if (rewrites.length > 0) {
        this.#linker.forget(fresh);
        for (const [written, get] of rewrites) this.#linker.rewrite(written, get);
        return this.#add(node, scope, wanted);
      }
      checkGrammar(fresh);
    } catch (error) {
      this.#linker.forget(fresh);
      throw error;
    }
    nameTerminals(fresh);
    markRules(root, fresh);
    findGroups(fresh);
    return { root, fresh };
  }
}
