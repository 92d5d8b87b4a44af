import type { Parser } from "../grammar/parser.js";
import { type Token, tokenize } from "../tools/tokenize.js";

/** Mistakes in one text are at least this many tokens apart. */
const MIN_DISTANCE = 12;
/** How many tries each case gets. Short samples have no room for three mistakes, and some damage is no mistake. */
const TRIES_PER_CASE = 30;
const JUNK = ["@", "#", "?", "$", "~"];

/** A text with known mistakes. Without `value`, it is not asked back. */
export interface Case {
  readonly text: string;
  readonly mistakes: number;
  readonly value?: unknown;
}

interface Sample {
  readonly text: string;
  readonly value: unknown;
  readonly tokens: readonly Token[];
}

interface Wound {
  readonly token: Token;
  readonly index: number;
  readonly text: string;
  /** It destroys a name or a value, which no parser could restore. */
  readonly lossy: boolean;
}

type Pick = <Item>(items: readonly Item[]) => Item;

/** The ways to damage one token. Each gives its new text, or nothing if it does not apply. */
const WOUNDS: readonly ((token: Token, others: readonly Token[], pick: Pick) => string | undefined)[] = [
  () => "",
  ({ text, kind }) => (kind === "punctuation" ? text + text : `${text} ${text}`),
  ({ text }, others, pick) => `${text} ${pick([pick(others).text, pick(JUNK)])}`,
  (_, others, pick) => pick(others).text,
  ({ text, kind }, _, pick) => {
    if (kind !== "keyword" || text.length < 3) return undefined;
    const at = pick([...Array(text.length - 2).keys()]) + 1;
    return text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
  },
];

/** Damages valid samples token by token: it deletes, doubles, adds, replaces and misspells. The same seed gives the same. */
export class Damager {
  readonly #parser: Parser<unknown>;
  readonly #samples: readonly Sample[];
  #state: number;

  constructor(parser: Parser<unknown>, texts: readonly string[], seed: number) {
    this.#parser = parser;
    this.#state = seed >>> 0;
    this.#samples = texts.map((text, index) => {
      const { status, value } = parser.parse(text);
      if (status !== "ok") throw new RangeError(`Sample ${index + 1} is not valid. Give broken text as \`inputs\`.`);
      return {
        text,
        value,
        tokens: tokenize(parser, text).filter(({ kind, text }) => kind !== "trivia" && text.trim() !== ""),
      };
    });
  }

  /** Up to `count` texts, each with this many mistakes. */
  cases(count: number, mistakes: number): Case[] {
    const cases: Case[] = [];
    const roomy = this.#samples.filter(({ tokens }) => tokens.length > (mistakes - 1) * MIN_DISTANCE);
    for (let tries = count * TRIES_PER_CASE; roomy.length > 0 && cases.length < count && tries > 0; tries--) {
      const sample = this.#pick(roomy);
      const wounds: Wound[] = [];
      for (let left = TRIES_PER_CASE; left > 0 && wounds.length < mistakes; left--) {
        const wound = this.#wound(sample);
        const apart = wound && wounds.every(({ index }) => Math.abs(index - wound.index) >= MIN_DISTANCE);
        if (apart && this.#isBroken(damaged(sample, [wound]))) wounds.push(wound);
      }
      const text = damaged(sample, wounds);
      if (wounds.length < mistakes || !this.#isBroken(text)) continue;
      cases.push(wounds.some(({ lossy }) => lossy) ? { text, mistakes } : { text, mistakes, value: sample.value });
    }
    return cases;
  }

  #wound({ tokens }: Sample): Wound | undefined {
    const index = this.#below(tokens.length);
    const token = tokens[index] as Token;
    const text = this.#pick(WOUNDS)(token, tokens, (items) => this.#pick(items));
    return text === undefined
      ? undefined
      : { token, index, text, lossy: token.kind === "pattern" && !text.startsWith(token.text) };
  }

  #isBroken(text: string): boolean {
    return this.#parser.parse(text, { recovery: "none" }).status !== "ok";
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[this.#below(items.length)] as Item;
  }

  #below(bound: number): number {
    this.#state = (this.#state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % bound;
  }
}

/** One token changes and no other: words are never run together, and a line keeps its indentation. */
function damaged(sample: Sample, wounds: readonly Wound[]): string {
  let { text } = sample;
  for (const { token, text: written } of wounds.toSorted((a, b) => b.index - a.index)) {
    const before = text.slice(0, token.span.start);
    const after = text.slice(token.span.end);
    const rest = written === "" && /(?:^|\s)$/.test(before.slice(-1)) ? after.replace(/^ /, "") : after;
    text = [before, written, rest].reduce((left, right) =>
      /\w$/.test(left.slice(-1)) && /^\w/.test(right) ? `${left} ${right}` : left + right,
    );
  }
  return text;
}
