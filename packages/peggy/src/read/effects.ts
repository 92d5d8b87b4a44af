import { cached } from "@darn/combinators/internal";
import type { AnyNode } from "acorn";
import type { Block } from "./block.js";
import type { Script } from "./script.js";
import { type Usage, usageOf } from "./usage.js";

/** What running one block of code can do. Where that is not sure, each is the answer that forbids a shortcut. */
export interface Effects {
  /** It depends on nothing but its labels and the text, and changes nothing else. */
  readonly isPure: boolean;
  /** It may change or keep the value of a label. */
  readonly touchesValues: boolean;
  /** It is pure, and calls nothing that could refuse the text. */
  readonly isIdle: boolean;
  /** The variables that it reads, of those that some action or predicate is seen to change; and those that it changes. */
  readonly reads: ReadonlySet<string>;
  readonly changes: ReadonlySet<string>;
}

const PURE_GLOBALS: ReadonlySet<string> = new Set(
  `Array BigInt Boolean Error Infinity JSON Map Math NaN Number Object RegExp Set String SyntaxError TypeError isFinite isNaN
  parseFloat parseInt undefined arguments error expected input location offset range text`.split(/\s+/),
);

/** A variable of an initializer, with the function that it holds, or else its first value. */
interface Variable {
  readonly usage: Usage | undefined;
  readonly value: AnyNode | undefined;
}

/** Says what each block of a file does, by the initializers that they share. */
export class EffectFinder {
  readonly #variables = new Map<string, Variable>();
  /** By the code that runs during a parse. */
  readonly #changed = new Set<string>();
  readonly #altered = new Set<string>();
  readonly #passed = new Set<string>();
  /** Code moves the position, or replaces the input. */
  readonly steers: boolean;
  /** The blocks that mention a shared variable, other than to call it. No other changes one by itself. */
  readonly suspects: ReadonlySet<Block>;
  /** The variables that each parse has anew. */
  readonly #ownToParse = new Set(["input", "options", "eval"]);
  readonly #known = new Map<Block, Effects>();

  constructor(topLevel: Script | undefined, initializer: Script | undefined, all: readonly Block[]) {
    const functions: Usage[] = [];
    const setUp: Usage[] = [];
    const perParse = initializer?.program.body ?? [];
    for (const statement of [...(topLevel?.program.body ?? []), ...perParse]) {
      for (const node of statement.type === "VariableDeclaration" ? statement.declarations : [statement]) {
        const value = node.type === "VariableDeclarator" ? (node.init ?? undefined) : node;
        const usage = usageOf(node);
        const isFunction = /Function/.test(value?.type ?? "");
        (isFunction ? functions : setUp).push(usage);
        const name = "id" in node && node.id?.type === "Identifier" ? node.id.name : undefined;
        if (perParse.includes(statement))
          for (const own of name === undefined ? usage.declared : [name]) this.#ownToParse.add(own);
        if (name !== undefined) this.#variables.set(name, { usage: isFunction ? usage : undefined, value });
        else for (const other of usage.declared) this.#variables.set(other, { usage: undefined, value: node });
      }
    }
    const shared = [...this.#variables].map(
      ([name, { usage }]) => name.replaceAll("$", "\\$") + (usage ? "(?!\\()" : ""),
    );
    const mentions = new RegExp(
      `(?<![\\w$])(?:${[...shared, "options|input|globalThis|peg\\$currPos"].join("|")})(?![\\w$])`,
    );
    this.suspects = new Set(all.filter(({ text }) => mentions.test(text)));
    const blocks = Array.from(this.suspects, ({ usage }) => usage);
    for (const { changed, altered, passed } of [...blocks, ...functions]) {
      for (const name of altered) this.#altered.add(name);
      for (const name of changed) this.#changed.add(name);
      for (const name of passed) this.#passed.add(name);
    }
    for (const { changed, passed } of setUp) for (const name of [...changed, ...passed]) this.#passed.add(name);
    this.steers = [...blocks, ...functions, ...setUp].some(
      ({ changed, declared }) => changed.has("peg$currPos") || (changed.has("input") && !declared.has("input")),
    );
  }

  /** Whether code only ever adds entries to a variable, as to a set of the types that a text has declared. */
  onlyGrows(name: string): boolean {
    return !this.#altered.has(name);
  }

  /** Whether one function for a block serves all parses. */
  isShared({ words }: Block): boolean {
    for (const word of words) if (this.#ownToParse.has(word)) return false;
    return true;
  }

  of(block: Block): Effects {
    return cached(this.#known, block, () => this.#find(block.usage, block.parameters));
  }

  #find(block: Usage, labels: readonly string[]): Effects {
    const reached = new Set([block]);
    const [reads, changes] = [new Set<string>(), new Set<string>()];
    let isPure = true;
    for (const usage of reached) {
      isPure &&= !usage.isWild;
      for (const name of usage.named) {
        if (usage === block && labels.includes(name)) continue;
        const variable = this.#variables.get(name);
        if (variable?.usage) reached.add(variable.usage);
        if (!variable && (usage.declared.has(name) || PURE_GLOBALS.has(name))) continue;
        isPure &&= variable !== undefined && this.#isConstant(name, variable);
        const isOwn =
          usage.declared.has(name) ||
          (!variable && name !== "options" && !usage.changed.has(name) && name in globalThis);
        if (!isOwn && usage.read.has(name) && this.#changed.has(name)) reads.add(name);
        if (!isOwn && usage.changed.has(name)) changes.add(name);
      }
    }
    const touchesValues = !isPure || [...reached].some(({ mutates }) => mutates);
    return { isPure, touchesValues, isIdle: isPure && !block.calls, reads, changes };
  }

  #isConstant(name: string, { usage, value }: Variable): boolean {
    if (this.#changed.has(name)) return false;
    return usage !== undefined || !value || isPrimitive(value) || (isTable(value) && !this.#passed.has(name));
  }
}

const isPrimitive = (node: AnyNode | null): boolean =>
  (node?.type === "Literal" && !/[gy]/.test(node.regex?.flags ?? "")) ||
  (node?.type === "UnaryExpression" && isPrimitive(node.argument));

/** An object, an array or a set that holds no other, so that nothing in it can be changed by another name. */
function isTable(node: AnyNode): boolean {
  if (node.type === "ArrayExpression") return node.elements.every(isPrimitive);
  if (node.type === "ObjectExpression")
    return node.properties.every((property) => property.type === "Property" && isPrimitive(property.value));
  const isSet = node.type === "NewExpression" && node.callee.type === "Identifier" && node.callee.name === "Set";
  return isSet && node.arguments.every(isTable);
}
