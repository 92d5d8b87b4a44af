import { type Vocabulary, vocabularyOf } from "../diagnosis/vocabulary.js";
import { engineFor } from "../engine/engine.js";
import { jobOf } from "../engine/options.js";
import { nodeOf, type Parser } from "../grammar/parser.js";
import { Machine } from "../machine/machine.js";
import type { Token } from "../tools/cutter.js";
import { tokenize } from "../tools/tokenize.js";
import { Random } from "./random.js";
import { closingNames, type Harm, type Wound } from "./wounds.js";

/** Mistakes in one text are at least this many tokens apart. */
const MIN_DISTANCE = 12;
/** How many tries each case gets. Short samples have no room for three mistakes, and some damage is no mistake. */
const TRIES_PER_CASE = 30;
/** How many tokens are tried for one that a kind of damage applies to. */
const TRIES_PER_HARM = 60;

/** A text with known mistakes. Without `value`, it is not asked back. */
export interface Case {
  readonly text: string;
  readonly mistakes: number;
  readonly value?: unknown;
  /** The text without its mistakes. */
  readonly fixed?: string;
  /** Only its mistakes differ from `fixed`, so names and values have to come back as they were. */
  readonly isExact?: boolean;
}

interface Sample {
  readonly text: string;
  readonly value: unknown;
  readonly tokens: readonly Token[];
}

/** Damages valid samples. The same seed gives the same. */
export class Damager {
  readonly #parser: Parser<unknown>;
  readonly #vocabulary: Vocabulary;
  readonly #samples: readonly Sample[];
  readonly #harms: readonly Harm[];
  readonly #random: Random;

  constructor(parser: Parser<unknown>, texts: readonly string[], harms: readonly Harm[], seed: number) {
    this.#parser = parser;
    this.#vocabulary = vocabularyOf(new Machine(engineFor(nodeOf(parser), true).program, "", jobOf("")));
    this.#harms = harms;
    this.#random = new Random(seed);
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
      const sample = this.#random.pick(roomy);
      const all = new Map<number, string | number>();
      let made = 0;
      for (let left = TRIES_PER_CASE; left > 0 && made < mistakes; left--) {
        const wound = this.#wound(sample);
        const isApart = (at: number): boolean => [...all.keys()].every((other) => Math.abs(other - at) >= MIN_DISTANCE);
        if (!wound || ![...wound.keys()].every(isApart) || !this.#isBroken(damaged(sample, wound))) continue;
        for (const [index, text] of wound) all.set(index, text);
        made++;
      }
      const text = damaged(sample, all);
      if (made < mistakes || !this.#isBroken(text)) continue;
      const repeated = closingNames(sample.tokens, this.#vocabulary);
      const isLossy = [...all].some(([index, written]) =>
        losesValue(sample.tokens[index] as Token, repeated.has(index), written),
      );
      cases.push({ text, mistakes, fixed: sample.text, isExact: true, ...(!isLossy && { value: sample.value }) });
    }
    return cases;
  }

  #wound({ tokens, text: whole }: Sample): Wound | undefined {
    const random = this.#random;
    const harm = random.pick(this.#harms);
    for (let left = TRIES_PER_HARM; left > 0; left--) {
      const index = random.below(tokens.length);
      const { text = "", span } = tokens[index] ?? {};
      const startsLine = whole.slice(whole.lastIndexOf("\n", span?.start) + 1, span?.start).trim() === "";
      const made = harm({ tokens, index, text, startsLine, vocabulary: this.#vocabulary, random });
      if (made !== undefined) return typeof made === "string" ? new Map([[index, made]]) : made;
    }
    return undefined;
  }

  #isBroken(text: string): boolean {
    return this.#parser.parse(text, { recovery: "none" }).status !== "ok";
  }
}

/** No parser could restore a name or a value of which more than the quotes is gone, unless it repeats another. */
function losesValue({ kind, text }: Token, isRepeated: boolean, written: string | number): boolean {
  return (
    typeof written === "string" &&
    kind === "pattern" &&
    !isRepeated &&
    !written.includes(text.replace(/^(["'])(.+)\1$/, "$2"))
  );
}

/** Only the wounded tokens change: words are never run together, and a line keeps its indentation or goes. */
function damaged(sample: Sample, wound: Wound): string {
  let { text } = sample;
  for (const [index, written] of [...wound].sort(([a], [b]) => b - a)) {
    const { span } = sample.tokens[index] as Token;
    const before = text.slice(0, span.start);
    const after = text.slice(span.end);
    if (typeof written === "number") {
      text =
        before.replace(new RegExp(` {0,${Math.max(0, -written)}}$`), " ".repeat(Math.max(0, written))) +
        text.slice(span.start);
      continue;
    }
    if (written === "" && /\n[ \t]*$/.test(before) && /^\r?\n/.test(after)) {
      text = before.replace(/\r?\n[ \t]*$/, "") + after;
      continue;
    }
    const rest = written === "" && /(?:^|\s)$/.test(before.slice(-1)) ? after.replace(/^ /, "") : after;
    text = [before, written, rest].reduce((left, right) =>
      /\w$/.test(left.slice(-1)) && /^\w/.test(right) ? `${left} ${right}` : left + right,
    );
  }
  return text;
}
