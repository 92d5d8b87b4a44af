import { cached, type Folding, type Node, pickNode, textNode } from "@darn/combinators/internal";
import type { Span } from "@darn/errors";
import {
  type Bound,
  type Code,
  type Expression,
  type GrammarFile,
  labelsReadBy,
  labelsReadIn,
  partsOf,
  patternOf,
  type Repeat,
  type Rule,
  type Sequence,
  type Terminal,
} from "./grammar.js";
import { CLOSE_SCOPE, check, OPEN_SCOPE, passing, storing, valuesOf } from "./labels.js";
import { findingFor } from "./refusals.js";
import { describe, PeggyError } from "./syntax-error.js";

/** Runs the code of a file on some text. It throws what that throws. */
export type Run = (file: number, code: Code, values: readonly unknown[], span: Span, input?: string) => unknown;

/** A class of no more marks than this is a choice of them, so that repair can put one in. */
const MAX_MARKS = 8;

/** A rule that is a choice of more literals than this goes by its name. */
const MAX_SPELT = 2;

const NOTHING: Node = { kind: "constant", item: /* @__PURE__ */ textNode(""), value: undefined };

/** A grammar as nodes, rule for rule. Its actions run only on the path that wins, so they may see less than in Peggy. */
export class Outliner {
  readonly #files: readonly GrammarFile[];
  readonly #run: Run;
  readonly #rules = new Map<Rule, Node>();
  /** Lists are recognised by an item that is the same node before and after the separator. */
  readonly #alike = new Map<string, Node>();

  constructor(files: readonly GrammarFile[], run: Run) {
    this.#files = files;
    this.#run = run;
  }

  rule(file: number, index: number): Node {
    const { rules, expected } = this.#files[file] as GrammarFile;
    const rule = rules[index] as Rule;
    const known = this.#rules.get(rule);
    if (known) return known;
    const get = (): Node => node;
    this.#rules.set(rule, { kind: "lazy", get, written: get });
    const display = expected[rule.displayName ?? -1];
    const isNamed = display ? describe(display) !== "" : !this.#isSpelt(file, rule.body);
    const name = display ? describe(display) : rule.name;
    const body = this.#node(file, rule.body);
    const item: Node = hasParts(rule.body) ? { kind: "context", item: body, name } : body;
    const node: Node = isNamed ? { kind: "label", item, name, ...(!display && { origin: "rule" }) } : body;
    this.#rules.set(rule, node);
    return node;
  }

