import type { ParserLike } from "@darn/combinators";
import {
  cached,
  engineFor,
  type Fixity,
  type Node,
  nodeOf,
  type RepeatNode,
  type SeqNode,
} from "@darn/combinators/internal";
import { coreOf, rowsOf } from "./cores.js";
import { nameRules } from "./naming.js";
import {
  choiceOf,
  EMPTY,
  isEmpty,
  isNever,
  listOf,
  NEVER,
  optionalOf,
  type Rule,
  remark,
  sequenceOf,
  special,
  type Term,
} from "./terms.js";

/** How a grammar is cut into rules. */
export interface RuleOptions {
  /** Parsers of the grammar, by the names that their rules are to have. The others go by their labels and contexts. */
  readonly rules?: Readonly<Record<string, ParserLike>>;
}

const NEW_LINE = /* @__PURE__ */ special("new line");

const GROUPING: Partial<Record<Fixity, string>> = { right: "groups to the right", nonAssociative: "does not chain" };

/** A grammar as rules, the whole first. Throws `GrammarError` where a parse would. */
export function rulesOf(parser: ParserLike, { rules = {} }: RuleOptions): Rule[] {
  const start = nodeOf(parser);
  engineFor(start, true);
  const given = new Map(Object.entries(rules).map(([name, rule]) => [coreOf(nodeOf(rule)).node, name]));
  const names = nameRules(start, given);
  const writer = new TermWriter(names);
  return [...names].map(([core, name]) => ({ name, body: writer.bodyOf(core) }));
}

class TermWriter {
  readonly #names: ReadonlyMap<Node, string>;

  constructor(names: ReadonlyMap<Node, string>) {
    this.#names = names;
  }

  bodyOf(core: Node): Term {
    switch (core.kind) {
      case "text":
        if (core.text === "") return EMPTY;
        return {
          kind: "literal",
          text: core.text,
          ignoresCase: core.caseless !== undefined && /\p{L}/u.test(core.text),
        };
      case "regex":
        return { kind: "pattern", text: `/${core.pattern.source}/${core.pattern.flags.replace(/[yg]/g, "")}` };
      case "end":
        return special("end of input");
      case "custom":
        return core.zeroWidth ? EMPTY : special("what a function matches");
      case "seq":
        return core.layout
          ? this.#layout(core.layout, core === this.#names.keys().next().value)
          : sequenceOf(core.items.map((item) => this.#termOf(item)));
      case "choice":
        return choiceOf(core.items.map((item) => this.#termOf(item)));
      case "repeat":
        return this.#list(core);
      case "optional":
        return optionalOf(this.#termOf(core.item));
      case "lookahead": {
        const item = this.#termOf(core.item);
        return isEmpty(item) || isNever(item) ? EMPTY : { kind: "lookahead", item, isNegated: core.negated };
      }
      case "filter": {
        const text = core.refusesKeywords
          ? "but no keyword"
          : core.closesTag
            ? "as in the opener"
            : "if it passes a test";
        return remark(this.#termOf(core.item), text);
      }
      case "chain":
        return sequenceOf([this.#termOf(core.item), special("what depends on that")]);
      case "map":
        return this.#table(core);
      default:
        return NEVER;
    }
  }

  #termOf(node: Node): Term {
    const core = coreOf(node).node;
    const name = this.#names.get(core);
    return name === undefined ? this.bodyOf(core) : { kind: "rule", text: name };
  }

  #list({ item, separator, min, max, trailing }: RepeatNode): Term {
    const one = this.#termOf(item);
    const between = separator && this.#termOf(separator);
    const items = max === 0 ? NEVER : max === 1 ? one : listOf(one, between);
    const bounds = max === Infinity ? `${min} or more` : min === max ? `${min}` : `${min} to ${max}`;
    const counted = min > 1 || (max > 1 && max < Infinity) ? remark(items, `${bounds} times`) : items;
    const whole = between && trailing ? sequenceOf([counted, optionalOf(between)]) : counted;
    return min === 0 ? optionalOf(whole) : whole;
  }

  #layout({ kind, item, min }: NonNullable<SeqNode["layout"]>, isWhole: boolean): Term {
    const one = this.#termOf(item);
    if (kind === "aligned") return sequenceOf([NEW_LINE, one]);
    const items = listOf(one, NEW_LINE);
    const whole = kind === "block" && !isWhole ? sequenceOf([special("indent"), items, special("dedent")]) : items;
    return min === 0 ? optionalOf(whole) : whole;
  }

  /** An alternative for the operand, and one for each kind of operator of each level, the tightest first. */
  #table(expression: Node): Term {
    const self = this.#termOf(expression);
    const rows = rowsOf(expression).sort((a, b) => (a.operator?.level ?? -1) - (b.operator?.level ?? -1));
    const levels = new Map<string, { readonly fixity: Fixity | undefined; readonly terms: Term[] }>();
    for (const { node, operator } of rows) {
      const level = cached(levels, `${operator?.level} ${operator?.fixity}`, () => ({
        fixity: operator?.fixity,
        terms: [],
      }));
      level.terms.push(this.#termOf(node));
    }
    const items = [...levels.values()].map(({ fixity, terms }): Term => {
      const own = choiceOf(terms);
      if (!fixity) return own;
      const whole = sequenceOf([fixity === "prefix" ? EMPTY : self, own, fixity === "postfix" ? EMPTY : self]);
      const grouping = GROUPING[fixity];
      return grouping ? remark(whole, grouping) : whole;
    });
    const [operand = NEVER, tightest, ...others] = items.filter((item) => !isNever(item));
    const first = tightest && others.length > 0 ? remark(tightest, "binds tightest") : tightest;
    return choiceOf([operand, ...(first ? [first] : []), ...others]);
  }
}
