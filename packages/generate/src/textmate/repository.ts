import { cached, child } from "@darn/combinators/internal";
import { SCOPES, type TextMateRule } from "./format.js";
import type { Lexeme, Lexemes } from "./lexemes.js";
import type { Place } from "./places.js";
import type { Plan } from "./plan.js";

/** Holds once a token has been read since the rule began. */
const AFTER_ONE_TOKEN = "(?!\\G)(?<=\\S)";

/** Writes a plan as rules that include one another. */
export class Repository {
  readonly rules: Record<string, TextMateRule> = {};
  readonly #plan: Plan;
  readonly #lexemes: Lexemes;
  readonly #suffix: string;
  readonly #isFlat: boolean;
  /** By what the rule is for, and for a literal with an order after it, by place too. */
  readonly #includes = new Map<object, Map<Place | undefined, TextMateRule>>();
  readonly #pending: (() => void)[] = [];

  constructor(plan: Plan, lexemes: Lexemes, suffix: string, isFlat: boolean) {
    this.#plan = plan;
    this.#lexemes = lexemes;
    this.#suffix = suffix;
    this.#isFlat = isFlat;
  }

  /** The rules for the text outside all brackets. Those that they include are then in `rules`. */
  top(): TextMateRule[] {
    const outside = this.#plan.places[0] as Place;
    const patterns = this.#isFlat ? this.#list(this.#plan.general, outside) : [this.#within(outside)];
    for (const write of this.#pending) write();
    return patterns;
  }

  /** The rule for all that stands in a place. Places that need nothing of their own share one. */
  #within(place: Place): TextMateRule {
    const plan = this.#plan;
    const isPlain =
      plan.firstIn(place).length === 0 &&
      [...place.after.keys()].every((cue) => plan.firstAfter(cue, place).length === 0);
    return this.#include(isPlain ? plan : place, undefined, "tokens", () => ({
      patterns: this.#list(plan.orderIn(place), place),
    }));
  }

  #list(order: readonly Lexeme[], place: Place): TextMateRule[] {
    // Free text would take the white space before a token, and with it the token.
    const skipsSpace =
      order.some(({ style }) => style === "text") && place.trivia.some((item) => item.rules.length === 0);
    const rules: TextMateRule[] = skipsSpace ? [{ match: "[ \\t]+" }] : [];
    const seen = new Set<string | undefined>();
    for (const lexeme of order) {
      const match = lexeme.text === undefined ? undefined : lexeme.rules[0]?.match;
      if (lexeme.rules.length === 0 || (match !== undefined && seen.has(match))) continue;
      seen.add(match);
      const rule = this.#ruleFor(lexeme, place);
      const last = rules.at(-1);
      if (last?.match && rule.match && last.name === rule.name) last.match = either(last.match, rule.match);
      else rules.push(rule);
    }
    return rules;
  }

  #ruleFor(lexeme: Lexeme, place: Place): TextMateRule {
    const { rules, text, groups } = lexeme;
    if (text === undefined)
      return this.#include(lexeme, undefined, lexeme.name.startsWith("/") ? lexeme.style : lexeme.name, () =>
        this.#scoped(lexeme),
      );
    const begin = rules[0]?.match;
    const inside = this.#isFlat ? undefined : this.#plan.places.find(({ brackets }) => brackets === lexeme);
    const [group] = groups;
    if (inside && group) {
      const closer = this.#lexemes.ofToken(child(group.op, group.close));
      return this.#include(lexeme, undefined, "brackets", () => ({
        begin,
        end: closer.rules[0]?.match,
        beginCaptures: this.#captures(lexeme),
        endCaptures: this.#captures(closer),
        patterns: [this.#within(inside)],
      }));
    }
    const next = this.#isFlat ? [] : this.#plan.firstAfter(lexeme, place);
    if (next.length === 0) return { ...this.#scopeOf(lexeme), match: begin };
    const mayEndLine = [...(place.after.get(lexeme) ?? [])].some((other) => other.rules.length === 0);
    return this.#include(lexeme, place, `after ${text}`, () => ({
      begin,
      end: mayEndLine ? `${AFTER_ONE_TOKEN}|$` : AFTER_ONE_TOKEN,
      beginCaptures: this.#captures(lexeme),
      patterns: [...this.#list(next, place), this.#within(place)],
    }));
  }

  #scoped(lexeme: Lexeme): TextMateRule {
    const patterns = lexeme.rules.map((rule) => ({ ...this.#scopeOf(lexeme), ...rule }));
    return patterns.length === 1 && patterns[0] ? patterns[0] : { patterns };
  }

  #scopeOf({ style }: Lexeme): { name?: string } {
    return SCOPES[style] ? { name: `${SCOPES[style]}.${this.#suffix}` } : {};
  }

  #captures(lexeme: Lexeme): TextMateRule["beginCaptures"] {
    const { name } = this.#scopeOf(lexeme);
    return name === undefined ? {} : { 0: { name } };
  }

  /** Refers to a rule, which is written once and later, since it may include itself. */
  #include(subject: object, place: Place | undefined, title: string, write: () => TextMateRule): TextMateRule {
    return cached(
      cached(this.#includes, subject, () => new Map<Place | undefined, TextMateRule>()),
      place,
      () => {
        const base = title.match(/[a-z\d]+/gi)?.join("-") ?? "token";
        let name = base;
        for (let number = 2; name in this.rules; number++) name = `${base}-${number}`;
        this.rules[name] = {};
        this.#pending.push(() => {
          this.rules[name] = write();
        });
        return { include: `#${name}` };
      },
    );
  }
}

const WORDS = /^(?:\(\?:([^|].*)\)|([^|]+))(\(\?!\[.*\]\))$/;

/** One pattern for literals in a row. Words that end alike say so once. */
function either(first: string, second: string): string {
  const [, several, one, end] = WORDS.exec(first) ?? [];
  const isAlike = end !== undefined && second.endsWith(end) && !(several ?? one)?.includes("(?!");
  return isAlike ? `(?:${several ?? one}|${second.slice(0, -end.length)})${end}` : `${first}|${second}`;
}
