import type { Span } from "@darn/errors";
import type { Name } from "../syntax/tree.js";
import type { Place } from "./program.js";
import type { Type } from "./types.js";

export interface Variable {
  readonly name: Name;
  readonly type: Type;
  /** The text that gave it its type. */
  readonly origin: Span;
  readonly place: Place;
  /** The text that can use it. Functions can use a top-level variable wherever they stand. */
  readonly scope: { readonly start: number; readonly end: number };
  /** Where it is assigned to. */
  readonly assignments: Span[];
  isRead: boolean;
}

/** The variables in scope. A look-up takes the same time at any depth. */
export class Scopes {
  readonly #byName = new Map<string, Variable[]>();
  readonly #open: Map<string, Variable>[] = [new Map()];
  readonly #ends: number[] = [];

  /** Whether no block is open. */
  get isTopLevel(): boolean {
    return this.#open.length === 1;
  }

  /** The variables of the innermost block. */
  get innermost(): ReadonlyMap<string, Variable> {
    return this.#open.at(-1) ?? new Map();
  }

  /** Where the innermost block ends. */
  get end(): number {
    return this.#ends.at(-1) ?? Number.POSITIVE_INFINITY;
  }

  enter(block: Span): void {
    this.#ends.push(block.end);
    this.#open.push(new Map());
  }

  leave(): void {
    this.#ends.pop();
    for (const name of this.#open.pop()?.keys() ?? []) this.#byName.get(name)?.pop();
  }

  /** Replaces a variable of the same name in the innermost block, and hides those further out. */
  add(variable: Variable): void {
    const { text } = variable.name;
    const namesakes = this.#byName.get(text) ?? [];
    if (this.innermost.has(text)) namesakes.pop();
    namesakes.push(variable);
    this.#byName.set(text, namesakes);
    this.#open.at(-1)?.set(text, variable);
  }

  find(name: string): Variable | undefined {
    return this.#byName.get(name)?.at(-1);
  }

  /** From the innermost block outwards. */
  names(): string[] {
    return this.#open.toReversed().flatMap((scope) => [...scope.keys()]);
  }
}
