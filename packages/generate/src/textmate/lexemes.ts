import type { TokenStyle } from "@darn/combinators";
import {
  cached,
  classAt,
  fencesOf,
  findWrapper,
  type Group,
  isWord,
  literalOf,
  type Machine,
  type Op,
  shown,
  styleOf,
  triviaName,
  unwrap,
  viability,
  vocabularyOf,
} from "@darn/combinators/internal";
import { examplesOf } from "./examples.js";
import type { TextMateRule } from "./format.js";
import { boundary, type TokenRules } from "./token-rules.js";

/** A kind of token as a highlighter knows it. For a pair of brackets, it is the opener. */
export interface Lexeme {
  readonly op: Op;
  readonly name: string;
  readonly style: TokenStyle;
  /** Its text, if it is a literal. */
  readonly text: string | undefined;
  /** It is a word that matches only where no name goes on. */
  readonly isWhole: boolean;
  /** White space has none. */
  readonly rules: readonly TextMateRule[];
  /** The groups that it opens, all with one closer. */
  readonly groups: readonly Group[];
}

/** Texts on which patterns are compared, beside those that the grammar itself suggests. */
const USUAL_TOKENS = [
  "a",
  "A",
  "_a",
  "a1",
  "a-a",
  "a.a",
  "a a",
  "0",
  "1",
  "01",
  "-1",
  "1.5",
  ".5",
  "1e5",
  "0x1F",
  "1:1",
  "@a",
  "$a",
];

/** The lexemes of a grammar, and what they make of a text. */
export class Lexemes {
  readonly #machine: Machine;
  readonly #rules: TokenRules;
  readonly #byOp = new Map<Op, Lexeme>();
  readonly #byRules = new Map<string, Lexeme>();
  readonly #samples = new Map<Lexeme, readonly string[]>();
  readonly #ends = new Map<Op, Map<string, number>>();
  readonly #texts: readonly string[];

  constructor(machine: Machine, rules: TokenRules) {
    this.#machine = machine;
    this.#rules = rules;
    const { kinds, trivia } = vocabularyOf(machine);
    const suggested = [...kinds.flatMap(({ ops }) => ops), ...trivia].flatMap((op) => [
      ...(op.kind === "mistake" ? [] : examplesOf(op)),
      ...fencesOf(machine, op).map(({ open, close }) => `${open}a${close}`),
    ]);
    this.#texts = [...new Set([...USUAL_TOKENS, ...suggested])].filter((text) => text.trim() !== "");
  }

  ofToken(op: Op): Lexeme {
    return cached(this.#byOp, op, () => {
      const terminal = unwrap(op);
      const name = findWrapper(op, "label")?.node.name ?? terminal.name;
      return this.#made(op, name, styleOf(this.#machine, terminal));
    });
  }

  ofTrivia(op: Op): Lexeme {
    return cached(this.#byOp, op, () => this.#made(op, triviaName(op), "comment"));
  }

  /** The texts of a lexeme that are known. */
  samplesOf(lexeme: Lexeme): readonly string[] {
    return cached(this.#samples, lexeme, () => {
      if (lexeme.rules.length === 0) return [];
      return lexeme.text !== undefined
        ? [lexeme.text]
        : this.#texts.filter((text) => this.endOf(lexeme, text) === text.length);
    });
  }

  /** How much of a text a lexeme takes. */
  endOf({ op, rules, isWhole }: Lexeme, text: string): number {
    if (rules.length === 0 || viability(op)[classAt(text, 0)] === 0) return 0;
    const ends = cached(this.#ends, op, () => new Map<string, number>());
    const end = cached(ends, text, () => Math.max(0, this.#machine.probe(op, text)));
    return isWhole && end > 0 && isWord(text.slice(0, end + 1)) && end < text.length ? 0 : end;
  }

  /** The lexemes as a highlighter should try them, knowing nothing of the place. Otherwise their order stays. */
  inOrder(lexemes: Iterable<Lexeme>): Lexeme[] {
    const sorted: Lexeme[] = [];
    for (const lexeme of [...new Set(lexemes)].sort((a, b) => rankOf(a) - rankOf(b))) {
      const cutsShort = (other: Lexeme): boolean =>
        rankOf(other) === rankOf(lexeme) &&
        this.samplesOf(lexeme).some((text) => this.endOf(other, text) > 0 && this.endOf(other, text) < text.length);
      const at = sorted.findIndex(cutsShort);
      sorted.splice(at < 0 ? sorted.length : at, 0, lexeme);
    }
    return sorted;
  }

  #made(op: Op, name: string | undefined, style: TokenStyle): Lexeme {
    const machine = this.#machine;
    const text = literalOf(op);
    const isBlank = text === undefined ? isSpace(machine, op) : text.trim() === "";
    // A word that is no `keyword` must still leave a longer name whole.
    const isWhole =
      text !== undefined && isWord(text) && this.#isStartOfName(text) && machine.probe(op, `${text}a`) > 0;
    const plain = isBlank ? [] : this.#rules.rulesFor(op, name);
    const rules = isWhole ? plain.map(({ match }) => ({ match: match + boundary(() => 0, text) })) : plain;
    const lexeme = { op, name: name ?? shown(unwrap(op)), style, text, isWhole, rules, groups: [] };
    return cached(this.#byRules, JSON.stringify([style, rules]), () => lexeme);
  }

  #isStartOfName(word: string): boolean {
    const { kinds, freeText } = vocabularyOf(this.#machine);
    const isName = (op: Op): boolean => !freeText.has(op.node) && this.#machine.accepts(op, `${word}a`);
    return kinds.some(({ text, ops }) => text === undefined && ops.some(isName));
  }
}

function isSpace(machine: Machine, op: Op): boolean {
  const inner = unwrap(op);
  if (inner.kind === "custom") return inner.node.zeroWidth;
  const mayStart = (code: number): boolean => viability(op)[classAt(String.fromCharCode(code), 0)] === 1;
  const printable = Array.from({ length: 94 }, (_, index) => index + 33);
  return !printable.some(mayStart) && [" ", "\t", "\r", "\n"].some((char) => machine.accepts(op, char));
}

/** Of the literals, words and long marks go before the patterns that would take their start. */
const RANKS = { comment: 0, string: 1, long: 2, number: 3, name: 4, mark: 5, text: 6 } as const;

function rankOf({ style, text }: Lexeme): number {
  if (text !== undefined) return isWord(text) || text.length > 1 ? RANKS.long : RANKS.mark;
  return RANKS[style as keyof typeof RANKS] ?? RANKS.name;
}
