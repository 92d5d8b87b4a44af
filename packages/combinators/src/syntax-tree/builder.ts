import { isTerminal, literalOf, unwrap } from "../analysis/op.js";
import type { Operator } from "../grammar/precedence.js";
import type { Machine } from "../machine/machine.js";
import type { Patch } from "../machine/state.js";
import { kindOf } from "../tools/cutter.js";
import { branchOf, type Draft, type SyntaxBranch, type SyntaxLeaf } from "./nodes.js";
import { nestOperations, type TreePiece } from "./operations.js";
import type { Mark } from "./recorder.js";

/** A node that waits for its parent. */
interface Waiting {
  readonly node: Draft;
  /** If it starts with an inserted token, the index of that patch. Its offset then says nothing. */
  readonly patchIndex: number | undefined;
  /** The parse did not take it, so that no branch starts with it. */
  isBetween: boolean;
  /** The record around it has given it its field. */
  isPlaced: boolean;
  /** The operator or operand that it is a part of, until its expression ends. */
  piece: { readonly operator: Operator | undefined } | undefined;
}

const waiting = (node: Draft, patchIndex: number | undefined, isBetween = false): Waiting => ({
  node,
  patchIndex,
  isBetween,
  isPlaced: false,
  piece: undefined,
});

const nodesOf = (all: readonly Waiting[]): Draft[] => all.map(({ node }) => node);

/** Builds a tree from the bottom up, with no recursion: each construct that ends takes its parts off a stack. */
export class TreeBuilder {
  readonly #machine: Machine;
  readonly #leaves: readonly Draft<SyntaxLeaf>[];
  readonly #stack: Waiting[] = [];
  /** Where on the stack each open left recursion starts. */
  readonly #seeds: number[] = [];
  /** The text that joins each operation which left recursion has made. */
  readonly #operators = new Map<Draft, string>();
  #nextLeaf = 0;

  constructor(machine: Machine, leaves: readonly Draft<SyntaxLeaf>[]) {
    this.#machine = machine;
    this.#leaves = leaves;
  }

  token(name: string | undefined, start: number, end: number): void {
    this.#advance(start, end);
    // A token that has others inside it, or that recovery has closed, is several leaves.
    const first = this.#stack.findLastIndex(({ node }) => node.span.start < start || node.span.end <= start) + 1;
    const head = this.#stack[first];
    if (head && head.node.kind !== "space") head.isBetween = false;
    this.#wrapSeveral(this.#solidFrom(first), name === undefined ? "sequence" : "rule", name);
  }

  mark(mark: Mark, offset: number, patchIndex: number): void {
    const stack = this.#stack;
    if (mark.what === "patch") {
      this.#patch(mark, offset, patchIndex);
      return;
    }
    const first = this.#first(offset, patchIndex);
    // What the library has put around the pieces of an expression is no part of the author's grammar.
    if (stack[first]?.piece && mark.what !== "expression") return;
    switch (mark.what) {
      case "rule":
        this.#name(first, mark.name);
        break;
      case "group":
        this.#wrap(first, "group");
        break;
      case "part":
        for (let at = stack.length - 1; at >= first && !stack[at]?.isPlaced; at--)
          place(stack[at] as Waiting, mark.field);
        break;
      case "record":
      case "item":
        this.#wrapSeveral(first, "sequence");
        if (stack[first]) stack[first].isPlaced = false;
        break;
      case "piece": {
        const piece = { operator: mark.operator };
        for (const entry of stack.slice(first)) entry.piece = piece;
        break;
      }
      case "expression":
        this.#expression(first);
        break;
      case "seed":
        this.#seeds.push(first);
        break;
      case "tail":
        for (const name of mark.names) this.#name(this.#solidFrom(this.#seeds.at(-1) ?? first), name);
        break;
      case "round":
        this.#round(this.#solidFrom(this.#seeds.at(-1) ?? first));
        break;
      case "whole":
        this.#seeds.pop();
    }
  }

  root(start: number): SyntaxBranch {
    const end = this.#machine.input.length;
    this.#advance(end, end);
    return { kind: "root", span: this.#machine.span(start, end), children: nodesOf(this.#stack) };
  }

  /** Takes up the leaves before `end`. The parse has read those from `start` on. */
  #advance(start: number, end: number): void {
    const leaves = this.#leaves;
    for (let leaf = leaves[this.#nextLeaf]; leaf && leaf.span.end <= end; leaf = leaves[++this.#nextLeaf]) {
      this.#stack.push(waiting(leaf, undefined, leaf.span.start < start || leaf.kind === "space"));
    }
  }

  /** Where on the stack a construct starts that began at this place. */
  #first(offset: number, patchIndex: number): number {
    const stack = this.#stack;
    let first = stack.length;
    for (let at = first - 1; at >= 0; at--) {
      const { node, patchIndex: own, isBetween } = stack[at] as Waiting;
      if (own === undefined ? node.span.start < offset : own < patchIndex) break;
      if (!isBetween) first = at;
    }
    return first;
  }

