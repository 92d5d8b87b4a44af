import { derivationOf, type Node } from "@darn/combinators/internal";
import * as helpers from "../run/helpers.js";
import { HELPERS, literal } from "./literals.js";

/** A variable of the generated code, or a string literal, in which none is to be looked for. */
const NAME = /\$[ml]\d+|"(?:[^"\\]|\\.)*"/g;

const HELPER_NAMES = new Map<unknown, string>(Object.entries(helpers).map(([name, helper]) => [helper, name]));

/** Stands for the array `f` of the generated functions, which is filled once they have their constants. */
export const MATCHERS: symbol = Symbol();

/** A call of a helper, which generated code makes in place of having the value. */
export interface Call {
  readonly helper: keyof typeof helpers;
  readonly parts: readonly unknown[];
}

/**
 * Writes expressions for the values that generated code needs. Whatever the author made is taken from the array `g` of the
 * graph's parts. What the analysis and the compiler made is data, or a helper, or was derived by one.
 */
export class Values {
  readonly #indexes: ReadonlyMap<unknown, number>;
  readonly #forms: ReadonlyMap<unknown, Call>;
  readonly #names = new Map<unknown, string>();
  readonly #declarations = new Map<string, string>();
  /** The nodes that a `lazy` of the analysis gives. They may hold that `lazy`, so they are declared after it. */
  readonly #later: [string, Node][] = [];

  constructor(parts: readonly unknown[], forms: ReadonlyMap<unknown, Call>) {
    this.#forms = forms;
    this.#indexes = new Map(parts.map((part, index) => [part, index]));
  }

  /** Throws for a closure that has no named form. */
  expression(value: unknown): string {
    if (value === MATCHERS) return "f";
    const helper = HELPER_NAMES.get(value);
    if (helper) return `${HELPERS}.${helper}`;
    const isPrimitive = Object(value) !== value && typeof value !== "symbol";
    if (isPrimitive) return literal(value, String) as string;
    const index = this.#indexes.get(value);
    return index === undefined ? (this.#names.get(value) ?? this.#declare(value)) : `g[${index}]`;
  }

  /** The body of a function that returns `result`, which is made of expressions from here. */
  returning(result: string): string {
    for (const [name, node] of this.#later) this.#declarations.set(name, this.expression(node));
    const uses = new Map<string, number>();
    for (const text of [result, ...this.#declarations.values()])
      for (const [name] of text.matchAll(NAME)) uses.set(name, (uses.get(name) ?? 0) + 1);
    // What is used once is written where it is used.
    const isInline = (name: string): boolean => name.startsWith("$m") && uses.get(name) === 1;
    const expanded = (text: string): string =>
      text.replace(NAME, (name) => (isInline(name) ? expanded(this.#declarations.get(name) as string) : name));
    const statements = [...this.#declarations].map(([name, text]) =>
      isInline(name) ? "" : `const ${name}=${expanded(text)};`,
    );
    return `${statements.join("")}return${expanded(result)}`;
  }

  #declare(value: unknown): string {
    const expression = this.#made(value);
    if (expression === undefined) throw new Error(`The compiler has a constant with no named form: ${String(value)}`);
    const name = `$m${this.#names.size}`;
    this.#names.set(value, name);
    this.#declarations.set(name, expression);
    return name;
  }

  #made(value: unknown): string | undefined {
    const all = (parts: readonly unknown[]): string => parts.map((part) => this.expression(part)).join();
    const call = this.#forms.get(value);
    if (call) return `${HELPERS}.${call.helper}(${all(call.parts)})`;
    const derivation = typeof value === "function" ? derivationOf(value) : undefined;
    if (derivation) return `${this.expression(derivation.factory)}(${all(derivation.parts)})`;
    const node = value as Node;
    if (node.kind !== "lazy" || typeof node.get !== "function") return literal(value, (part) => this.expression(part));
    const name = `$l${this.#later.length}`;
    this.#later.push([name, node.get()]);
    return `{kind:"lazy",get:()=>${name}}`;
  }
}