  /** Whether it is one of some literals, with at most what is optional around it. Those say more than a name such as `COMMA`. */
  #isSpelt(file: number, expression: Expression, path: readonly Rule[] = []): boolean {
    const isSpelt = (item: Expression): boolean => this.#isSpelt(file, item, path);
    switch (expression.type) {
      case "terminal":
        return marksOf(this.#terminal(file, expression.index)) !== undefined;
      case "rule": {
        const home = expression.file ?? file;
        const rule = this.#files[home]?.rules[expression.index] as Rule;
        return !path.includes(rule) && this.#isSpelt(home, rule.body, [...path, rule]);
      }
      case "sequence": {
        const solid = expression.items.filter((item) => !this.#isPadding(file, item));
        return solid.length < 2 && solid.every(isSpelt);
      }
      case "choice":
      case "text": {
        const parts = partsOf(expression);
        // A name is shorter than a list of operators, but says nothing of the several ways to end a statement.
        const isEnding = parts.some(
          (part) =>
            part.type === "sequence" && part.items.some((item) => item.type === "rule" && this.#isPadding(file, item)),
        );
        return (parts.length <= MAX_SPELT || isEnding) && parts.every(isSpelt);
      }
      default:
        return expression.type === "lookahead";
    }
  }

  /** A lookahead, or a part that may be absent and is made like white space: with no word and no action. */
  #isPadding(file: number, expression: Expression): boolean {
    const inside = (part: Expression): readonly Expression[] =>
      part.type === "rule" && part.file === undefined
        ? [this.#files[file]?.rules[part.index]?.body as Expression]
        : partsOf(part);
    let top = expression;
    while (top.type === "rule" && top.file === undefined) top = inside(top)[0] as Expression;
    if (top.type === "lookahead" || top.type === "predicate") return true;
    if (top.type !== "optional" && !(top.type === "repeat" && top.min === 0)) return false;
    const reached = new Set<Expression>([top]);
    for (const part of reached) {
      const terminal = part.type === "terminal" ? this.#terminal(file, part.index) : undefined;
      if ("action" in part || (terminal?.type === "literal" && /\w/.test(terminal.text))) return false;
      for (const item of inside(part)) reached.add(item);
    }
    // A list of characters or of literals that stands here by itself is a part of a token.
    return top !== expression || inside(top)[0]?.type === "rule";
  }

  #terminal(file: number, index: number): Terminal {
    return this.#files[file]?.expected[index] as Terminal;
  }

  #node(file: number, expression: Expression): Node {
    const of = (item: Expression): Node => this.#node(file, item);
    const once = (make: () => Node): Node => cached(this.#alike, file + JSON.stringify(expression), make);
    switch (expression.type) {
      case "terminal":
        return once(() => terminalNode(this.#terminal(file, expression.index)));
      case "rule":
        return this.rule(expression.file ?? file, expression.index);
      case "choice":
        return once(() => ({ kind: "choice", items: expression.items.map(of) }));
      case "text":
        return once(() => ({ kind: "matchedText", item: of(expression.item) }));
      case "optional":
        return once(() => ({ kind: "optional", item: of(expression.item), fallback: null }));
      case "lookahead": {
        const { item, negated } = expression;
        if (negated && item.type === "terminal" && this.#terminal(file, item.index).type === "any")
          return { kind: "end" };
        const look: Node = { kind: "lookahead", item: of(item), negated };
        return negated ? look : { kind: "constant", item: look, value: undefined };
      }
      case "predicate":
        return check((cursor) => {
          const { input, offset, state } = cursor;
          const values = valuesOf(state, expression.code.labels);
          const holds = !values || this.#holds(file, expression, values, { start: offset, end: offset }, input);
          return holds ? passing(cursor) : { ok: false, offset, expected: [] };
        });
      case "repeat":
        return this.#repeat(file, expression);
      case "sequence":
        return this.#sequence(file, expression);
    }
  }

  /** A predicate that throws refuses the text, which may be one that only a trial has made up. */
  #holds(
    file: number,
    { code, negated }: { code: Code; negated: boolean },
    values: readonly unknown[],
    span: Span,
    input?: string,
  ): boolean {
    try {
      return Boolean(this.#run(file, code, values, span, input)) !== negated;
    } catch {
      return false;
    }
  }

  #repeat(file: number, expression: Repeat): Node {
    const item = this.#node(file, expression.item);
    const separator = expression.delimiter && this.#node(file, expression.delimiter);
    const between = (min: number, max: number): Node => ({
      kind: "repeat",
      item,
      separator,
      min,
      max,
      trailing: false,
    });
    const { max, min = max } = expression;
    if (typeof min === "number" && (max === null || typeof max === "number")) return between(min, max ?? Infinity);
    const bounds = check((cursor) => {
      const { input, offset, state } = cursor;
      const countOf = (bound: Bound, otherwise: number): number => {
        if (bound === null || typeof bound === "number") return bound ?? otherwise;
        const values = valuesOf(state, "label" in bound ? [bound.label] : bound.labels);
        if (!values) return otherwise;
        const count =
          "label" in bound ? values[0] : this.#run(file, bound, values, { start: offset, end: offset }, input);
        return Math.max(0, Math.ceil(Number(count)) || 0);
      };
      try {
        return passing(cursor, [countOf(min, 0), max === null ? Infinity : countOf(max, input.length)]);
      } catch {
        return { ok: false, offset, expected: [] };
      }
    });
    const lists = new Map<string, Node>();
    const next = (counts: unknown): Node =>
      cached(lists, String(counts), () => between(...(counts as [number, number])));
    return { kind: "chain", item: bounds, next, written: next, isPlain: true };
  }

  #sequence(file: number, expression: Sequence): Node {
    const { items, labels, picks, action } = expression;
    const isKept = (index: number): boolean =>
      action ? action.labels.includes(labels[index] as number) : picks.length === 0 || picks.includes(index);
    // As in `name:word !{ … }`. That is a filter, so the word is refused as a whole and where it starts.
    const isFilter = (index: number): boolean => {
      const [item, before] = [items[index], labels[index - 1]];
      return item?.type === "predicate" && item.code.labels.length === 1 && item.code.labels[0] === before;
    };
    const stored = items.flatMap((item, index) => (isFilter(index) ? [] : labelsReadIn(item)));
    const parts = items.flatMap((item, index): [Node, boolean][] => {
      if (isFilter(index)) return isKept(index) ? [[NOTHING, true]] : [];
      const [label, next] = [labels[index] as number, items[index + 1]];
      let node = this.#node(file, item);
      if (next?.type === "predicate" && isFilter(index + 1)) {
        const test = (value: unknown, { end }: Span): boolean => this.#holds(file, next, [value], { start: end, end });
        node = { kind: "filter", item: node, test, explanation: undefined };
      }
      return [[stored.includes(label) ? storing(node, label) : node, isKept(index)]];
    });
    const outer = labelsReadBy(expression).filter((label) => !labels.includes(label));
    if (outer.length > 0) parts.push([check((cursor) => passing(cursor, valuesOf(cursor.state, outer))), true]);
    if (labels.some((label) => stored.includes(label))) {
      parts.unshift([OPEN_SCOPE, false]);
      parts.push([CLOSE_SCOPE, false]);
    }
    const nodes = parts.map(([node]) => node);
    const kept = parts.flatMap(([, keeps], index) => (keeps ? index : []));
    const isSingle = kept.length === 1 && (action !== undefined || picks.length === 1);
    const whole: Node = !isSingle
      ? { kind: "seq", items: nodes, kept, shape: "tuple", delimited: false }
      : nodes.length === 1
        ? (nodes[0] as Node)
        : pickNode(nodes, kept[0] as number);
    if (!action) return whole;

    const order = [...labels.filter((_, index) => isKept(index)), ...outer];
    const apply = (value: unknown, span: Span, folding?: Folding): unknown => {
      const { hole, input } = folding as Folding;
      const own = kept.length === 0 ? [] : isSingle ? [value] : (value as unknown[]);
      const others = outer.length > 0 ? (own.at(-1) as unknown[] | undefined) : [];
      if (!others) return hole;
      const values = outer.length > 0 ? [...own.slice(0, -1), ...others] : own;
      try {
        return this.#run(
          file,
          action,
          action.labels.map((label) => values[order.indexOf(label)]),
          span,
          input,
        );
      } catch (thrown) {
        // Any other exception may come of what recovery made up. If it is all that is wrong, the parse reports it.
        if (thrown instanceof PeggyError) folding?.raise([{ kind: "custom", ...findingFor(thrown, span) }], span.start);
        return hole;
      }
    };
    const item = kept.length === 0 && nodes.length === 1 ? (nodes[0] as Node) : whole;
    const acting: Node = { kind: "map", item, apply, folds: true };
    // An update has its value built at once.
    return this.#files[file]?.eager.includes(action.index)
      ? { kind: "update", item: acting, next: (state) => state }
      : acting;
  }
}

/** Whether an error can lie inside it, past its start. */
const hasParts = (expression: Expression): boolean =>
  (expression.type === "sequence" && expression.items.length > 1) || partsOf(expression).some(hasParts);

/** The few texts that a terminal matches, unless it is a class of many or of letters. */
function marksOf(terminal: Terminal): readonly string[] | undefined {
  if (terminal.type === "literal") return [terminal.text];
  if (terminal.type === "any" || terminal.inverted || terminal.parts.length > MAX_MARKS) return undefined;
  const marks = terminal.parts.filter(
    (part): part is string => typeof part === "string" && /^[!-/:-@[-`{-~]$/.test(part),
  );
  return marks.length === terminal.parts.length ? marks : undefined;
}

function terminalNode(terminal: Terminal): Node {
  // Peggy yields the text as it is written, and Darn as the grammar spells it.
  if (terminal.type === "literal" && terminal.ignoreCase && /\p{L}/u.test(terminal.text)) {
    const item = textNode(terminal.text, false, true);
    const { source, flags } = item.caseless as RegExp;
    // Peggy compares in lower case, and that of the Kelvin sign is `k`.
    return { kind: "matchedText", item: { ...item, caseless: new RegExp(source.replace(/k/gi, "[k\\u212a]"), flags) } };
  }
  const items = marksOf(terminal)?.map((text) => textNode(text));
  if (items) return items.length === 1 ? (items[0] as Node) : { kind: "choice", items };
  const pattern = terminal.type === "class" ? patternOf(terminal) : /./sy;
  return { kind: "label", item: { kind: "regex", pattern, blank: false }, name: describe(terminal), origin: "guess" };
}