  #solidFrom(index: number): number {
    let first = index;
    while (this.#stack[first]?.isBetween) first++;
    return first;
  }

  #wrap(first: number, kind: SyntaxBranch["kind"], name?: string): Draft<SyntaxBranch> | undefined {
    const stack = this.#stack;
    let end = stack.length;
    while (end > first && stack[end - 1]?.node.kind === "space") end--;
    const head = stack[first];
    if (!head || end === first) return undefined;
    const branch = branchOf(kind, name, nodesOf(stack.slice(first, end)));
    // A group may end in the middle of a record.
    const isPlaced = kind === "group" && head.isPlaced;
    stack.splice(first, end - first, { ...waiting(branch, head.patchIndex), isPlaced });
    return branch;
  }

  #wrapSeveral(first: number, kind: SyntaxBranch["kind"], name?: string): void {
    const last = this.#stack.findLastIndex(({ node }, at) => at <= first || node.kind !== "space");
    if (last > first) this.#wrap(first, kind, name);
  }

  /** Makes a rule. A sequence or a namesake that is all of it gives it its children. */
  #name(first: number, name: string): void {
    const rule = this.#wrap(first, "rule", name);
    const [only, second] = rule?.children ?? [];
    if (!rule || !only || second || only.field !== undefined) return;
    if (only.kind === "sequence" || (only.kind === "rule" && only.name === name)) rule.children = only.children;
  }

  /** Joins a round of left recursion that has no name to what stands before it. A chain of one operator is one node. */
  #round(first: number): void {
    const stack = this.#stack;
    const left = stack[first]?.node;
    const operator = stack.slice(first + 1).find(({ isBetween, node }) => !isBetween && node.kind !== "space")?.node;
    if (!left || !operator) return;
    const text = "text" in operator ? operator.text : undefined;
    const goesOn = text !== undefined && this.#operators.get(left) === text;
    const joined = this.#wrap(goesOn ? first + 1 : first, "operation") as Draft<SyntaxBranch>;
    if (goesOn && left.kind === "operation") {
      for (const child of joined.children) (left.children as Draft[]).push(child);
      left.span = { ...left.span, end: joined.span.end };
      stack.splice(first + 1, 1);
    } else if (text !== undefined) this.#operators.set(joined, text);
  }

  #expression(first: number): void {
    const entries = this.#stack.slice(first);
    const pieces: TreePiece[] = [];
    let before: Draft[] = [];
    let last: Waiting["piece"] | null = null;
    for (const entry of entries) {
      const { node, piece, isBetween } = entry;
      entry.piece = undefined;
      if (isBetween) {
        before.push(node);
        continue;
      }
      if (piece === last) for (const part of [...before, node]) pieces.at(-1)?.nodes.push(part);
      else pieces.push({ operator: piece?.operator, before, nodes: [node] });
      [before, last] = [[], piece];
    }
    if (pieces.length < 2) return;
    const [nested] = nestOperations(pieces) ?? [];
    if (nested) this.#stack.splice(first, entries.length - before.length, waiting(nested, entries[0]?.patchIndex));
    else this.#wrap(first, "operation");
  }

  #patch({ op, name, role }: Mark & { what: "patch" }, offset: number, patchIndex: number): void {
    const { end, text } = this.#machine.patches[patchIndex] as Patch;
    if (end > offset) {
      if (!op.scope.raw) this.#advance(offset, end);
      return;
    }
    // What starts a construct stands at the next token, and anything else at the last.
    if (op.scope.raw) this.#advance(offset - 1, offset);
    else if (role === "opener" || role === "leading") this.#advance(offset, offset);
    const next = this.#leaves[this.#nextLeaf];
    const at = next?.span.start ?? this.#machine.input.length;
    if (op.scope.raw && next && at < offset) {
      next.recovery = "replaced";
      return;
    }
    const assumed = text ?? literalOf(op);
    const leaf: Draft<SyntaxLeaf> = {
      kind: isTerminal(unwrap(op)) ? kindOf(op) : "pattern",
      ...(name !== undefined && { name }),
      recovery: "inserted",
      ...(assumed !== undefined && { assumed }),
      span: this.#machine.span(at, at),
      text: "",
    };
    this.#stack.push(waiting(leaf, patchIndex));
  }
}

function place(entry: Waiting, field: string | undefined): void {
  entry.isPlaced = true;
  if (field !== undefined && !entry.isBetween) entry.node.field = field;
}
