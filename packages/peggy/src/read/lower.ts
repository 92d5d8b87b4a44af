import type { Source } from "@darn/errors";
import type { ast } from "peggy";
import type { Bound, Code, Expected, Expression, Rule, Sequence } from "../run/grammar.js";
import { Block } from "./block.js";
import { fault, type Range, spanOf } from "./faults.js";
import type { Syntax } from "./syntax.js";

/** The labels that can be seen at some place, with their numbers. */
type Labels = ReadonlyMap<string, number>;

/** Gives the file and the rule that a reference to another grammar means. */
export type Importer = (reference: ast.LibraryReference) => Expression;

/** Turns the rules of one file into plain data, and collects their code. */
export class Lowering {
  readonly expected: Expected[] = [];
  readonly blocks: Block[] = [];
  readonly #source: Source;
  readonly #syntax: Syntax;
  readonly #imported: Importer;
  readonly #rules: ReadonlyMap<string, number>;
  readonly #indexes = new Map<string, number>();
  #labels = 0;

  constructor(source: Source, syntax: Syntax, imported: Importer) {
    this.#source = source;
    this.#syntax = syntax;
    this.#imported = imported;
    this.#rules = new Map(syntax.rules.map(({ name }, index) => [name, index]));
  }

  rules(): Rule[] {
    return this.#syntax.rules.map(({ name, expression }) => {
      if (expression.type !== "named") return { name, body: this.#lower(expression, new Map()) };
      const displayName = this.#index({ type: "other", description: expression.name });
      return { name, displayName, body: this.#lower(expression.expression, new Map()) };
    });
  }

  #index(item: Expected): number {
    const key = JSON.stringify(item);
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.expected.push(item) - 1);
    return this.#indexes.get(key) as number;
  }

  #lower(node: ast.Expression, labels: Labels): Expression {
    const inner = (): Expression => this.#lower((node as ast.Group).expression, labels);
    switch (node.type) {
      case "literal":
        return {
          type: "terminal",
          index: this.#index({ type: "literal", text: node.value, ignoreCase: node.ignoreCase }),
          ...(node.value === "" && { isEmpty: true }),
        };
      case "class": {
        const { inverted, ignoreCase, unicode } = node;
        const parts = node.parts.map((part) =>
          typeof part === "string" || Array.isArray(part) ? part : `\\${part.value}`,
        );
        return { type: "terminal", index: this.#index({ type: "class", parts, inverted, ignoreCase, unicode }) };
      }
      case "any":
        return { type: "terminal", index: this.#index({ type: "any" }) };
      case "rule_ref":
        return { type: "rule", index: this.#rules.get(node.name) as number };
      case "library_ref":
        return this.#imported(node);
      case "group":
      case "labeled":
        return inner();
      case "choice":
        return { type: "choice", items: node.alternatives.map((item) => this.#lower(item, labels)) };
      case "sequence":
        return this.#sequence(node.elements, labels);
      case "action": {
        const { expression } = node;
        return this.#sequence(expression.type === "sequence" ? expression.elements : [expression], labels, node);
      }
      case "text":
      case "optional":
        return { type: node.type, item: inner() };
      case "simple_and":
      case "simple_not":
        return { type: "lookahead", item: inner(), negated: node.type === "simple_not" };
      case "semantic_and":
      case "semantic_not":
        return {
          type: "predicate",
          code: this.#code(node.code, node.codeLocation, labels),
          negated: node.type === "semantic_not",
        };
      case "zero_or_more":
      case "one_or_more":
        return { type: "repeat", item: inner(), min: Number(node.type === "one_or_more"), max: null };
      case "repeated":
        return {
          type: "repeat",
          item: inner(),
          ...(node.delimiter && { delimiter: this.#lower(node.delimiter, labels) }),
          ...(node.min && { min: this.#bound(node.min, labels) }),
          max: this.#bound(node.max, labels),
        };
      default: {
        const { type, location } = node as { type: string; location: Range };
        throw fault(this.#source, spanOf(location), "unsupported", `Darn does not support Peggy's \`${type}\``);
      }
    }
  }

  #sequence(elements: readonly ast.Expression[], outer: Labels, action?: ast.Action): Sequence {
    let visible = outer;
    const labels: number[] = [];
    const items = elements.map((element) => {
      const item = this.#lower(element, visible);
      const name = element.type === "labeled" ? element.label : null;
      if (name) visible = new Map(visible).set(name, this.#labels);
      labels.push(name ? this.#labels++ : -1);
      return item;
    });
    const picks = elements.flatMap((element, index) => (element.type === "labeled" && element.pick ? index : []));
    return {
      type: "sequence",
      items,
      labels,
      picks,
      ...(action && {
        action: this.#code(
          action.code,
          action.codeLocation,
          visible,
          [...visible.keys()].filter((name) => !outer.has(name)),
        ),
      }),
    };
  }

  #bound(bound: ast.RepeatedBoundary, labels: Labels): Bound {
    if (bound.type === "constant") return bound.value;
    if (bound.type === "function") return this.#code(bound.value, bound.codeLocation, labels);
    const label = labels.get(bound.value);
    if (label !== undefined) return { label };
    throw fault(
      this.#source,
      spanOf(bound.location),
      "faulty",
      `there is no label \`${bound.value}\` before this range`,
    );
  }

  /** An action has the `own` labels of its sequence. */
  #code(text: string, location: Range, labels: Labels, own?: readonly string[]): Code {
    const block = new Block(this.#source, spanOf(location), text, labels.keys(), own ?? [], own === undefined);
    const index = this.blocks.push(block) - 1;
    return { index, labels: block.parameters.map((name) => labels.get(name) as number) };
  }
}
